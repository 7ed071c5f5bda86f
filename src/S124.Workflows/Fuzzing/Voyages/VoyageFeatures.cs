namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>
/// What may happen in one voyage. Each voyage leaves some of it out, since a fault often hides when everything happens
/// at once: a bulletin, say, covers up for a cancellation that was ignored.
/// </summary>
[Flags]
internal enum VoyageFeatures
{
    None = 0,
    Expiry = 1 << 0,
    Cancellations = 1 << 1,
    Bulletins = 1 << 2,
    Losses = 1 << 3,
    Repeats = 1 << 4,
    Absences = 1 << 5,
    PlainReferences = 1 << 6,
    MisleadingContent = 1 << 7,
    Batches = 1 << 8,
    Spellings = 1 << 9,
    SameInstant = 1 << 10,
    UntrueBulletins = 1 << 11,
    ForeignNames = 1 << 12,
    SharedName = 1 << 13,
    ReusedNumber = 1 << 14,
    DatedAhead = 1 << 15,
    OddWriting = 1 << 16,

    /// <summary>Displays and Restarts each need a capability.</summary>
    Displays = 1 << 17,
    Restarts = 1 << 18,

    /// <summary>The features that lead to the open questions.</summary>
    Open = SameInstant | UntrueBulletins | ForeignNames | SharedName | ReusedNumber | DatedAhead | OddWriting,
}
