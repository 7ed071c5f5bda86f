using S124.Adapters;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>A <c>list</c> reply, looked up by warning.</summary>
internal sealed class ListedWarnings(ListReply reply, History history)
{
    private readonly ILookup<WarningSerial, ListedWarning> entries = reply.Warnings.ToLookup(entry =>
        WarningSerial.Of(entry.Id)
    );
    private readonly ILookup<WarningSerial, MessageId> missing = (reply.Missing ?? []).ToLookup(WarningSerial.Of);

    /// <summary>Serials that two delivered datasets share, so that only the scope tells them apart.</summary>
    private readonly HashSet<WarningSerial> shared = Shared(history.Arrivals.Select(arrival => arrival.Dataset.Id));

    /// <summary>The same, also counting what the bulletins list.</summary>
    private readonly Lazy<HashSet<WarningSerial>> sharedWithListed = new(() =>
        Shared(
            history.Arrivals.SelectMany(arrival =>
                arrival.Dataset.Named(ReferenceCategory.InForce).Append(arrival.Dataset.Id)
            )
        )
    );

    public ListReply Reply { get; } = reply;

    public IEnumerable<MessageId> InForce =>
        Reply.Warnings.Where(entry => entry.Status == WarningStatus.InForce).Select(entry => entry.Id);

    /// <summary>
    /// False where the reply would need a <c>scope</c> to say which of two warnings it means, and has none.
    /// </summary>
    public bool CanTell(WarningId id) =>
        shared.Count == 0
        || !shared.Contains(WarningSerial.Of(id))
        || entries[WarningSerial.Of(id)].All(entry => entry.Id.Scope is not null);

    public int TimesInForce(WarningId id) => Entries(id).Count(entry => entry.Status == WarningStatus.InForce);

    public bool IsInForce(WarningId id) => Entries(id).Any(entry => entry.Status == WarningStatus.InForce);

    public bool IsCancelled(WarningId id) => Entries(id).Any() && !IsInForce(id);

    /// <summary>Whether the reply reports this warning as missing.</summary>
    public bool IsMissing(WarningId id) => missing[WarningSerial.Of(id)].Any(entry => MissingEntryMeans(entry, id));

    public string Describe(WarningId id)
    {
        if (IsInForce(id))
        {
            return $"{id} is listed in force";
        }

        return IsCancelled(id) ? $"{id} is listed as cancelled" : $"{id} is not listed";
    }

    /// <summary>The serials that these identifiers have in more than one scope.</summary>
    private static HashSet<WarningSerial> Shared(IEnumerable<WarningId> ids)
    {
        var firstScopes = new Dictionary<WarningSerial, Scope>();
        var serials = new HashSet<WarningSerial>();
        foreach (var id in ids)
        {
            var serial = WarningSerial.Of(id);
            if (!firstScopes.TryAdd(serial, id.Scope) && firstScopes[serial] != id.Scope)
            {
                serials.Add(serial);
            }
        }

        return serials;
    }

    private static bool IsOfScope(MessageId entry, WarningId id) =>
        id.Scope.Name.Equals(entry.Scope, StringComparison.OrdinalIgnoreCase);

    /// <summary>An entry without a scope that could mean two warnings means the one that never arrived.</summary>
    /// <example>
    /// <c>1; 2.local lists=1.local</c>, and the reply reports 1 as missing without a scope:
    /// it means the local warning.
    /// </example>
    private bool MissingEntryMeans(MessageId entry, WarningId id)
    {
        var isAmbiguous = sharedWithListed.Value.Contains(WarningSerial.Of(id)) || MayBeAGapElsewhere(id);
        if (!isAmbiguous)
        {
            return true;
        }

        return entry.Scope is null ? !HasArrived(id) : IsOfScope(entry, id);
    }

    private bool HasArrived(WarningId id) => history.Arrivals.Any(arrival => arrival.Dataset.Id == id);

    /// <summary>
    /// Whether the warning arrived, and its number may yet be missing in a series of the same name and another scope
    /// (open question gap-in-numbers).
    /// </summary>
    private bool MayBeAGapElsewhere(WarningId id) =>
        HasArrived(id)
        && history.Arrivals.Any(arrival =>
            arrival.Dataset.Id.Scope != id.Scope
            && WarningSerial.Of(arrival.Dataset.Id).SeriesKey == WarningSerial.Of(id).SeriesKey
        );

    private IEnumerable<ListedWarning> Entries(WarningId id)
    {
        var serial = WarningSerial.Of(id);
        return shared.Contains(serial)
            ? entries[serial].Where(entry => entry.Id.Scope is null || IsOfScope(entry.Id, id))
            : entries[serial];
    }
}
