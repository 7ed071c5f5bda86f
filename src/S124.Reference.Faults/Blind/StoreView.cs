using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Blind;

/// <summary>What a store knows when it decides whether a dataset has ended.</summary>
/// <param name="Ending">How the reference says that the dataset ended.</param>
internal sealed record StoreView(Dataset Dataset, IEnumerable<Dataset> Held, Ending? Ending, DateTimeOffset Now)
{
    public bool HasEnded => Ending is not null;

    public bool HasExpired => Dataset.HasExpiredAt(Now);

    public IEnumerable<Dataset> CancellersOf(Dataset target) =>
        Held.Where(other => other.Names(ReferenceCategory.WarningCancellation, target));
}
