using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>What failures are grouped by.</summary>
internal sealed record Symptom(string Rule, Outcome Outcome, Harm Harm)
{
    public static Symptom AdapterError { get; } = new("adapter-error", Outcome.Error, Harm.Other);

    public static Symptom Of(Assertion assertion) =>
        new(assertion.Rule, assertion.Outcome, assertion.Harm ?? Harm.Other);
}
