using S124.Adapters;
using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>A dataset that a receiver holds, and how it ended, if it has.</summary>
internal sealed record HeldWarning(Dataset Dataset, Ending? Ending)
{
    public bool IsInForce => Ending is null;

    public WarningStatus Status => Ending.Status(Ending);
}
