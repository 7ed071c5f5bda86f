namespace S124.Workflows.SelfCheck;

/// <summary>A reading of an open question that a correct implementation is said to take.</summary>
internal sealed record ClaimedReading(string Question, string Name)
{
    /// <summary>The form in which a result records the reading.</summary>
    public override string ToString() => $"{Question}={Name}";
}
