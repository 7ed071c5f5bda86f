using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;

namespace S124.Conformance.Tests;

/// <summary>Runs scenarios against an implementation in this process.</summary>
internal static class TestRun
{
    private static readonly Lazy<RecordedRun> SharedRun = new(() =>
        Record(new ReferenceImplementation(), BuiltInSuite.BuiltIn, new RunSettings())
    );

    /// <summary>
    /// The one run of the reference over the built-in suite, which all tests share. The first test to read it waits for
    /// the whole run, so each that does is in the category Slow.
    /// </summary>
    public static RecordedRun Reference => SharedRun.Value;

    /// <summary>The built-in lifecycle scenarios.</summary>
    public static IReadOnlyList<Scenario> Lifecycle { get; } =
    [.. BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("lifecycle"))];

    public static RunResults Of(
        IImplementation implementation,
        IEnumerable<Scenario> scenarios,
        RunSettings? settings = null
    ) => SuiteRunner.Run(() => new InProcessConnection(implementation), settings ?? new RunSettings(), [.. scenarios]);

    public static RecordedRun Record(
        IImplementation implementation,
        IEnumerable<Scenario> scenarios,
        RunSettings settings
    )
    {
        var runs = new List<ScenarioRun>();
        var results = Of(implementation, scenarios, settings with { Finished = (run, _) => runs.Add(run) });
        return new RecordedRun(results, runs);
    }

    public static ScenarioResult Of(IImplementation implementation, string id) =>
        Of(implementation, BuiltInSuite.BuiltIn.Where(scenario => scenario.Id == id)).Scenarios.Single();

    /// <summary>Runs these steps as one scenario, by default against the reference.</summary>
    public static ScenarioResult Steps(
        string steps,
        IImplementation? implementation = null,
        RunSettings? settings = null
    ) =>
        Of(
            implementation ?? new ReferenceImplementation(),
            FeatureFile.Parse("trial.feature", $"Feature: Trial\nScenario: Trial\n{steps}"),
            settings
        )
            .Scenarios.Single();

    public static IEnumerable<Assertion> Broken(this ScenarioResult result) =>
        result.Assertions.Where(assertion => assertion.Outcome is Outcome.Failed or Outcome.Warned);

    public static string Explain(this ScenarioResult result) =>
        $"{result.Id} {result.Outcome} {result.Reason}\n"
        + string.Join(
            '\n',
            result
                .Broken()
                .Select(broken =>
                    $"{broken.Requirement} {broken.Rule}: expected {broken.Expected}; actual {broken.Actual}"
                )
        );
}

/// <summary>The results of a run, and what each of its scenarios sent.</summary>
internal sealed record RecordedRun(RunResults Results, IReadOnlyList<ScenarioRun> Runs)
{
    public ScenarioResult ResultOf(string id) => Results.Scenarios.Single(result => result.Id == id);

    public ScenarioRun RunOf(string id) => Runs.Single(run => run.Scenario.Id == id);
}
