using System.Globalization;
using S124.Adapters.Hosts;
using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>
/// Somebody else's implementation in this process. Each message is still written and read as JSON, so it is checked as
/// any adapter's is, and the two sides share no list or array that either might change. Nothing guards against an
/// implementation that hangs.
/// </summary>
/// <param name="implementation">The caller disposes it.</param>
internal sealed class HostedConnection(IImplementation implementation) : WireConnection(TimeSpan.Zero)
{
    private readonly MessageWriter reply = new();
    private readonly StringWriter log = new(CultureInfo.InvariantCulture);

    /// <summary>The stack traces of the implementation's exceptions.</summary>
    public override string TakeLog()
    {
        var text = log.ToString();
        log.GetStringBuilder().Clear();
        return text;
    }

    public override void Dispose()
    {
        reply.Dispose();
        log.Dispose();
        base.Dispose();
    }

    protected override ReadOnlyMemory<byte> Exchange(string op, ReadOnlyMemory<byte> request, TimeSpan limit)
    {
        Responder.Respond(request, reply, log, envelope => Responder.Answer(implementation, envelope, reply));
        return reply.Line;
    }

    protected override void Abandon()
    {
        // The implementation cannot be replaced by a new one, so only the next reset clears its state.
    }
}
