using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Results;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.SelfCheck;

/// <summary>An implementation that is right. It may be warned for a reading that it takes, and for nothing else.</summary>
/// <param name="reading">The readings that the suite has to see it take, each as <c>QUESTION=READING</c>, with spaces between.</param>
internal sealed class CorrectImplementation(string id, Role role, string? reading, Func<IImplementation> create)
    : KnownImplementation(id, role, create)
{
    private readonly string[] readings = reading?.Split(' ') ?? [];

    /// <summary>The scenarios that can record one of its readings.</summary>
    public IEnumerable<Scenario> AboutItsReading => readings.SelectMany(About).Distinct();

    /// <summary>Whether each of its readings is recorded, and no other reading of the same question.</summary>
    public bool ShowsItsReading => readings.All(own => Recorded(own).Distinct().SequenceEqual([own]));

    /// <summary>A line for each of these scenarios that finds fault with it.</summary>
    public IEnumerable<string> FalseAlarms(IEnumerable<Scenario> scenarios) =>
        scenarios.SelectMany(scenario => FalseAlarms(scenario.Id, Under(scenario)));

    /// <summary>For each false alarm of a campaign, what is said and the feature that shows it.</summary>
    public IEnumerable<string> FalseAlarms(long seed, long cases) =>
        from failure in Fuzz(new FuzzSettings(seed) { Cases = cases }).Failures
        from alarm in FalseAlarms(failure.Id, ResultSummary.Of(failure.Attempt.Result)).Take(1)
        select $"{alarm}\n{failure.Feature}";

    private static string QuestionOf(string reading) => reading.Split('=')[0];

    /// <summary>The scenarios whose steps name its question. Where none does, a step knows the question itself, and any open scenario may.</summary>
    private IEnumerable<Scenario> About(string own)
    {
        var open = Suite.Where(scenario => scenario.Tags.Contains("@open")).ToList();
        var naming = open.FindAll(scenario =>
            scenario.Steps.Any(step => step.Text.Contains($"\"{QuestionOf(own)}\"", StringComparison.Ordinal))
        );
        return naming.Count > 0 ? naming : open;
    }

    private IEnumerable<string> Recorded(string own) =>
        About(own)
            .SelectMany(scenario => Under(scenario).Reading?.Split(' ') ?? [])
            .Where(recorded => QuestionOf(recorded) == QuestionOf(own));

    /// <summary>A step may also warn of a reading under a rule of its own, which then cites the question's clause.</summary>
    private bool IsForAReading(Assertion warning) =>
        warning.Rule.StartsWith("open/", StringComparison.Ordinal)
        || readings.Any(own =>
        {
            var question = OpenQuestion.Named(QuestionOf(own));
            return question.Find(own.Split('=')[1]).Warned && warning.Requirement == question.ChiefClause.Cited;
        });

    private IEnumerable<string> FalseAlarms(string scenario, ResultSummary glimpse) =>
        glimpse.Outcome == Outcome.Error
            ? [$"{scenario}: {glimpse.Reason}"]
            : glimpse
                .Broken.Where(broken => broken.Outcome == Outcome.Failed || !IsForAReading(broken))
                .Select(broken => $"{scenario}: expected {broken.Expected}; but {broken.Actual}");
}
