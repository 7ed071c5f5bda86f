using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Configurable;

/// <summary>Each decision of a <see cref="ConfigurableStore"/>. The defaults are the reference's.</summary>
internal sealed record StoreRules
{
    public static StoreRules Standard { get; } = new();

    /// <summary>An identifier with the fields blanked that the store overlooks (PS 8.7).</summary>
    public Func<WarningId, WarningId> Identity { get; init; } = id => id;

    /// <summary>The series for which a bulletin speaks (PS 8.1.3).</summary>
    public Func<WarningId, SeriesKey> Series { get; init; } = SeriesKey.Of;

    /// <summary>What a dataset cancels (PS 9.3).</summary>
    public Func<Dataset, IEnumerable<WarningId>> Cancelled { get; init; } =
        dataset => dataset.Named(ReferenceCategory.WarningCancellation);

    /// <summary>PS 9.2.1.</summary>
    public Func<Dataset, DateTimeOffset, bool> HasExpired { get; init; } = (dataset, now) => dataset.HasExpiredAt(now);

    /// <summary>PS 8.1.2 and 8.1.4.</summary>
    public Func<Dataset, bool> IsBulletin { get; init; } = dataset => dataset.IsBulletin;

    /// <summary>What a bulletin says is in force.</summary>
    public Func<Dataset, IEnumerable<WarningId>> Listed { get; init; } =
        bulletin => bulletin.Named(ReferenceCategory.InForce);

    /// <summary>Whether a dataset is "prior to" a bulletin (PS 9.2.1).</summary>
    public Func<Dataset, Dataset, bool> IsPrior { get; init; } = WarningStore.IsPrior;

    /// <summary>Whether a bulletin ends a newer warning that was held when it came (the 2019 draft, 11.2.1).</summary>
    public Func<Dataset, bool> EndsHeld { get; init; } = bulletin => bulletin.IsDraft;

    /// <summary>Whether a bulletin ends a newer warning that it omits, whenever that warning comes.</summary>
    public Func<Dataset, bool> EndsLater { get; init; } = _ => false;

    /// <summary>Whether the bulletin that is held gives way to one that arrives.</summary>
    public Func<Dataset, Dataset, bool> GivesWay { get; init; } = WarningStore.IsPrior;

    public WarningKey Key(WarningId id) => WarningKey.Of(Identity(id));
}
