using System.Text;
using S124.Adapters.Hosts;
using S124.Cli;
using S124.Cli.Output;

Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var terminal = new Terminal
{
    Out = Console.Out,
    Error = Console.Error,
    OpenOutput = Console.OpenStandardOutput,
    AnswerRequests = StdioHost.Run,
    WatchForInterruption = Interruption.BySignal,
    HasColour = !Console.IsOutputRedirected && Terminal.AllowsColour(Environment.GetEnvironmentVariable),
    CanRewriteErrorLine = !Console.IsErrorRedirected,
};
return Application.Run(args, terminal, TimeProvider.System);
