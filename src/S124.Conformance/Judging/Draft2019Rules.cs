using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Judging;

/// <summary>
/// Where the lifecycle of the 2019 draft differs from the PS: its bulletin also ends what is not older than itself.
/// </summary>
internal static class Draft2019Rules
{
    public static readonly Rule AbsentFromLatest = new(
        "absent-from-latest-bulletin",
        Clause.Draft11_2_1,
        Level.Must,
        "Any dataset that a receiver holds when the latest bulletin of its series arrives, and that is not "
            + "listed in it, is no longer valid, whenever it was issued."
    );

    /// <summary>The open question <c>draft-later-warning</c>.</summary>
    public static readonly Rule CameAfterBulletin = new(
        "came-after-bulletin",
        Clause.Draft10_1_3,
        Level.Must,
        "A newer warning that arrives after the latest bulletin is in force by 10.1.3, and not valid by "
            + "11.2.1, until a bulletin lists it."
    );

    /// <summary>The fate of a warning that a draft bulletin omits and that is not older than it.</summary>
    public static ExpectedEntry Unlisted(ReceivedDataset warning, ReceivedDataset bulletin) =>
        WasHeld(warning, bulletin)
            ? new ExpectedEntry(
                warning.Id,
                ExpectedStatus.Ended,
                AbsentFromLatest,
                $"the latest bulletin, {bulletin.Id}, arrived after it and does not list it"
            )
            : new ExpectedEntry(warning.Id, ExpectedStatus.Either, CameAfterBulletin, "the draft leaves it open");

    /// <summary>Whether the bulletin is of the draft, and arrived after the last copy of the warning.</summary>
    public static bool WasHeld(ReceivedDataset warning, ReceivedDataset bulletin) =>
        bulletin.Dataset.IsDraft && warning.LastArrival < bulletin.FirstArrival;
}
