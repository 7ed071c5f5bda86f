using S124.Model;

namespace S124.Reference.Receiving.Secom;

/// <summary>Which warnings each service offers, and since when a warning has been offered by none.</summary>
internal sealed class ServiceOffers
{
    private readonly Dictionary<string, HashSet<WarningKey>> byService = [];
    private readonly Dictionary<WarningKey, DateTimeOffset> withdrawn = [];

    /// <summary>The warnings of each item that has been loaded, by the digest of its data.</summary>
    public Dictionary<string, List<WarningKey>> Loaded { get; } = [];

    public bool HasWithdrawn => withdrawn.Count > 0;

    /// <summary>A warning that is offered again is in force again.</summary>
    public void Add(string service, IEnumerable<WarningKey> warnings)
    {
        byService.TryAdd(service, []);
        foreach (var warning in warnings)
        {
            byService[service].Add(warning);
            withdrawn.Remove(warning);
        }
    }

    /// <summary>What the service has offered before, and is not among these.</summary>
    public List<WarningKey> AbsentFrom(string service, IEnumerable<WarningKey> offered) =>
        [.. (byService.GetValueOrDefault(service) ?? []).Except(offered)];

    /// <summary>The warnings end, except those that another service offers.</summary>
    public void Withdraw(string service, IReadOnlyList<WarningKey> warnings, DateTimeOffset now)
    {
        byService.GetValueOrDefault(service)?.ExceptWith(warnings);
        foreach (var warning in warnings.Where(key => !byService.Values.Any(offered => offered.Contains(key))))
        {
            withdrawn.TryAdd(warning, now);
        }
    }

    public Ending? EndOf(WarningId id, DateTimeOffset now) =>
        withdrawn.TryGetValue(WarningKey.Of(id), out var at) && at <= now
            ? new Ending(EndingKind.NoLongerOffered, at)
            : null;
}
