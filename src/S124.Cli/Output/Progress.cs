namespace S124.Cli.Output;

/// <summary>A count on stderr: one line that is rewritten on a terminal, and a line every few seconds in a log.</summary>
internal sealed class Progress : IDisposable
{
    private static readonly bool OnTerminal = !Console.IsErrorRedirected;
    private static readonly long Interval = OnTerminal ? 100 : 5_000;

    private long lastShown = Environment.TickCount64;
    private int width;

    public void Show(Func<string> line)
    {
        if (Environment.TickCount64 - lastShown < Interval)
        {
            return;
        }

        lastShown = Environment.TickCount64;
        var text = line();
        Console.Error.Write(OnTerminal ? $"\r{text.PadRight(width)}" : $"{text}{Environment.NewLine}");
        width = text.Length;
    }

    public void Dispose()
    {
        if (OnTerminal && width > 0)
        {
            Console.Error.Write($"\r{new string(' ', width)}\r");
        }
    }
}
