namespace S124.Cli.Output;

/// <summary>A count on stderr: one line that is rewritten on a screen, or a line every few seconds in a log.</summary>
internal sealed class Progress(Terminal terminal, TimeProvider time) : IDisposable
{
    private readonly TimeSpan interval = TimeSpan.FromMilliseconds(terminal.CanRewriteErrorLine ? 100 : 5_000);
    private long lastShown = time.GetTimestamp();
    private int width;

    public void Show(Func<string> line)
    {
        if (time.GetElapsedTime(lastShown) < interval)
        {
            return;
        }

        lastShown = time.GetTimestamp();
        var text = line();
        if (terminal.CanRewriteErrorLine)
        {
            terminal.Error.Write($"\r{text.PadRight(width)}");
            width = text.Length;
        }
        else
        {
            terminal.Error.WriteLine(text);
        }
    }

    /// <summary>Erases the line from the screen.</summary>
    public void Dispose()
    {
        if (width > 0)
        {
            terminal.Error.Write($"\r{new string(' ', width)}\r");
        }
    }
}
