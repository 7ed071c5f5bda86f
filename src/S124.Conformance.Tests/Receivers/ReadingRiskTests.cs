using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Running;
using S124.Gml;
using S124.Reference;
using S124.Reference.Faults.Variants;
using S124.Results;

namespace S124.Conformance.Tests.Receivers;

/// <summary>A reading that can harm a ship is warned, in a sentence that says how.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class ReadingRiskTests
{
    [TestCase("oversized-dataset=reject", "open-oversized-dataset", "LiveWarningHidden")]
    [TestCase("series-scope=one", "open-series-scope", "LiveWarningHidden")]
    [TestCase("bulletin-ended=in-force", "open-bulletin-ended", "DeadWarningShown")]
    [TestCase("cancel-across-series=obey", "open-cancel-across-series/other-agency", "LiveWarningHidden")]
    [TestCase("cancel-across-series=ignore", "open-cancel-across-series/same-agency", "DeadWarningShown")]
    [TestCase("filter-no-geometry=hidden", "filter-no-geometry", "LiveWarningHidden")]
    public void A_harmful_reading_is_warned_with_its_harm_and_its_sentence(string reading, string id, string harm)
    {
        var names = reading.Split('=');
        var how = OpenQuestion.Named(names[0]).Find(names[1]).Risk!.How;

        var result = TestRun.Of(Variant(reading), id);

        Assert.That(
            result.Broken().Select(broken => (broken.Outcome, $"{broken.Harm}", broken.Statement)),
            Is.EqualTo([(Outcome.Warned, harm, how)])
        );
        Assert.That(result.Reading, Is.EqualTo(reading));
    }

    [TestCase("cancel-across-series=obey", "open-cancel-across-series/same-agency")]
    [TestCase("cancellation-instant=in-force", "open-cancellation-instant")]
    [TestCase("cancelling-dataset-life=never-listed", "open-cancelling-dataset-life")]
    public void A_harmless_reading_is_only_recorded(string reading, string id) =>
        Assert.That(TestRun.Of(Variant(reading), id).Outcome, Is.EqualTo(Outcome.Open));

    [Test]
    public void Hiding_mere_orders_is_warned_where_it_hides_a_warning_without_a_position() =>
        AssertHidesTogether(
            TestRun.Of(Variant("cancelling-dataset-life=never-listed"), "readings-unplaced-replacement")
        );

    [Test]
    public void Obeying_an_early_replacement_and_holding_it_back_is_warned()
    {
        var holdsBack = new ChangedReceiver
        {
            Listing = reply => reply with { Warnings = [.. reply.Warnings.Where(entry => entry.Id.Number != 42)] },
        };
        const string Steps = """
            Given NAVAREA I issues 41/26 on 1 March
            When NAVAREA I issues 42/26, replacing 41/26, dated 5 March at 12:00, on 3 March
            Then the ship keeps 41/26 and 42/26 in view, despite "early-replacement"
            """;

        AssertHidesTogether(TestRun.Steps(Steps, holdsBack));
        Assert.That(
            TestRun.Of(Variant("future-publication=from-publication"), "readings-early-replacement").Broken(),
            Is.Empty
        );
    }

    [Test]
    public void The_reference_shows_a_draft_warning_that_comes_after_the_bulletin()
    {
        var scenario = BuiltInSuite.OfEveryEdition.Where(each => each.Id == "open-draft-later-warning");

        var results = TestRun.Of(new ReferenceImplementation(), scenario, new RunSettings { Edition = Edition.Draft });

        Assert.That(results.Scenarios.Single().Reading, Is.EqualTo("draft-later-warning=in-force"));
    }

    [Test]
    public void Each_risk_in_the_register_is_read_and_is_a_sentence()
    {
        var marked = OpenQuestion
            .All.SelectMany(question => question.Readings)
            .Where(reading => reading.Text.Contains("(warned") || reading.Text.Contains("(fails"));

        Assert.That(marked.Select(reading => reading.Risk?.How), Is.Not.Empty.And.All.Matches("^[A-Z].+[.]$"));
    }

    [Test]
    public void Each_combination_is_of_readings_in_the_register_and_has_a_scenario()
    {
        var steps = BuiltInSuite.BuiltIn.SelectMany(scenario => scenario.Steps).Select(step => step.Text).ToList();
        foreach (var combination in ReadingCombination.All)
        {
            Assert.That(steps, Has.Some.EndsWith($"despite \"{combination.Id}\""));
            Assert.That(
                () => OpenQuestion.Named(combination.First.Question).Find(combination.First.Name),
                Throws.Nothing
            );
            Assert.That(
                () => OpenQuestion.Named(combination.Second.Question).Find(combination.Second.Name),
                Throws.Nothing
            );
        }
    }

    private static IImplementation Variant(string id) => CorrectVariant.All.Single(each => each.Id == id).Create();

    private static void AssertHidesTogether(ScenarioResult result) =>
        Assert.That(
            result.Broken().Select(broken => (broken.Outcome, broken.Harm)),
            Is.EqualTo([(Outcome.Warned, (Harm?)Harm.LiveWarningHidden)]),
            result.Explain()
        );
}
