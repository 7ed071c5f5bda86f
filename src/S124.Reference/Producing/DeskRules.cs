using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;

namespace S124.Reference.Producing;

/// <summary>The points at which one producer differs from another, rightly or wrongly. The defaults are the reference's.</summary>
internal sealed record DeskRules
{
    public static DeskRules Standard { get; } = new();

    /// <summary>What the desk takes an order to say.</summary>
    public Func<ProduceRequest, ProduceRequest> Hears { get; init; } = order => order;

    /// <summary>The next number, given what has been issued in this year.</summary>
    public Func<IReadOnlyList<IssuedDataset>, int> Number { get; init; } = year => year.Count + 1;

    /// <summary>Whether a bulletin at that time lists a dataset. It is open whether one that only cancels is in force.</summary>
    public Func<IssuedDataset, DateTimeOffset, bool> Lists { get; init; } =
        (warning, now) =>
            warning.Action != ProduceAction.Cancel
            && !warning.IsCancelled
            && !(warning.Dataset.Preamble.CancellationDate <= now);

    /// <summary>Changes a dataset before it is written.</summary>
    public Func<Dataset, Dataset> Amend { get; init; } = dataset => dataset;

    public Func<Dataset, byte[]> Encode { get; init; } = dataset => DatasetWriter.Write(dataset);

    /// <summary>What goes into the exchange set, given the new dataset and then its fileless cancellations.</summary>
    public Func<IReadOnlyList<Publication>, IEnumerable<Publication>> Sends { get; init; } = contents => contents;
}

/// <summary>A dataset in a desk's book.</summary>
internal sealed record IssuedDataset(Dataset Dataset, Publication Publication, ProduceAction Action)
{
    public bool IsCancelled { get; set; }
}
