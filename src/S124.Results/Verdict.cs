namespace S124.Results;

internal enum Verdict
{
    /// <summary>Each "must" ran and passed, or is one that no program can test and is answered yes.</summary>
    Conforms,

    /// <summary>Nothing failed, but a "must" did not run, or a manual one has no answer.</summary>
    Partial,

    /// <summary>A scenario failed, or the adapter did, or a manual "must" is answered no.</summary>
    Fails,
}
