using System.Diagnostics;
using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>One process of a stdio adapter, from its start to its end. Every wait for it has a time limit.</summary>
internal sealed class AdapterProcess : IDisposable
{
    /// <summary>The most that an adapter may write to its stderr during one request.</summary>
    public const int MaxErrorBytes = 32 << 20;

    /// <summary>How long an adapter has to exit by itself.</summary>
    public static readonly TimeSpan ExitGrace = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    private readonly ProcessFamily processes;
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
        processes = new ProcessFamily(start);
        input = processes.Head.StandardInput.BaseStream;
        output = new OutputPipe(processes.Head.StandardOutput.BaseStream);
        errors = new OutputPipe(processes.Head.StandardError.BaseStream);
        new Thread(FollowErrors) { IsBackground = true, Name = "adapter stderr" }.Start();
    }

    /// <summary>
    /// Starts to send a line. An adapter that does not read it, or has ended, shows in <see cref="ReadLine"/>.
    /// </summary>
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
            var problem = ExceededLimit(lines.Pending.Length) ?? ReadMore(started, limit);
            if (problem is not null)
            {
                line = lines.Pending;
                return problem.Value;
            }
        }

        if (ExceededLimit(line.Length) is { } exceeded)
        {
            return exceeded;
        }

        return writing.Wait(limit) ? Awaited.Line : Awaited.NotRead;
    }

    /// <summary>What the adapter has written to its stdout beyond the lines that were read.</summary>
    /// <param name="pollPipe">
    /// Whether to pollPipe in the pipe too, and not only at what came with the last line.
    /// </param>
    public ReadOnlySpan<byte> Unread(bool pollPipe)
    {
        if (pollPipe && output.Wait(TimeSpan.Zero))
        {
            lines.Advance(output.Read(lines.Room()));
        }

        return LineBuffer.IsBlank(lines.Pending.Span) ? [] : lines.Pending.Span;
    }

    public void CloseInput() => input.Dispose();

    /// <summary>The exit code, if the adapter ends within the limit.</summary>
    public int? WaitForExit(TimeSpan limit) => processes.Head.WaitForExit(limit) ? processes.Head.ExitCode : null;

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
            // 32 chunks are more than a pipe holds. Without a bound, endless output would block the caller.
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
        processes.Kill();
        CollectErrors();
        lock (errorGate)
        {
            disposed = true;
            errors.Dispose();
        }

        input.Dispose();
        output.Dispose();
        processes.Dispose();
    }

    private Awaited? ExceededLimit(int lineLength)
    {
        if (lineLength > WireFormat.MaxReplyBytes)
        {
            return Awaited.TooLong;
        }

        return Interlocked.Read(ref errorBytes) > MaxErrorBytes ? Awaited.ErrorFlood : null;
    }

    /// <summary>
    /// Waits briefly for more output. Returns why the wait for a line is over, or null if it goes on.
    /// </summary>
    private Awaited? ReadMore(long started, TimeSpan limit)
    {
        if (Stopwatch.GetElapsedTime(started) > limit)
        {
            return writing.IsCompleted ? Awaited.TimedOut : Awaited.NotRead;
        }

        return PollOutput() ? null : Awaited.Ended;
    }

    /// <summary>Buffers what has come on stdout. Returns false once no more can come.</summary>
    private bool PollOutput()
    {
        if (!output.Wait(PollInterval))
        {
            // A child of the adapter may hold the pipe open after the adapter has ended.
            return !processes.Head.HasExited || output.Wait(TimeSpan.Zero);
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
            // The adapter has closed its stdin. Its output and its exit code explain that better.
        }
    }

    private void FollowErrors()
    {
        try
        {
            while (CollectErrors())
            {
                errors.Wait(PollInterval);
            }
        }
        catch (ObjectDisposedException)
        {
            // The pipe was closed between the two calls.
        }
    }
}
