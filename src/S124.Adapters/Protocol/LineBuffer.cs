namespace S124.Adapters.Protocol;

/// <summary>Cuts a stream of bytes into lines, and passes over blank ones.</summary>
internal sealed class LineBuffer
{
    private const int ChunkBytes = 64 << 10;

    // A little over a power of two, so that a line is seen to be past a limit before the buffer has doubled once more.
    private byte[] bytes = new byte[(2 * ChunkBytes) + 1024];
    private int start;
    private int searched;
    private int end;

    /// <summary>What has arrived and not yet been taken.</summary>
    public ReadOnlyMemory<byte> Pending => bytes.AsMemory(start..end);

    public static bool IsBlank(ReadOnlySpan<byte> text) => text.IndexOfAnyExcept(" \t\r\n"u8) < 0;

    /// <summary>Room for more bytes. Lines taken earlier are no longer valid.</summary>
    public Span<byte> Room()
    {
        if (start > 0)
        {
            Pending.CopyTo(bytes);
            searched -= start;
            end -= start;
            start = 0;
        }

        if (bytes.Length - end < ChunkBytes)
        {
            Array.Resize(ref bytes, 2 * bytes.Length);
        }

        return bytes.AsSpan(end, ChunkBytes);
    }

    /// <summary>Says how much of the <see cref="Room"/> was filled.</summary>
    public void Advance(int count) => end += count;

    public bool TryTake(out ReadOnlyMemory<byte> line)
    {
        while (bytes.AsSpan(searched..end).IndexOf((byte)'\n') is >= 0 and var offset)
        {
            line = bytes.AsMemory(start..(searched + offset));
            searched += offset + 1;
            start = searched;
            if (!IsBlank(line.Span))
            {
                return true;
            }
        }

        searched = end;
        line = default;
        return false;
    }
}
