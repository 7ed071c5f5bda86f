namespace S124.Results.Gating;

internal enum ChangeKind
{
    /// <summary>It breaks a "must" that it did not break before, or the adapter now breaks down.</summary>
    Regressed,

    /// <summary>Some of it is now skipped. Declaring less is no way to get better.</summary>
    NoLongerJudged,
    NewlyWarned,
    Fixed,

    /// <summary>Another outcome or reading, which is no worse.</summary>
    Otherwise,

    /// <summary>Its steps differ, so its outcomes cannot be compared.</summary>
    Rewritten,
    New,
    Absent,
}
