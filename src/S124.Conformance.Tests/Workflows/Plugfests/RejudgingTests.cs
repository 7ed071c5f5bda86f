using S124.Conformance.Core.Questions;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;
using S124.Workflows.Plugfests;

namespace S124.Conformance.Tests.Workflows.Plugfests;

public sealed class RejudgingTests
{
    [Test]
    [Category("Slow")]
    public void Each_recorded_reading_is_judged_again_as_a_live_run_judges_it()
    {
        var recorded = TestRun.Reference.Results;
        var byQuestion = recorded
            .Scenarios.Where(scenario => !scenario.Tags.Contains("@signed"))
            .SelectMany(scenario => scenario.ReadingsTaken().Select(taken => (taken.Question, scenario.Id)))
            .ToLookup(pair => pair.Question, pair => pair.Id);
        List<string> differences = [];
        foreach (var ids in byQuestion)
        {
            var scenarios = BuiltInSuite.BuiltIn.Where(scenario => ids.Contains(scenario.Id)).ToList();
            var own = recorded with { Scenarios = [.. recorded.Scenarios.Where(result => ids.Contains(result.Id))] };
            foreach (var reading in OpenQuestion.Named(ids.Key).Readings)
            {
                var decisions = Decisions.Parse([$"{ids.Key}={reading.Name}"]);
                var live = TestRun.Of(
                    new ReferenceImplementation(),
                    scenarios,
                    new RunSettings { Decisions = decisions }
                );
                var unlike = Outcomes(Rejudging.Under(decisions, own)).Except(Outcomes(live));
                differences.AddRange(unlike.Select(outcome => $"{ids.Key}={reading.Name}: {outcome}"));
            }
        }

        Assert.That(byQuestion, Has.Count.GreaterThan(20));
        Assert.That(string.Join('\n', differences), Is.Empty);

        static IEnumerable<(string, Outcome)> Outcomes(RunResults results) =>
            results.Scenarios.Select(scenario => (scenario.Id, scenario.Outcome));
    }
}
