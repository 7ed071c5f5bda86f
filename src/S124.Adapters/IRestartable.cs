namespace S124.Adapters;

/// <summary>A receiver with the capability <c>restart</c>: it can be switched off and on within a scenario.</summary>
public interface IRestartable : IReceiver
{
    /// <summary>
    /// Loses all that a power cut would lose, and returns once the product has started again from what it had stored.
    /// </summary>
    void Restart(RestartRequest request);
}

/// <summary>Asks for a restart.</summary>
/// <param name="Now">The time at which the product starts again.</param>
public sealed record RestartRequest(DateTimeOffset Now);
