using S124.Reference.Receiving;

namespace S124.Reference.Faults.Configurable;

/// <summary>A store that deletes a dataset in time, as S-98 3.0.0 allows in 11.12.3 and 11.12.4.</summary>
internal sealed class DeletingStore(Func<HeldWarning, DateTimeOffset, bool> isDeleted) : ConfigurableStore
{
    /// <summary>Deletes every dataset so many days after its publication.</summary>
    public static DeletingStore After(int days) =>
        new((held, now) => (now - held.Dataset.Preamble.PublicationTime).TotalDays >= days);

    public override IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
        base.Entries(now).Where(held => !isDeleted(held, now));
}
