using S124.Adapters;
using S124.Conformance.Fuzzing;
using S124.Conformance.Suite;
using S124.Results;

namespace S124.Conformance.SelfCheck;

/// <summary>An implementation that is right. It may be warned for a reading that it takes, and for nothing else.</summary>
/// <param name="reading">A reading that the suite has to see it take, as <c>QUESTION=READING</c>.</param>
internal sealed class Sound(string id, string role, string? reading, Func<IImplementation> create) : Subject(id, role, create)
{
    public string? Reading { get; } = reading;

    /// <summary>The scenarios whose steps name the question of its reading.</summary>
    public IEnumerable<Scenario> AboutItsReading => Suite.Where(scenario => scenario.Steps.Any(step => step.Text.Contains($"\"{Reading?.Split('=')[0]}\"", StringComparison.Ordinal)));

    public bool ShowsItsReading => Reading is null || AboutItsReading.Concat(Suite).Any(scenario => Under(scenario).Reading?.Split(' ').Contains(Reading) == true);

    /// <summary>A line for each of these scenarios that finds fault with it.</summary>
    public IEnumerable<string> FalseAlarms(IEnumerable<Scenario> scenarios) => scenarios.SelectMany(scenario => FalseAlarms(scenario.Id, Under(scenario)));

    /// <summary>For each false alarm of a campaign, what is said and the feature that shows it.</summary>
    public IEnumerable<string> FalseAlarms(long seed, long cases) =>
        from failure in Fuzz(new FuzzSettings(seed) { Cases = cases }).Failures
        from alarm in FalseAlarms(failure.Id, Glimpse.Of(failure.Attempt.Result)).Take(1)
        select $"{alarm}\n{failure.Feature}";

    private static IEnumerable<string> FalseAlarms(string scenario, Glimpse glimpse) => glimpse.Outcome == Outcome.Error
        ? [$"{scenario}: {glimpse.Reason}"]
        : glimpse.Broken.Where(broken => broken.Outcome == Outcome.Failed || !broken.Rule.StartsWith("open/", StringComparison.Ordinal))
            .Select(broken => $"{scenario}: expected {broken.Expected}; but {broken.Actual}");
}
