using System.Text;
using S124.Adapters;
using S124.Adapters.Hosts;
using S124.Reports;
using S124.Results;
using S124.Workflows;

namespace S124.Cli.Output;

/// <summary>The standard streams of one call of the tool, and what they can show.</summary>
internal sealed class Terminal
{
    private const int BoldCode = 1;
    private const int DimCode = 2;
    private const int RedCode = 31;
    private const int GreenCode = 32;
    private const int YellowCode = 33;
    private const int CyanCode = 36;

    public required TextWriter Out { get; init; }

    public required TextWriter Error { get; init; }

    /// <summary>Gives stdout as bytes. The caller leaves the stream open.</summary>
    public required Func<Stream> OpenOutput { get; init; }

    /// <summary>Answers the adapter protocol on stdin and stdout, until stdin closes.</summary>
    public required Action<Func<IImplementation>> AnswerRequests { get; init; }

    public required Func<Interruption> WatchForInterruption { get; init; }

    public bool HasColour { get; init; }

    /// <summary>Whether stderr is a screen, where a carriage return starts the same line again.</summary>
    public bool CanRewriteErrorLine { get; init; }

    /// <summary>A terminal without colour, which writes UTF-8 to these streams.</summary>
    /// <param name="interruption">Has the effect of Ctrl-C.</param>
    public static Terminal Over(Stream stdin, Stream stdout, Stream stderr, CancellationToken interruption)
    {
        var error = WriterOn(stderr);
        return new Terminal
        {
            Out = WriterOn(stdout),
            Error = error,
            OpenOutput = () => stdout,
            AnswerRequests = Answer,
            WatchForInterruption = () => Interruption.By(interruption),
        };

        void Answer(Func<IImplementation> create)
        {
            var implementation = create();
            using var disposal = implementation as IDisposable;
            StdioHost.Run(implementation, stdin, stdout, error);
        }
    }

    /// <param name="variable">Looks up an environment variable.</param>
    public static bool AllowsColour(Func<string, string?> variable)
    {
        if (IsSet("NO_COLOR") || variable("TERM") == "dumb")
        {
            return false;
        }

        // The old console of Windows prints the codes as text. Its successors set one of these variables.
        return !OperatingSystem.IsWindows() || IsSet("WT_SESSION") || IsSet("TERM") || IsSet("TERM_PROGRAM");

        bool IsSet(string name) => !string.IsNullOrEmpty(variable(name));
    }

    /// <summary>Writes a message to stderr, after the tool's name. Control characters are made visible.</summary>
    public void Complain(string message) => Error.WriteLine(ToolMessage.Format(Visible.Text(message)));

    public string Bold(string text) => Styled(text, BoldCode);

    /// <summary>The text in the colour of an outcome.</summary>
    public string Paint(string text, Outcome outcome)
    {
        var code = outcome switch
        {
            Outcome.Passed => GreenCode,
            Outcome.Failed or Outcome.Error => RedCode,
            Outcome.Warned => YellowCode,
            Outcome.Open => CyanCode,
            _ => DimCode,
        };
        return Styled(text, code);
    }

    private static TextWriter WriterOn(Stream stream)
    {
        var encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return TextWriter.Synchronized(new StreamWriter(stream, encoding, leaveOpen: true) { AutoFlush = true });
    }

    private string Styled(string text, int code) => HasColour ? $"\e[{code}m{text}\e[0m" : text;
}
