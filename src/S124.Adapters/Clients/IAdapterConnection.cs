using S124.Adapters.Protocol;

namespace S124.Adapters.Clients;

/// <summary>The suite's end of an adapter. One thread uses it at a time.</summary>
internal interface IAdapterConnection : IDisposable
{
    /// <summary>
    /// Sends a request and waits for its reply. After a failure the next request goes to a fresh adapter, which gets
    /// <c>hello</c> first.
    /// </summary>
    /// <exception cref="AdapterException">No valid reply came, or the reply was an error.</exception>
    TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request);

    /// <summary>What the adapter wrote to its stderr since this was last asked, cut to a readable length.</summary>
    string TakeLog();
}
