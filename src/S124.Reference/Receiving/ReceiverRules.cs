using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>Each decision that a <see cref="WarningStore"/> makes. Where the standard is open, these keep a warning in front of the mariner.</summary>
internal sealed record ReceiverRules
{
    public static ReceiverRules Standard { get; } = new();

    /// <summary>PS 8.7.</summary>
    public Func<WarningId, WarningKey> Key { get; init; } = WarningKey.Of;

    /// <summary>Where both sides have one, the MRN outranks the number.</summary>
    public Func<WarningId, string?> Mrn { get; init; } = id => id.Mrn;

    /// <summary>The series for which a bulletin speaks (PS 8.1.3).</summary>
    public Func<WarningId, SeriesKey> Series { get; init; } = id => WarningKey.Of(id).Series;

    /// <summary>What a dataset cancels (PS 9.3).</summary>
    public Func<Dataset, IEnumerable<WarningId>> Cancelled { get; init; } =
        dataset => Named(dataset, ReferenceCategory.WarningCancellation);

    /// <summary>Whether the issuer of the first identifier may cancel the second.</summary>
    public Func<WarningId, WarningId, bool> MayCancel { get; init; } =
        (by, target) => WarningKey.Of(by).Series.Agency == WarningKey.Of(target).Series.Agency;

    /// <summary>PS 9.2.1: a dataset is valid before its cancellation date.</summary>
    public Func<Dataset, DateTimeOffset, bool> HasExpired { get; init; } =
        (dataset, now) => now >= dataset.Preamble.CancellationDate;

    /// <summary>PS 8.1.2 and 8.1.4.</summary>
    public Func<Dataset, bool> IsBulletin { get; init; } =
        dataset => dataset.References.Any(references => references.Category == ReferenceCategory.InForce);

    /// <summary>What a bulletin says is in force.</summary>
    public Func<Dataset, IEnumerable<WarningId>> Listed { get; init; } =
        bulletin => Named(bulletin, ReferenceCategory.InForce);

    /// <summary>Whether a dataset is "prior to" a bulletin (PS 9.2.1).</summary>
    public Func<Dataset, Dataset, bool> IsPrior { get; init; } = IssuedBefore;

    /// <summary>Whether a bulletin also ends an unlisted warning that is not prior to it, as one of the 2019 draft does (its 11.2.1).</summary>
    public Func<Dataset, bool> EndsLater { get; init; } = bulletin => bulletin.IsDraft;

    /// <summary>Whether the bulletin that is held gives way to one that arrives.</summary>
    public Func<Dataset, Dataset, bool> GivesWay { get; init; } = IssuedBefore;

    public static IEnumerable<WarningId> Named(Dataset dataset, ReferenceCategory category) =>
        dataset
            .References.Where(references => references.Category == category)
            .SelectMany(references => references.Warnings);

    private static bool IssuedBefore(Dataset one, Dataset other) => Order(one).CompareTo(Order(other)) < 0;

    private static (DateTimeOffset, int, int) Order(Dataset dataset) =>
        (dataset.Preamble.PublicationTime, WarningKey.Of(dataset.Id).Year, dataset.Id.Number);
}
