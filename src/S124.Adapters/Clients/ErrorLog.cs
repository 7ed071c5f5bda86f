using System.Text;

namespace S124.Adapters.Clients;

/// <summary>Keeps the start and the end of what an adapter writes to its stderr, over all its restarts.</summary>
internal sealed class ErrorLog
{
    private const int HeadBytes = 4 << 10;
    private const int TailBytes = 12 << 10;

    private readonly List<byte> kept = [];
    private readonly Lock gate = new();
    private long leftOut;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        lock (gate)
        {
            kept.AddRange(bytes);
            var excess = kept.Count - HeadBytes - TailBytes;
            if (excess > 0)
            {
                kept.RemoveRange(HeadBytes, excess);
                leftOut += excess;
            }
        }
    }

    public string Take()
    {
        lock (gate)
        {
            var text = KeptText();
            kept.Clear();
            leftOut = 0;
            return text.ReplaceLineEndings("\n");
        }
    }

    private string KeptText()
    {
        var bytes = kept.ToArray();
        if (leftOut == 0)
        {
            return Encoding.UTF8.GetString(bytes);
        }

        var head = Encoding.UTF8.GetString(bytes.AsSpan(..HeadBytes));
        var tail = Encoding.UTF8.GetString(bytes.AsSpan(HeadBytes..));
        return $"{head}\n[{leftOut} bytes left out]\n{tail}";
    }
}
