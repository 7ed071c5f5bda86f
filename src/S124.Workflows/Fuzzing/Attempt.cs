using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>One run of a generated case.</summary>
internal sealed record Attempt(FuzzCase Case, ScenarioRun Run, ScenarioResult Result, ScenarioRunner Runner)
{
    /// <summary>What went wrong, each kind once.</summary>
    public IEnumerable<Symptom> Symptoms =>
        Result.Outcome switch
        {
            < Outcome.Warned => [],
            Outcome.Error => [Symptom.AdapterError],
            _ => Result
                .Assertions.Where(assertion => assertion.Outcome >= Outcome.Warned)
                .Select(Symptom.Of)
                .Distinct(),
        };

    public Assertion? Showing(Symptom symptom) =>
        Result.Assertions.FirstOrDefault(assertion => Symptom.Of(assertion) == symptom);
}
