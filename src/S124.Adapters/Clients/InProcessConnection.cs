using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>
/// Calls an implementation directly. Nothing guards against one that hangs or whose reply is malformed, so only our own
/// code runs this way.
/// </summary>
internal sealed class InProcessConnection(IImplementation implementation) : IAdapterConnection
{
    public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
    {
        if (!operation.IsSupportedBy(implementation))
        {
            throw new AdapterException($"'{operation.Name}' is unsupported, although the adapter declares it.");
        }

        try
        {
            return operation.Call(implementation, request);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            throw new AdapterException($"'{operation.Name}' failed: {failure.Message}", failure);
        }
    }

    public string TakeLog() => "";

    public void Dispose() => (implementation as IDisposable)?.Dispose();
}
