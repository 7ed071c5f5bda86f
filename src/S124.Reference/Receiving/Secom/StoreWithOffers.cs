using S124.Model;

namespace S124.Reference.Receiving.Secom;

/// <summary>A store in which a warning also ends when its service no longer offers it (PS 8.1.3).</summary>
internal sealed class StoreWithOffers(IWarningStore store, ServiceOffers offers) : IWarningStore
{
    public string? Add(Dataset dataset, DateTimeOffset now) => store.Add(dataset, now);

    public void Cancel(WarningId target, Ending ending) => store.Cancel(target, ending);

    public bool Holds(WarningId id) => store.Holds(id);

    public IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
        store.Entries(now).Select(held => held with { Ending = held.Ending ?? offers.EndOf(held.Dataset.Id, now) });

    public Ending? EndOf(Dataset dataset, DateTimeOffset now) =>
        store.EndOf(dataset, now) ?? offers.EndOf(dataset.Id, now);

    public DateTimeOffset ReceivedAt(Dataset dataset) => store.ReceivedAt(dataset);

    public Dataset? LatestBulletin(WarningId id) => store.LatestBulletin(id);

    public IEnumerable<WarningId> Missing() => store.Missing();
}
