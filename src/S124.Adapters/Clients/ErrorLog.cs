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
            if (kept.Count - HeadBytes - TailBytes is > 0 and var excess)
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
            var bytes = kept.ToArray();
            var text =
                leftOut == 0
                    ? Encoding.UTF8.GetString(bytes)
                    : $"{Encoding.UTF8.GetString(bytes.AsSpan(..HeadBytes))}\n[{leftOut} bytes left out]\n{Encoding.UTF8.GetString(bytes.AsSpan(HeadBytes..))}";
            kept.Clear();
            leftOut = 0;
            return text.ReplaceLineEndings("\n");
        }
    }
}
