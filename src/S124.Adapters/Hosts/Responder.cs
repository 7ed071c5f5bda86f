using S124.Adapters.Protocol;

namespace S124.Adapters.Hosts;

/// <summary>
/// Answers requests for a host, whatever carries them. Every request gets one reply, and no failure ends the host.
/// </summary>
internal static class Responder
{
    /// <param name="answer">Writes the body of the reply, usually by <see cref="Answer"/>.</param>
    /// <param name="log">Gets the stack trace of a failure, which the reply leaves out.</param>
    public static void Respond(
        ReadOnlyMemory<byte> request,
        MessageWriter reply,
        TextWriter log,
        Action<Envelope> answer
    )
    {
        Envelope envelope = default;
        try
        {
            envelope = Envelope.OfRequest(request);
            reply.Start(envelope.Seq);
            answer(envelope);
        }
        catch (ProtocolException malformed)
        {
            Refuse(reply, envelope.Seq, $"The request {malformed.Message}");
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // A stack trace helps the author of an implementation that broke, but not the sender of bad data.
            log.WriteLine(failure is InvalidDataException ? failure.Message : failure);
            Refuse(reply, envelope.Seq, failure.Message);
        }
    }

    public static void Answer(IImplementation implementation, Envelope request, MessageWriter reply)
    {
        var op = request.Op ?? throw new ProtocolException("lacks the field 'op'");
        if (Operation.All.TryGetValue(op, out var operation) && operation.IsSupportedBy(implementation))
        {
            operation.Answer(implementation, request.Json, reply);
        }
        else
        {
            Refuse(reply, request.Seq, WireFormat.Unsupported);
        }
    }

    public static void RefuseTooLong(MessageWriter reply) =>
        Refuse(reply, null, $"The request is longer than the limit of {WireFormat.MaxRequestBytes >> 20} MiB.");

    private static void Refuse(MessageWriter reply, long? seq, string error)
    {
        reply.Start(seq, error: error);
        reply.End();
    }
}
