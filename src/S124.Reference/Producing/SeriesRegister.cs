using S124.Adapters;
using S124.ExchangeSets;
using S124.Model;

namespace S124.Reference.Producing;

/// <summary>A coordinator's record of all that it has issued in one series.</summary>
internal sealed class SeriesRegister(WarningSeries series)
{
    private readonly List<IssuedDataset> issued = [];

    public int Count => issued.Count;

    /// <summary>All but the bulletins.</summary>
    public IEnumerable<IssuedDataset> Warnings => issued.Where(entry => entry.Action != ProduceAction.Bulletin);

    public List<IssuedDataset> IssuedInYearOf(DateTimeOffset time) =>
        issued.FindAll(entry => entry.Dataset.Preamble.PublicationTime.UtcDateTime.Year == time.UtcDateTime.Year);

    /// <exception cref="InvalidDataException">One of them was never issued.</exception>
    public List<IssuedDataset> Find(IEnumerable<MessageId> ids) => [.. ids.Select(Find)];

    public void Add(IssuedDataset dataset, List<IssuedDataset> cancelled)
    {
        issued.Add(dataset);
        cancelled.ForEach(target => target.IsCancelled = true);
    }

    private IssuedDataset Find(MessageId id) =>
        issued.Find(entry => entry.Dataset.Id.Year == id.Year && entry.Dataset.Id.Number == id.Number)
        ?? throw new InvalidDataException($"{series.Name} has not issued {id.Number} of {id.Year}.");
}

/// <summary>A dataset in a <see cref="SeriesRegister"/>.</summary>
internal sealed record IssuedDataset(Dataset Dataset, Publication Publication, ProduceAction Action)
{
    public bool IsCancelled { get; set; }

    /// <summary>
    /// Whether a bulletin at that time lists the dataset (PS 8.1.3). The standard leaves open whether a dataset that
    /// only cancels is in force.
    /// </summary>
    public bool IsListedAt(DateTimeOffset time) =>
        Action != ProduceAction.Cancel && !IsCancelled && !Dataset.HasExpiredAt(time);
}
