using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>A store in which S-128 lists end warnings too (PS 8.1.3).</summary>
internal sealed class StoreWithLists(IWarningStore store, InForceLists lists) : IWarningStore
{
    public string? Add(Dataset dataset, DateTimeOffset now) => store.Add(dataset, now);

    public void Cancel(WarningId target, Ending ending) => store.Cancel(target, ending);

    public bool Holds(WarningId id) => store.Holds(id);

    public IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
        store
            .Entries(now)
            .Select(held =>
                lists.EndOf(held.Dataset) is { } byList ? held with { Ending = Earlier(held.Ending, byList) } : held
            );

    public Ending? EndOf(Dataset dataset, DateTimeOffset now) =>
        Earlier(store.EndOf(dataset, now), lists.EndOf(dataset));

    public DateTimeOffset ReceivedAt(Dataset dataset) => store.ReceivedAt(dataset);

    public Dataset? LatestBulletin(WarningId id) => store.LatestBulletin(id);

    public IEnumerable<WarningId> Missing() => store.Missing();

    private static Ending? Earlier(Ending? one, Ending? other) => one is null || other?.At < one.At ? other : one;
}
