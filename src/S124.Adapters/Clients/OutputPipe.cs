using System.IO.Pipes;
using System.Net.Sockets;

namespace S124.Adapters.Clients;

/// <summary>A child's stdout or stderr, read with a time limit.</summary>
/// <remarks>
/// On Unix the caller's own thread polls the pipe: handing each reply from one thread to another would double the cost
/// of a request.
/// </remarks>
internal sealed class OutputPipe(Stream stream) : IDisposable
{
    private readonly Socket? pollable =
        !OperatingSystem.IsWindows() && stream is PipeStream pipe
            ? new Socket(new SafeSocketHandle(pipe.SafePipeHandle.DangerousGetHandle(), ownsHandle: false))
            : null;

    private readonly Lock gate = new();
    private readonly byte[] chunk = new byte[4096];
    private Task<int>? pendingRead;

    /// <summary>Whether <see cref="Read"/> would return at once.</summary>
    public bool Wait(TimeSpan limit) =>
        pollable is null ? Task.WaitAny([PendingRead()], limit) == 0 : pollable.Poll(limit, SelectMode.SelectRead);

    /// <summary>Reads into room for 4 KiB or more. Returns 0 once the pipe is closed.</summary>
    public int Read(Span<byte> room)
    {
        if (pollable is not null)
        {
            return stream.Read(room);
        }

        lock (gate)
        {
            var count = PendingRead().GetAwaiter().GetResult();
            chunk.AsSpan(0, count).CopyTo(room);
            pendingRead = null;
            return count;
        }
    }

    public void Dispose()
    {
        pollable?.Dispose();
        stream.Dispose();
    }

    private Task<int> PendingRead()
    {
        lock (gate)
        {
            return pendingRead ??= stream.ReadAsync(chunk).AsTask();
        }
    }
}
