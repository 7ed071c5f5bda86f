namespace S124.Results;

/// <summary>From best to worst: a scenario takes the worst outcome of its assertions.</summary>
internal enum Outcome
{
    Passed,
    Open,
    Skipped,
    Warned,
    Failed,
    Error,
}
