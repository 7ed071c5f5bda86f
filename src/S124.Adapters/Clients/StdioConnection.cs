using System.Diagnostics;
using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>
/// An adapter that is a child process. It is started by the first request, and again by the first after a failure.
/// </summary>
internal sealed class StdioConnection(ProcessStartInfo start, TimeSpan timeout) : WireConnection(timeout)
{
    private readonly ErrorLog log = new();
    private readonly ReportedCommand? reported;
    private AdapterProcess? process;

    /// <param name="command">A command line for the system's shell.</param>
    public StdioConnection(string command, TimeSpan timeout)
        : this(ProcessFamily.Shell(command), timeout) => reported = new ReportedCommand(command);

    public ProcessStartInfo Start => start;

    public override string TakeLog()
    {
        process?.CollectErrors();
        return Redact(log.Take());
    }

    public override void Dispose()
    {
        process?.CloseInput();
        process?.WaitForExit(AdapterProcess.ExitGrace);
        Abandon();
        base.Dispose();
    }

    protected override ReadOnlyMemory<byte> Exchange(string op, ReadOnlyMemory<byte> request, TimeSpan limit)
    {
        if (process is not null && process.Unread(pollPipe: true) is { IsEmpty: false } unasked)
        {
            throw Unasked($"before '{op}' was sent", unasked);
        }

        process ??= new AdapterProcess(start, log);
        process.Write(request);
        return process.ReadLine(limit, out var line) switch
        {
            Awaited.Line => line,
            Awaited.TooLong => throw TooLong(),
            Awaited.ErrorFlood => throw new AdapterException(
                $"The adapter wrote more than {AdapterProcess.MaxErrorBytes >> 20} MiB to its stderr during '{op}'."
            ),
            Awaited.NotRead => throw new AdapterException(
                $"The adapter did not read '{op}' from its stdin within {Seconds(limit)}."
            ),
            Awaited.TimedOut => throw new AdapterException(
                $"The adapter did not answer '{op}' within {Seconds(limit)}.{Unfinished(line.Span)}"
            ),
            _ => throw new AdapterException(
                $"The adapter {process.HowItEnded()} before it answered '{op}'.{Unfinished(line.Span)}"
            ),
        };
    }

    protected override void RefuseUnasked(string op)
    {
        if (process!.Unread(pollPipe: false) is { IsEmpty: false } unasked)
        {
            throw Unasked($"after its reply to '{op}'", unasked);
        }
    }

    protected override string Redact(string text) => reported?.Redact(text) ?? text;

    protected override void Abandon()
    {
        process?.Dispose();
        process = null;
    }

    private static AdapterException Unasked(string when, ReadOnlySpan<byte> text) =>
        new($"The adapter wrote to its stdout unasked, {when}: {ProtocolException.Excerpt(text)}");

    private static string Unfinished(ReadOnlySpan<byte> text) =>
        LineBuffer.IsBlank(text)
            ? ""
            : $" It wrote this, with no line feed to end it: {ProtocolException.Excerpt(text)}";
}
