using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;

namespace S124.Conformance.Tests.Workflows.Changes;

public sealed class DecisionTests
{
    [Test]
    public void Deciding_for_the_reading_that_was_taken_passes_and_deciding_against_it_does_not()
    {
        List<Scenario> open =
        [
            .. BuiltInSuite.BuiltIn.Where(scenario =>
                scenario.Tags.Contains("@open") && !scenario.Tags.Contains("@signed")
            ),
        ];
        var firsts = TestRun
            .Of(new ReferenceImplementation(), open)
            .Scenarios.Where(result => result.Reading?.Contains(' ') == false)
            .DistinctBy(result => result.Reading!.Split('=')[0])
            .ToList();

        Assert.That(firsts, Has.Count.GreaterThan(20));
        using var all = Assert.EnterMultipleScope();
        foreach (var taken in firsts)
        {
            var question = OpenQuestion.Named(taken.Reading!.Split('=')[0]);
            var others = question
                .Readings.Select(reading => $"{question.Id}={reading.Name}")
                .Where(decision => decision != taken.Reading);
            Assert.That(Decided(taken.Id, taken.Reading), Is.LessThanOrEqualTo(Outcome.Open), taken.Reading);
            Assert.That(
                others.Select(decision => Decided(taken.Id, decision)),
                Has.Some.GreaterThanOrEqualTo(Outcome.Warned),
                $"against {taken.Reading}"
            );
        }
    }

    [TestCase("area-crosses-line=symmetric", false)]
    [TestCase("area-crosses-line=line-first", true)]
    public void An_engine_is_held_to_the_decided_predicate(string decision, bool fails)
    {
        const string Steps =
            "Given A is POLYGON((0 0,0 4,4 4,4 0,0 0))\nAnd B is LINESTRING(-1 2,5 2)\nThen A CROSSES B is true";

        Assert.That(
            TestRun.Steps(Steps, settings: new RunSettings { Decisions = Decisions.Parse([decision]) }).Outcome,
            Is.EqualTo(fails ? Outcome.Failed : Outcome.Passed)
        );
    }

    [Test]
    public void A_decision_on_which_no_scenario_turned_is_known()
    {
        var decisions = Decisions.Parse(["text-length=binding", "cancellation-instant=ended"]);

        var results = TestRun.Of(
            new ReferenceImplementation(),
            TestRun.Lifecycle.Where(scenario => scenario.Tags.Contains("@open")),
            new RunSettings { Decisions = decisions }
        );

        Assert.That(decisions.Unused, Is.EqualTo(["text-length"]));
        Assert.That(results.Run.Decisions, Is.EqualTo(["cancellation-instant=ended", "text-length=binding"]));
    }

    private static Outcome Decided(string id, string decision) =>
        TestRun
            .Of(
                new ReferenceImplementation(),
                BuiltInSuite.BuiltIn.Where(scenario => scenario.Id == id),
                new RunSettings { Decisions = Decisions.Parse([decision]) }
            )
            .Scenarios[0]
            .Outcome;
}
