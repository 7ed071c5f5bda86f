using S124.Adapters.Hosts;
using S124.Cli;
using S124.Cli.Output;

using var codePage = ConsoleCodePage.UseUtf8();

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
