using S124.Conformance.Gherkin;

namespace S124.Workflows.SelfCheck;

/// <summary>How the suite fared against one seeded fault.</summary>
/// <param name="Catchers">The written scenarios that catch the fault. Null if none were run.</param>
/// <param name="Problems">Why the suite fails the check; empty if it passes.</param>
/// <param name="Fuzzed">Null if the fault was not fuzzed, or if fuzzing missed it.</param>
internal sealed record FaultFinding(
    FaultyImplementation Fault,
    IReadOnlyList<Scenario>? Catchers,
    IReadOnlyList<string> Problems,
    bool WasFuzzed,
    FuzzedCatch? Fuzzed
);

/// <summary>How fuzzing caught a fault.</summary>
/// <param name="Cases">How many cases it took.</param>
/// <param name="Datasets">How many datasets are left in the shrunk case.</param>
internal sealed record FuzzedCatch(long Cases, int Datasets);

/// <summary>How the suite fared against one correct variant.</summary>
/// <param name="Problems">The false alarms; empty if the suite passes the check.</param>
internal sealed record VariantFinding(CorrectImplementation Variant, IReadOnlyList<string> Problems);

/// <summary>How many of one role's faults fuzzing caught.</summary>
/// <param name="MedianDatasets">The size of the median shrunk case, or 0 if there is none.</param>
internal sealed record FuzzingTally(string Role, int Faults, int Caught, int MedianDatasets)
{
    public static IEnumerable<FuzzingTally> ByRole(IEnumerable<FaultFinding> findings)
    {
        foreach (var role in findings.Where(finding => finding.WasFuzzed).GroupBy(finding => finding.Fault.Role))
        {
            var sizes = role.Select(finding => finding.Fuzzed?.Datasets).OfType<int>().Order().ToList();
            var median = sizes.ElementAtOrDefault(sizes.Count / 2);
            yield return new FuzzingTally(role.Key.Name, Faults: role.Count(), Caught: sizes.Count, median);
        }
    }
}
