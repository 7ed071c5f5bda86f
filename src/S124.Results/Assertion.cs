namespace S124.Results;

/// <summary>One fact that was judged.</summary>
/// <param name="Step">The index of the step that made it.</param>
/// <param name="Rule">A stable name for what is required. Failures with the same rule have the same cause.</param>
/// <param name="Requirement">
/// The clause: a bare number is of the PS, and others name their document, as in <c>DCEG 3.19.2</c>.
/// </param>
/// <param name="Statement">What the clause requires, in our words. Given where the assertion did not pass.</param>
/// <param name="Capability">What the adapter has to declare for it to be judged.</param>
/// <param name="Harm">Given where it failed or was warned.</param>
internal sealed record Assertion(
    int Step,
    string Rule,
    string Requirement,
    Level Level,
    Outcome Outcome,
    string Expected,
    string? Actual = null,
    string? Statement = null,
    string? Capability = null,
    Harm? Harm = null,
    AuditNote? Audit = null
)
{
    /// <summary>The same fact, judged under a rule of this level.</summary>
    public Assertion At(Level level)
    {
        var isBroken = Outcome is Outcome.Failed or Outcome.Warned;
        return this with { Level = level, Outcome = isBroken && level != Level ? OutcomeOfBreach(level) : Outcome };
    }

    public static Outcome OutcomeOfBreach(Level level) =>
        level switch
        {
            Level.Must => Outcome.Failed,
            Level.Should => Outcome.Warned,
            _ => Outcome.Open,
        };
}

/// <summary>What an audit adds to an assertion that is broken.</summary>
/// <param name="Severity">The class of S-158: <c>critical</c>, <c>error</c> or <c>warning</c>.</param>
/// <param name="Detail">What was found, without its place.</param>
/// <param name="Line">In the file of the assertion's step.</param>
/// <param name="Effect">What a ship would get wrong, with the dates. A formal finding has none.</param>
/// <param name="Mend">What the issuer should do about the effect.</param>
/// <param name="Issued">The time of issue of the dataset that is at fault.</param>
internal sealed record AuditNote(
    string Severity,
    string Detail,
    int? Line = null,
    string? Effect = null,
    string? Mend = null,
    DateTimeOffset? Issued = null
);

/// <summary>A broken "must" fails, and a broken "should" is warned (PS 1.4.1).</summary>
internal enum Level
{
    Must,
    Should,

    /// <summary>Either behaviour is right. Only a proposal gives a rule this level.</summary>
    May,
}

/// <summary>What a failure does to a ship, the most harmful first.</summary>
internal enum Harm
{
    LiveWarningHidden,
    DeadWarningShown,
    Other,
}
