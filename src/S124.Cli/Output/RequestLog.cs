using S124.Reference.Serving;
using S124.Xml;

namespace S124.Cli.Output;

/// <summary>
/// Who asked for what: a line of tab-separated fields for each request and each push, on stdout or at the end of a
/// file.
/// </summary>
internal sealed class RequestLog(string? path, Terminal terminal, TimeProvider time) : IDisposable
{
    private const int LongestField = 1000;

    private readonly TextWriter writer = path is null
        ? terminal.Out
        : new StreamWriter(new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read))
        {
            AutoFlush = true,
        };
    private readonly Lock gate = new();
    private bool isClosed;

    public void Write(LogEntry entry)
    {
        string[] fields =
        [
            $"{time.GetUtcNow():s}Z",
            $"{entry.At.UtcDateTime:s}Z",
            entry.Address,
            entry.Client ?? "-",
            entry.Request,
            $"{entry.Status}",
            entry.Remark,
        ];
        lock (gate)
        {
            try
            {
                if (!isClosed)
                {
                    writer.Write($"{string.Join('\t', fields.Select(field => Quote.Plain(field, LongestField)))}\n");
                }
            }
            catch (IOException failure)
            {
                // A full disk ends the log, and not the warnings.
                isClosed = true;
                terminal.Error.WriteLine($"s124: the log has stopped: {failure.Message}");
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            if (path is not null && !isClosed)
            {
                writer.Dispose();
            }

            isClosed = true;
        }
    }
}
