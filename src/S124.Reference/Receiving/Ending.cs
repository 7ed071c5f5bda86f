using S124.Adapters;
using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>A dataset that a receiver holds, and how it ended, if it has.</summary>
internal sealed record HeldWarning(Dataset Dataset, Ending? Ending);

/// <param name="By">The dataset that ended it, where one did.</param>
internal sealed record Ending(EndingKind Kind, DateTimeOffset At, WarningId? By = null)
{
    public static WarningStatus Status(Ending? ending) =>
        ending is null ? WarningStatus.InForce : WarningStatus.Cancelled;
}

/// <summary>The ways of PS 9.3.</summary>
internal enum EndingKind
{
    Cancellation,
    FilelessCancellation,
    Expiry,
    Bulletin,
}

/// <summary>An order to end a warning, which may or may not be held.</summary>
internal sealed record Cancellation(WarningId Target, Ending Ending);
