namespace S124.Adapters;

/// <summary>A receiver with the capability <c>secom-client</c>: it fetches warnings from a SECOM service.</summary>
public interface ISecomClient : IReceiver
{
    /// <summary>
    /// Fetches all that a service offers, and returns once the effect would show in <see cref="IReceiver.List"/>. It
    /// also returns normally when the fetch fails.
    /// </summary>
    void Poll(PollRequest request);
}

/// <summary>Asks for one fetch.</summary>
/// <param name="Url">The service's address, to which <c>/v1/object</c> or <c>/v2/object</c> is added.</param>
public sealed record PollRequest(DateTimeOffset Now, string Url);
