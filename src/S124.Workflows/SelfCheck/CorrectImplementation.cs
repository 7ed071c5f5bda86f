using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Results;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.SelfCheck;

/// <summary>
/// An implementation that is right. It may be warned for a reading that it takes, and for nothing else.
/// </summary>
/// <param name="readings">The readings that the suite has to see the implementation take.</param>
internal sealed class CorrectImplementation(
    string id,
    Role role,
    IReadOnlyList<ClaimedReading> readings,
    Func<IImplementation> create
) : KnownImplementation(id, role, create)
{
    /// <summary>The scenarios that can record one of its readings.</summary>
    public IEnumerable<Scenario> AboutItsReadings => readings.SelectMany(About).Distinct();

    /// <summary>Whether each of its readings is recorded, and no other reading of the same question.</summary>
    public bool ShowsItsReadings => readings.All(reading => Recorded(reading).Distinct().SequenceEqual([$"{reading}"]));

    /// <summary>A line for each of these scenarios that finds fault with the implementation.</summary>
    public IEnumerable<string> FalseAlarms(IEnumerable<Scenario> scenarios) =>
        scenarios.SelectMany(scenario => FalseAlarms(scenario.Id, Under(scenario)));

    /// <summary>For each false alarm of a campaign, what is said and the feature that shows it.</summary>
    public IEnumerable<string> FalseAlarms(long seed, long cases) =>
        from failure in Fuzz(new FuzzSettings(seed) { Cases = cases }).Failures
        from alarm in FalseAlarms(failure.Id, ResultSummary.Of(failure.Attempt.Result)).Take(1)
        select $"{alarm}\n{failure.Feature}";

    /// <summary>
    /// The scenarios whose steps name a reading's question. Where none does, a step knows the question itself, and any
    /// open scenario may.
    /// </summary>
    private IEnumerable<Scenario> About(ClaimedReading reading)
    {
        var open = Suite.Where(scenario => scenario.Tags.Contains("@open")).ToList();
        var naming = open.FindAll(scenario =>
            scenario.Steps.Any(step => step.Text.Contains($"\"{reading.Question}\"", StringComparison.Ordinal))
        );
        return naming.Count > 0 ? naming : open;
    }

    private IEnumerable<string> Recorded(ClaimedReading reading) =>
        About(reading)
            .SelectMany(scenario => Under(scenario).Reading?.Split(' ') ?? [])
            .Where(recorded => recorded.StartsWith($"{reading.Question}=", StringComparison.Ordinal));

    /// <summary>
    /// A step may also warn of a reading under a rule of its own, which then cites the question's clause.
    /// </summary>
    private bool IsForAReading(Assertion warning) =>
        warning.Rule.StartsWith("open/", StringComparison.Ordinal)
        || readings.Any(reading =>
        {
            var question = OpenQuestion.Named(reading.Question);
            return question.Find(reading.Name).Warned && warning.Requirement == question.ChiefClause.Cited;
        });

    private IEnumerable<string> FalseAlarms(string scenario, ResultSummary result) =>
        result.Outcome == Outcome.Error
            ? [$"{scenario}: {result.Reason}"]
            : result
                .Broken.Where(broken => broken.Outcome == Outcome.Failed || !IsForAReading(broken))
                .Select(broken => $"{scenario}: expected {broken.Expected}; but {broken.Actual}");
}
