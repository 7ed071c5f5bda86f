using S124.Adapters;
using S124.Results;

namespace S124.Conformance.Core;

/// <summary>Something that the standard asks of an implementation, as an assertion cites it.</summary>
/// <param name="Id">Stable: reports group failures by it.</param>
/// <param name="Statement">What the clause requires, in our words.</param>
internal sealed record Rule(string Id, Clause Clause, Level Level, string Statement)
{
    public Assertion Held(int step, string expected, Capability? capability = null) =>
        new(step, Id, Clause.Cited, Level, Outcome.Passed, expected, Capability: capability?.Name);

    /// <summary>A broken "must" fails, and a broken "should" is warned.</summary>
    public Assertion Broken(int step, string expected, string actual, Harm harm, Capability? capability = null) =>
        new(
            step,
            Id,
            Clause.Cited,
            Level,
            Assertion.OutcomeOfBreach(Level),
            expected,
            actual,
            Statement,
            capability?.Name,
            harm
        );

    public Assertion Skipped(int step, string expected, string? why = null, Capability? capability = null) =>
        new(step, Id, Clause.Cited, Level, Outcome.Skipped, expected, why, Statement, capability?.Name);
}
