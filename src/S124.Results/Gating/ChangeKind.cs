namespace S124.Results.Gating;

internal enum ChangeKind
{
    /// <summary>It breaks a further "must", or one with more harm, or the adapter newly breaks down.</summary>
    Regressed,

    /// <summary>Some of it is now skipped. Declaring less is no way to get better.</summary>
    NoLongerJudged,

    /// <summary>It is newly warned of hiding a live warning, or of keeping a dead one.</summary>
    WarnedOfHarm,
    NewlyWarned,
    Fixed,

    /// <summary>Another outcome or reading, which is no worse.</summary>
    Otherwise,

    /// <summary>Its steps differ, and it is no worse.</summary>
    Rewritten,
    New,
    Absent,
}
