using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference.Faults;
using S124.Results;
using S124.Workflows.SelfCheck;

namespace S124.Conformance.Tests.Suite;

[Parallelizable(ParallelScope.All)]
public sealed class SeededFaultTests
{
    private static IEnumerable<string> Ids => SeededFault.All.Select(fault => fault.Id);

    [Category("Slow")]
    [TestCaseSource(nameof(Ids))]
    public void The_suite_catches_the_fault_and_cites_its_clause(string id)
    {
        var fault = SeededFault.All.Single(fault => fault.Id == id);
        var wanted = fault.OnlyWarned ? Outcome.Warned : Outcome.Failed;

        // The run stops at the first scenario that catches the fault.
        using var caught = new CancellationTokenSource();
        var results = TestRun.Of(
            fault.Create(),
            LikeliestFirst(fault),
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

    [Test]
    public void No_two_faults_have_one_id() => Assert.That(Ids, Is.Unique);

    private static IEnumerable<Scenario> LikeliestFirst(SeededFault fault) =>
        LikelyScenarios.First(
            BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Role == fault.Role),
            fault.Clause,
            $"{fault.Id} {fault.Mistake}"
        );
}
