using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;

namespace S124.Conformance.Tests.Suite;

/// <summary>The features that <c>s124 run</c> runs, through the same bindings, as one NUnit case each.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class BuiltInSuiteTests
{
    private static readonly Dictionary<string, Scenario> ById = BuiltInSuite.BuiltIn.ToDictionary(scenario =>
        scenario.Id
    );

    private static IEnumerable<string> Ids => ById.Keys;

    [TestCaseSource(nameof(Ids))]
    public void The_reference_passes(string id)
    {
        var reference = new ReferenceImplementation();
        using var adapter = new InProcessConnection(reference);

        var (run, result) = new ScenarioRunner(
            AdapterInfo.Of(reference.Hello(new HelloRequest())),
            new RunSettings()
        ).Run(ById[id], adapter);

        Assert.That(
            result.Outcome,
            Is.EqualTo(ById[id].Tags.Contains("@open") ? Outcome.Open : Outcome.Passed),
            result.Explain()
        );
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

    [Test]
    public void The_lifecycle_has_120_cases_from_60_scenarios()
    {
        Assert.That(TestRun.Lifecycle, Has.Count.AtLeast(120));
        Assert.That(TestRun.Lifecycle.DistinctBy(scenario => (scenario.File, scenario.Line)).Count(), Is.AtLeast(60));
    }
}
