using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization.Metadata;
using S124.Adapters.Clients;

namespace S124.Adapters.Protocol;

/// <summary>One <c>op</c> of the adapter protocol. A host answers those that <see cref="Known"/> lists.</summary>
internal abstract class Operation(string name)
{
    private static readonly Lazy<Dictionary<string, Operation>> ByName = new(() =>
        Known().ToDictionary(operation => operation.Name)
    );

    public static IReadOnlyDictionary<string, Operation> All => ByName.Value;

    public string Name { get; } = name;

    /// <summary>Whether the implementation has the interface that answers this operation.</summary>
    public abstract bool IsSupportedBy(IImplementation implementation);

    /// <summary>Answers a request in its JSON form, for a host.</summary>
    /// <exception cref="ProtocolException">The request is not well formed.</exception>
    public abstract void Answer(IImplementation implementation, ReadOnlyMemory<byte> request, MessageWriter reply);

    /// <summary>Sends a request that is given in its JSON form, and checks the form of the reply.</summary>
    public abstract void Send(IAdapterConnection connection, ReadOnlyMemory<byte> request);

    private static Operation[] Known() =>
        [
            DisplayOperation.Instance,
            FetchOperation.Instance,
            FilterOperation.Instance,
            HelloOperation.Instance,
            ListOperation.Instance,
            OpenOperation.Instance,
            PollOperation.Instance,
            ProduceOperation.Instance,
            PublishOperation.Instance,
            ReadOperation.Instance,
            ReceiveOperation.Instance,
            RelateOperation.Instance,
            ResetOperation.Instance,
            RestartOperation.Instance,
            ValidateOperation.Instance,
        ];
}

/// <summary>An operation with the types of its messages, as a client sees it.</summary>
internal abstract class Operation<TRequest, TReply>(
    string name,
    JsonTypeInfo<TRequest> requestType,
    JsonTypeInfo<TReply> replyType
) : Operation(name)
{
    public JsonTypeInfo<TRequest> RequestType { get; } = requestType;

    public JsonTypeInfo<TReply> ReplyType { get; } = replyType;

    public abstract TReply Call(IImplementation implementation, TRequest request);

    /// <inheritdoc cref="MessageBody.Read"/>
    public TReply ReadReply(ReadOnlyMemory<byte> json) => MessageBody.Read(json, ReplyType);

    /// <summary>
    /// Reads a frequent reply quickly, with its envelope. It takes only a faultless answer to request
    /// <paramref name="seq"/>.
    /// </summary>
    public virtual bool TryReadPlainReply(ReadOnlySpan<byte> message, long seq, [NotNullWhen(true)] out TReply? reply)
    {
        reply = default;
        return false;
    }

    public override void Answer(IImplementation implementation, ReadOnlyMemory<byte> request, MessageWriter reply)
    {
        var answer = Call(implementation, MessageBody.Read(request, RequestType))
            ?? throw new InvalidOperationException("The implementation returned null.");
        reply.End(answer, ReplyType);
    }

    public override void Send(IAdapterConnection connection, ReadOnlyMemory<byte> request) =>
        connection.Send(this, MessageBody.Read(request, RequestType));
}

/// <summary>An operation that a method of the interface <typeparamref name="TRole"/> answers.</summary>
internal abstract class Operation<TRole, TRequest, TReply>(
    string name,
    JsonTypeInfo<TRequest> requestType,
    JsonTypeInfo<TReply> replyType,
    Func<TRole, TRequest, TReply> method
) : Operation<TRequest, TReply>(name, requestType, replyType)
    where TRole : class
{
    public override bool IsSupportedBy(IImplementation implementation) =>
        Relabelled.As<TRole>(implementation) is not null;

    public override TReply Call(IImplementation implementation, TRequest request) =>
        method(Relabelled.As<TRole>(implementation)!, request);
}
