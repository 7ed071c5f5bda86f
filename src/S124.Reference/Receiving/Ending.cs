using S124.Adapters;
using S124.Model;

namespace S124.Reference.Receiving;

/// <summary>How and when a warning ended.</summary>
/// <param name="By">The dataset that ended the warning, where one did.</param>
internal sealed record Ending(EndingKind Kind, DateTimeOffset At, WarningId? By = null)
{
    /// <summary>The name of the S-128 list that ended the warning, where one did.</summary>
    public string? ListName { get; init; }

    public static Ending CausedBy(EndingKind kind, Dataset cause) =>
        new(kind, cause.Preamble.PublicationTime, cause.Id);

    public static WarningStatus Status(Ending? ending) =>
        ending is null ? WarningStatus.InForce : WarningStatus.Cancelled;
}

/// <summary>The ways of PS 9.3, and a service's list in place of a bulletin (PS 8.1.3).</summary>
internal enum EndingKind
{
    Cancellation,
    FilelessCancellation,
    Expiry,
    Bulletin,

    /// <summary>An S-128 list that stands for a bulletin (PS 8.1.3).</summary>
    InForceList,
    NoLongerOffered,
}

/// <summary>An order to end a warning, which may or may not be held.</summary>
internal sealed record Cancellation(WarningId Target, Ending Ending);
