using System.Diagnostics;
using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>What came of waiting for a line from an adapter.</summary>
internal enum Awaited
{
    Line,
    TimedOut,
    NotRead,
    Ended,
    TooLong,
    ErrorFlood,
}

/// <summary>One life of a stdio adapter: lines in, lines out, and nothing that can block for ever.</summary>
internal sealed class AdapterProcess : IDisposable
{
    /// <summary>The most that an adapter may write to its stderr during one request.</summary>
    public const int MaxErrorBytes = 32 << 20;

    /// <summary>How long an adapter has to exit by itself.</summary>
    public static readonly TimeSpan ExitGrace = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan Glance = TimeSpan.FromMilliseconds(50);

    private readonly ProcessFamily family;
    private readonly Stream input;
    private readonly OutputPipe output;
    private readonly OutputPipe errors;
    private readonly ErrorLog log;
    private readonly LineBuffer lines = new();
    private readonly byte[] errorChunk = new byte[64 << 10];
    private readonly Lock errorGate = new();
    private Task writing = Task.CompletedTask;
    private long errorBytes;
    private volatile bool disposed;

    public AdapterProcess(ProcessStartInfo start, ErrorLog log)
    {
        this.log = log;
        family = new ProcessFamily(start);
        input = family.Head.StandardInput.BaseStream;
        output = new OutputPipe(family.Head.StandardOutput.BaseStream);
        errors = new OutputPipe(family.Head.StandardError.BaseStream);
        new Thread(FollowErrors) { IsBackground = true, Name = "adapter stderr" }.Start();
    }

    /// <summary>Starts to send a line. An adapter that does not read it, or has ended, shows in <see cref="ReadLine"/>.</summary>
    public void Write(ReadOnlyMemory<byte> line)
    {
        Interlocked.Exchange(ref errorBytes, 0);
        writing = WriteAsync(line);
    }

    /// <param name="line">The line, or as much of one as has come.</param>
    public Awaited ReadLine(TimeSpan limit, out ReadOnlyMemory<byte> line)
    {
        var started = Stopwatch.GetTimestamp();
        while (!lines.TryTake(out line))
        {
            if ((Excess(lines.Pending.Length) ?? Lateness() ?? (HasMore() ? null : Awaited.Ended)) is { } stop)
            {
                line = lines.Pending;
                return stop;
            }
        }

        return Excess(line.Length) ?? (writing.Wait(limit) ? Awaited.Line : Awaited.NotRead);

        Awaited? Lateness() =>
            Stopwatch.GetElapsedTime(started) <= limit ? null
            : writing.IsCompleted ? Awaited.TimedOut
            : Awaited.NotRead;
    }

    /// <summary>What the adapter has written to its stdout beyond the lines that were read.</summary>
    /// <param name="look">Whether to look in the pipe too, and not only at what came with the last line.</param>
    public ReadOnlySpan<byte> Unread(bool look)
    {
        if (look && output.Wait(TimeSpan.Zero))
        {
            lines.Advance(output.Read(lines.Room()));
        }

        return LineBuffer.IsBlank(lines.Pending.Span) ? [] : lines.Pending.Span;
    }

    public void CloseInput() => input.Dispose();

    /// <summary>The exit code, if the adapter ends within the limit.</summary>
    public int? WaitForExit(TimeSpan limit) => family.Head.WaitForExit(limit) ? family.Head.ExitCode : null;

    /// <summary>Says what lies behind <see cref="Awaited.Ended"/>, to follow "The adapter".</summary>
    public string HowItEnded() =>
        WaitForExit(ExitGrace) switch
        {
            null => "closed its stdout",
            126 => "ended with exit code 126 (the command is not executable)",
            (127 or 9009) and var code => $"ended with exit code {code} (the command was not found)",
            var code => $"ended with exit code {code}",
        };

    /// <summary>Moves into the log what is waiting on stderr. Returns false once no more can come.</summary>
    public bool CollectErrors()
    {
        lock (errorGate)
        {
            // The bound is above what a pipe holds, and keeps a flood from holding the caller.
            for (var chunks = 0; chunks < 32 && !disposed && errors.Wait(TimeSpan.Zero); chunks++)
            {
                var count = errors.Read(errorChunk);
                if (count == 0)
                {
                    return false;
                }

                log.Append(errorChunk.AsSpan(0, count));
                Interlocked.Add(ref errorBytes, count);
            }

            return !disposed;
        }
    }

    public void Dispose()
    {
        family.Kill();
        CollectErrors();
        lock (errorGate)
        {
            disposed = true;
            errors.Dispose();
        }

        input.Dispose();
        output.Dispose();
        family.Dispose();
    }

    private Awaited? Excess(int lineLength) =>
        lineLength > WireFormat.MaxReplyBytes ? Awaited.TooLong
        : Interlocked.Read(ref errorBytes) > MaxErrorBytes ? Awaited.ErrorFlood
        : null;

    private bool HasMore()
    {
        if (!output.Wait(Glance))
        {
            // A child of the adapter may hold the pipe open after the adapter has ended.
            return !family.Head.HasExited || output.Wait(TimeSpan.Zero);
        }

        var count = output.Read(lines.Room());
        lines.Advance(count);
        return count > 0;
    }

    private async Task WriteAsync(ReadOnlyMemory<byte> line)
    {
        try
        {
            await input.WriteAsync(line).ConfigureAwait(false);
            await input.FlushAsync().ConfigureAwait(false);
        }
        catch (Exception closed) when (closed is IOException or ObjectDisposedException or OperationCanceledException)
        {
            // The adapter has closed its stdin. What it wrote before that, and its exit code, say more than this does.
        }
    }

    private void FollowErrors()
    {
        try
        {
            while (CollectErrors())
            {
                errors.Wait(Glance);
            }
        }
        catch (ObjectDisposedException)
        {
            // The pipe was closed between the two calls.
        }
    }
}
