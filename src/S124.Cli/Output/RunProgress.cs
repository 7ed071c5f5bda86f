using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;
using S124.Workflows.Resuming;

namespace S124.Cli.Output;

/// <summary>Follows a run: adds each result to its journal, and shows the count and the time left.</summary>
/// <param name="journal">Null where the run has none.</param>
internal sealed class RunProgress(Terminal terminal, TimeProvider time, Journal? journal) : IDisposable
{
    /// <summary>How often the line is shown while no scenario ends, which on real equipment can take long.</summary>
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(30);

    private readonly Progress progress = new(terminal, time);
    private readonly Lock gate = new();
    private ITimer? timer;
    private RunTally? tally;
    private long begun;

    /// <summary>The settings, with this object told of the run's start and of each result.</summary>
    public RunSettings Follow(RunSettings settings) =>
        settings with
        {
            Planned = (adapter, planned) => Begin(settings, adapter, planned),
            Finished = Add,
        };

    public void Dispose()
    {
        lock (gate)
        {
            tally = null;
            timer?.Dispose();
            progress.Dispose();
        }
    }

    private EarlierResults Begin(RunSettings settings, AdapterInfo adapter, IReadOnlyList<Scenario> planned)
    {
        var earlier = journal?.Begin(settings, adapter, planned) ?? EarlierResults.None;
        if (earlier.Started is not null)
        {
            terminal.Error.WriteLine($"Resuming after {earlier.Scenarios.Count} of {planned.Count} scenarios.");
        }

        tally = new RunTally(adapter, planned, earlier);
        begun = time.GetTimestamp();
        timer = time.CreateTimer(_ => Show(), state: null, Heartbeat, Heartbeat);
        return earlier;
    }

    private void Add(ScenarioRun run, ScenarioResult result)
    {
        journal?.Add(run, result);
        lock (gate)
        {
            tally?.Add(result);
        }

        Show();
    }

    private void Show()
    {
        lock (gate)
        {
            if (tally is { } counted)
            {
                progress.Show(() => counted.Line(time.GetElapsedTime(begun)));
            }
        }
    }
}
