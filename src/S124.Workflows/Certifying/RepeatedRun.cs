using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;

namespace S124.Workflows.Certifying;

/// <summary>A new run of the suite, held to the run of a declaration.</summary>
/// <param name="Compared">How many scenarios both runs have with the same steps.</param>
/// <param name="Differences">A line for each thing that is not as declared.</param>
internal sealed record RepeatedRun(int Compared, IReadOnlyList<string> Differences)
{
    public static RepeatedRun Of(RunResults declared, Claim claim, RunResults repeated)
    {
        List<string> differences = [];
        if (repeated.Implementation.Title() != declared.Implementation.Title())
        {
            differences.Add(
                $"the product: declared {declared.Implementation.Title()}, found {repeated.Implementation.Title()}"
            );
        }

        if (repeated.Edition != declared.Edition)
        {
            differences.Add($"the edition: declared {declared.Edition}, found {repeated.Edition}");
        }

        if (Scopes(repeated) != Scopes(declared))
        {
            differences.Add($"the scopes: declared {Scopes(declared)}, found {Scopes(repeated)}");
        }

        var byScenario = declared.Scenarios.ToDictionary(scenario => (scenario.Id, scenario.Digest));
        var compared = 0;
        foreach (var found in repeated.Scenarios.OrderByDescending(scenario => scenario.Outcome))
        {
            if (byScenario.TryGetValue((found.Id, found.Digest), out var stated))
            {
                compared++;
                if (State(stated) != State(found))
                {
                    differences.Add($"{found.Id}: declared {State(stated)}, found {State(found)}");
                }
            }
            else if (found.Outcome >= Outcome.Failed && found.Profiles.Any(claim.Profiles.Contains))
            {
                differences.Add($"{found.Id}: not in the declared run with these steps, found {State(found)}");
            }
        }

        return new RepeatedRun(compared, differences);
    }

    private static string Scopes(RunResults results) =>
        results.Implementation.Scopes is { } scopes ? string.Join(", ", scopes.Order(StringComparer.Ordinal)) : "all";

    private static string State(ScenarioResult scenario)
    {
        var notPassed = scenario
            .Assertions.Where(assertion => assertion.Outcome > Outcome.Open)
            .Select(assertion => $"{assertion.Rule} {assertion.Outcome.Name()}")
            .Distinct()
            .Order(StringComparer.Ordinal);
        var details = string.Join(", ", notPassed.Prepend(scenario.Reading).OfType<string>());
        return details.Length == 0 ? scenario.Outcome.Name() : $"{scenario.Outcome.Name()} ({details})";
    }
}
