using S124.Adapters;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>A <c>list</c> reply, looked up by warning.</summary>
internal sealed class Listing(ListReply reply, History history)
{
    private readonly ILookup<Serial, ListedWarning> entries = reply.Warnings.ToLookup(entry => Serial.Of(entry.Id));
    private readonly HashSet<Serial> missing = [.. (reply.Missing ?? []).Select(Serial.Of)];

    /// <summary>Serials that two delivered datasets share, so that only the scope tells them apart.</summary>
    private readonly HashSet<Serial> shared =
    [
        .. history.Arrivals.Select(arrival => (Serial: Serial.Of(arrival.Dataset.Id), arrival.Dataset.Id.Scope)).Distinct()
            .CountBy(dataset => dataset.Serial).Where(count => count.Value > 1).Select(count => count.Key),
    ];

    public ListReply Reply { get; } = reply;

    public IEnumerable<MessageId> InForce => Reply.Warnings.Where(entry => entry.Status == WarningStatus.InForce).Select(entry => entry.Id);

    /// <summary>False where the reply would need a <c>scope</c> to say which of two warnings it means, and has none.</summary>
    public bool CanTell(WarningId id) => !shared.Contains(Serial.Of(id)) || entries[Serial.Of(id)].All(entry => entry.Id.Scope is not null);

    public int TimesInForce(WarningId id) => Entries(id).Count(entry => entry.Status == WarningStatus.InForce);

    public bool IsInForce(WarningId id) => TimesInForce(id) > 0;

    public bool IsCancelled(WarningId id) => Entries(id).Any() && !IsInForce(id);

    public bool IsMissing(WarningId id) => missing.Contains(Serial.Of(id));

    public string Describe(WarningId id) => $"{id} {(IsInForce(id) ? "is listed in force" : IsCancelled(id) ? "is listed as cancelled" : "is not listed")}";

    private IEnumerable<ListedWarning> Entries(WarningId id)
    {
        var serial = Serial.Of(id);
        return shared.Contains(serial)
            ? entries[serial].Where(entry => entry.Id.Scope is null || entry.Id.Scope.Equals(id.Scope.Name, StringComparison.OrdinalIgnoreCase))
            : entries[serial];
    }
}
