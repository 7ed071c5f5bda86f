using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.Resuming;

/// <summary>How far a run has come, and how long the rest will take at the pace so far.</summary>
internal sealed class RunTally
{
    private readonly Dictionary<string, int> stepsById;
    private readonly int total;
    private int done;
    private int failing;
    private int stepsDone;
    private int stepsLeft;

    public RunTally(AdapterInfo adapter, IReadOnlyList<Scenario> planned, EarlierResults earlier)
    {
        // A scenario that is skipped whole takes no time, so it says nothing of the pace.
        stepsById = earlier
            .NotDoneOf(planned)
            .Where(scenario => adapter.ReasonToSkip(scenario) is null)
            .ToDictionary(scenario => scenario.Id, scenario => scenario.Steps.Count);
        stepsLeft = stepsById.Values.Sum();
        total = planned.Count;
        done = earlier.Scenarios.Count;
        failing = earlier.Scenarios.Values.Count(Fails);
    }

    public void Add(ScenarioResult result)
    {
        var steps = stepsById.GetValueOrDefault(result.Id);
        stepsDone += steps;
        stepsLeft -= steps;
        done++;
        failing += Fails(result) ? 1 : 0;
    }

    /// <param name="elapsed">Since this part of the run began.</param>
    public string Line(TimeSpan elapsed)
    {
        var counts = $"{done} of {total} scenarios, {failing} failing";
        var hasPace = stepsDone > 0 && stepsLeft > 0;
        return hasPace ? $"{counts}, about {Rounded(elapsed * stepsLeft / stepsDone)} left" : counts;
    }

    private static bool Fails(ScenarioResult result) => result.Outcome >= Outcome.Failed;

    public static string Rounded(TimeSpan span)
    {
        var minutes = (long)Math.Round(span.TotalMinutes);
        return span switch
        {
            { TotalSeconds: < 90 } => $"{Math.Ceiling(span.TotalSeconds):0} s",
            _ when minutes < 60 => $"{minutes} min",
            _ => $"{minutes / 60} h {minutes % 60} min",
        };
    }
}
