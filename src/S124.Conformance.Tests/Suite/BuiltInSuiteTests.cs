using S124.Conformance.Gherkin;
using S124.Results;

namespace S124.Conformance.Tests.Suite;

/// <summary>The features that <c>s124 run</c> runs, through the same bindings, as one NUnit case each.</summary>
public sealed class BuiltInSuiteTests
{
    private static readonly Dictionary<string, Scenario> ById = BuiltInSuite.BuiltIn.ToDictionary(scenario =>
        scenario.Id
    );

    private static IEnumerable<string> Ids => ById.Keys;

    [TestCaseSource(nameof(Ids))]
    [Category("Slow")]
    public void The_reference_passes(string id)
    {
        var run = TestRun.Reference.RunOf(id);
        var result = TestRun.Reference.ResultOf(id);
        var expected = ById[id].Tags.Contains(KnownTags.Open) ? Outcome.Open : Outcome.Passed;

        Assert.That(result.Outcome, Is.EqualTo(expected), result.Explain());
        Assert.That(
            run.Overstatements,
            Is.Empty,
            "The scenario states what the judge cannot derive from the standard."
        );
    }

    [Test]
    public void Each_scenario_has_an_id_a_role_and_a_clause() =>
        Assert.That(
            ById.Values.Where(scenario =>
                    !scenario.Values(KnownTags.IdPrefix).Any()
                    || scenario.Requirements.Count == 0
                    || !scenario.Tags.Contains($"@{scenario.Role}")
                )
                .Select(scenario => scenario.Id),
            Is.Empty
        );
}
