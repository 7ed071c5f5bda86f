using System.Globalization;
using System.Text;
using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>The protocol as a client speaks it, whatever carries the bytes.</summary>
/// <param name="timeout">How long a reply may take.</param>
internal abstract class WireConnection(TimeSpan timeout) : IAdapterConnection
{
    /// <summary><c>hello</c> includes the adapter's start, so it may take this many times the timeout.</summary>
    public const int StartFactor = 3;

    /// <summary>What <c>hello</c> says is copied into the results and into every report.</summary>
    private const int MostHelloBytes = 64 << 10;

    private readonly MessageWriter writer = new();
    private byte[] lastReply = [];
    private long seq;
    private bool greeted;

    /// <summary>What came back for the last request, as it came but for secrets; empty when nothing did.</summary>
    public string LastReply => Redact(Encoding.UTF8.GetString(lastReply));

    /// <summary>The <c>session</c> of each request, where the transport has one.</summary>
    protected virtual string? Session => null;

    public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        if (!greeted && operation is not HelloOperation)
        {
            Send(HelloOperation.Instance, new HelloRequest());
        }

        try
        {
            var reply = Ask(operation, request);
            greeted = true;
            return reply;
        }
        catch (Exception failure) when (failure is AdapterException or ProtocolException)
        {
            greeted = false;
            Abandon();

            // The cause is left out, since its text is not redacted.
            var message =
                failure is ProtocolException ? $"The reply to '{operation.Name}' {failure.Message}" : failure.Message;
            throw new AdapterException(Redact(message));
        }
    }

    public abstract string TakeLog();

    public virtual void Dispose() => writer.Dispose();

    protected static string Seconds(TimeSpan time) =>
        string.Create(CultureInfo.InvariantCulture, $"{time.TotalSeconds:0.###} s");

    protected static ProtocolException TooLong() =>
        new($"is longer than the limit of {WireFormat.MaxReplyBytes >> 20} MiB.");

    /// <summary>Carries one request to the adapter and one reply back.</summary>
    protected abstract ReadOnlyMemory<byte> Exchange(string op, ReadOnlyMemory<byte> request, TimeSpan limit);

    /// <summary>Gives up an adapter that has failed, so that the next request meets a fresh one.</summary>
    protected abstract void Abandon();

    /// <summary>Refuses whatever the adapter has sent beyond the reply.</summary>
    protected virtual void RefuseUnasked(string op) { }

    protected virtual string Redact(string text) => text;

    private TReply Ask<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        var op = operation.Name;
        writer.Start(++seq, op, Session);
        writer.End(request, operation.RequestType);
        lastReply = [];
        var limit = operation is HelloOperation ? timeout * StartFactor : timeout;
        lastReply = Exchange(op, writer.Line, limit).ToArray();
        if (operation is HelloOperation && lastReply.Length > MostHelloBytes)
        {
            throw new ProtocolException($"is longer than its limit of {MostHelloBytes >> 10} KiB.");
        }

        var reply = operation.TryReadPlainReply(lastReply, seq, out var plain) ? plain : ReadLastReply(operation);
        RefuseUnasked(op);
        return reply;
    }

    private TReply ReadLastReply<TRequest, TReply>(Operation<TRequest, TReply> operation)
    {
        var envelope = Envelope.OfReply(lastReply);
        if (envelope.Seq is { } echoed && echoed != seq)
        {
            throw new ProtocolException(
                $"has 'seq' {echoed}, where the request had {seq}: it answers another request."
            );
        }

        if (envelope.Error is { } error)
        {
            throw new AdapterException(DescribeError(operation, error));
        }

        var reply = operation.ReadReply(envelope.Json);
        if (reply is HelloReply { Protocol: not WireFormat.Version } hello)
        {
            throw new ProtocolException(
                $"has 'protocol' {hello.Protocol}, and this suite speaks protocol {WireFormat.Version}."
            );
        }

        return reply;
    }

    private static string DescribeError(Operation operation, string error)
    {
        if (error != WireFormat.Unsupported)
        {
            return $"'{operation.Name}' failed: {ProtocolException.Excerpt(error, length: 2000)}";
        }

        var obligation = operation is HelloOperation ? "every adapter must answer it" : "the adapter declares it";
        return $"'{operation.Name}' is unsupported, although {obligation}.";
    }
}
