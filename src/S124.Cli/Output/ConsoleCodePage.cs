using System.Runtime.InteropServices;
using System.Text;

namespace S124.Cli.Output;

/// <summary>
/// Has the console take UTF-8 while the tool runs. On Windows the code page belongs to the console and not to the
/// process, so it is put back, or the programs that run there next would print wrongly.
/// </summary>
internal sealed class ConsoleCodePage : IDisposable
{
    private readonly Encoding earlier;
    private readonly Action<Encoding> set;
    private readonly List<PosixSignalRegistration> registrations = [];

    /// <param name="set">Changes the console's encoding.</param>
    public ConsoleCodePage(Encoding earlier, Action<Encoding> set)
    {
        this.earlier = earlier;
        this.set = set;
        set(Utf8);
    }

    private static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Null where there is nothing to put back.</summary>
    public static ConsoleCodePage? UseUtf8()
    {
        if (!OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = Utf8;
            return null;
        }

        var page = new ConsoleCodePage(Console.OutputEncoding, encoding => Console.OutputEncoding = encoding);
        page.registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGINT, page.RestoreIfEnding));
        page.registrations.Add(PosixSignalRegistration.Create(PosixSignal.SIGQUIT, page.RestoreIfEnding));
        return page;
    }

    /// <summary>Ctrl-C ends the process at once, unless a command has cancelled that and goes on to its summary.</summary>
    public void RestoreIfEnding(PosixSignalContext signal)
    {
        if (!signal.Cancel)
        {
            set(earlier);
        }
    }

    public void Dispose()
    {
        registrations.ForEach(registration => registration.Dispose());
        set(earlier);
    }
}
