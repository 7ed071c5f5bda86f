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
    Samples = 1 << 10,
    AwkwardKeys = 1 << 11,
    SameInstant = 1 << 12,
    UntrueBulletins = 1 << 13,
    ForeignNames = 1 << 14,
    SharedName = 1 << 15,
    ReusedNumber = 1 << 16,
    DatedAhead = 1 << 17,
    OddWriting = 1 << 18,

    /// <summary>Displays and Restarts each need a capability.</summary>
    Displays = 1 << 19,
    Restarts = 1 << 20,

    /// <summary>The features that lead to the open questions.</summary>
    Open = SameInstant | UntrueBulletins | ForeignNames | SharedName | ReusedNumber | DatedAhead | OddWriting,
}
