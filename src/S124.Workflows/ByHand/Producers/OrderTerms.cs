using S124.Adapters;

namespace S124.Workflows.ByHand.Producers;

/// <summary>What the orders of a sheet depend on, beside their scenarios.</summary>
/// <param name="FirstDay">The start of the day from which each expiry is counted.</param>
/// <param name="Scopes">The scopes in which the system issues warnings. Empty for all.</param>
internal sealed record OrderTerms(DateTimeOffset FirstDay, string Edition, IReadOnlyList<string> Scopes)
{
    /// <summary>What an adapter of the system would declare.</summary>
    public HelloReply Hello(string name, string version, IEnumerable<Capability> capabilities) =>
        new(name, version, [Role.Producer.Name], [.. capabilities.Select(one => one.Name).Distinct()], [Edition])
        {
            Scopes = Scopes.Count > 0 ? Scopes : null,
        };
}
