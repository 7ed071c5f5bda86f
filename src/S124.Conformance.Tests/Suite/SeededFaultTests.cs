using S124.Conformance.Running;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Conformance.Tests.Suite;

[Parallelizable(ParallelScope.All)]
public sealed class SeededFaultTests
{
    private static IEnumerable<string> Ids => SeededFault.All.Select(fault => fault.Id);

    [TestCaseSource(nameof(Ids))]
    public void The_suite_catches_the_fault_and_cites_its_clause(string id)
    {
        var fault = SeededFault.All.Single(fault => fault.Id == id);
        var wanted = fault.OnlyWarned ? Outcome.Warned : Outcome.Failed;

        // The scenarios about its clause come first, and the run stops at the first that catches it.
        using var caught = new CancellationTokenSource();
        var scenarios = BuiltInSuite
            .OfEveryEdition.Where(scenario => scenario.Role == fault.Role)
            .OrderByDescending(scenario => scenario.Requirements.Contains(fault.Clause.Replace(' ', '-')))
            .ThenByDescending(scenario => scenario.IsWeather == id.StartsWith("weather-", StringComparison.Ordinal));
        var results = TestRun.Of(
            fault.Create(),
            scenarios,
            new RunSettings
            {
                Cancellation = caught.Token,
                Finished = (_, result) =>
                {
                    if (result.Broken().Any(broken => broken.Outcome == wanted && broken.Requirement == fault.Clause))
                    {
                        caught.Cancel();
                    }
                },
            }
        );

        Assert.That(
            Cause.Of(results).Select(cause => (cause.Outcome, cause.Requirement)),
            Does.Contain((wanted, fault.Clause))
        );
        Assert.That(results.Scenarios.Max(scenario => scenario.Outcome), Is.EqualTo(wanted));
    }
}
