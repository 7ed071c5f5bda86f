using System.Text.RegularExpressions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;
using S124.Geometry;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>Gives the report what it needs to draw a voyage. Only a voyage or a failure gets a map too.</summary>
internal sealed partial class VoyagePictures(
    ScenarioRun run,
    IssueLog issueLog,
    Ship ship,
    DeliveryLog log,
    VoyageClock clock
)
{
    private const int MostShapes = 200;
    private const double MapErrorMetres = 50;

    private readonly List<Checkpoint> checkpoints = [];
    private readonly Dictionary<int, DateTimeOffset> timeOfStep = [];

    public void AddCheckpoint(ListSnapshot list) =>
        checkpoints.Add(new Checkpoint(list.Step, list.State.Now, [.. list.Wrong.Select(Label)]));

    /// <summary>To read the clock starts it, so it is not read before anything has been issued.</summary>
    public void EndStep()
    {
        if (issueLog.Issued.Any())
        {
            timeOfStep[run.Step] = clock.Now;
        }
    }

    public void Draw()
    {
        var hasProblem = run.Assertions.Any(assertion => assertion.Outcome >= Outcome.Warned);
        var isNotable = hasProblem || run.Scenario.Tags.Contains(KnownTags.Voyage);
        var isWanted =
            run.Settings.Pictures == Pictures.OfAll || (isNotable && run.Settings.Pictures != Pictures.OfNone);
        if (!isWanted || !issueLog.Issued.Any())
        {
            return;
        }

        AddOtherChecks();
        var shown = new ShownPeriods(log, run.Settings.Decisions, checkpoints, clock.Now);
        var bars = issueLog
            .Issued.Select(message => Bar(message, shown))
            .Where(bar => bar.Issued <= shown.Until && (bar.Issued >= shown.From || bar.Shown!.Count > 0));
        List<Checkpoint> drawn = [.. checkpoints.Where(one => one.At >= shown.From && one.At <= shown.Until)];
        var exhibits = run.Exhibits ?? new Exhibits();
        run.Exhibits = exhibits with
        {
            Timeline = new Timeline([.. bars], ship.Absences, drawn),
            Map = exhibits.Map ?? (isNotable ? [.. MapShapes().Take(MostShapes)] : null),
        };
    }

    private static BarKind KindOf(Message message) =>
        message switch
        {
            { IsBulletin: true } => BarKind.Bulletin,
            { Dataset.Parts.Count: 0 } => BarKind.Cancellation,
            _ => BarKind.Warning,
        };

    /// <summary>A step about the display, a filter or a restart names its warning only in the words of its assertion.</summary>
    private void AddOtherChecks()
    {
        var marked = checkpoints.Where(checkpoint => checkpoint.Wrong.Count > 0).Select(one => one.At).ToHashSet();
        var judged = checkpoints.Select(checkpoint => checkpoint.At).ToHashSet();
        var steps = run.Assertions.Where(assertion => assertion.Outcome != Outcome.Skipped).GroupBy(one => one.Step);
        foreach (var step in steps)
        {
            if (!timeOfStep.TryGetValue(step.Key, out var at) || marked.Contains(at))
            {
                continue;
            }

            var broken = step.Where(assertion => assertion.Outcome >= Outcome.Warned).ToList();
            if (judged.Add(at) || broken.Count > 0)
            {
                checkpoints.Add(new Checkpoint(step.Key, at, [.. broken.SelectMany(SubjectOf).Distinct()]));
            }
        }

        checkpoints.Sort((one, other) => (one.At, one.Step).CompareTo((other.At, other.Step)));
    }

    /// <summary>The label of the first warning that an assertion names, if it names one.</summary>
    private IEnumerable<string> SubjectOf(Assertion assertion)
    {
        var number = NumberAndYear().Match(assertion.Expected);
        var lead = assertion.Expected[..(number.Index + number.Length)];
        return issueLog
            .Issued.Select(message => message.Dataset.Id)
            .Where(id => number.Success && lead.EndsWith($"{id}", StringComparison.Ordinal))
            .Select(Label)
            .Take(1);
    }

    private string Label(WarningId id) => $"{issueLog.NameOf(id)}";

    private IEnumerable<MapShape> MapShapes() =>
        from message in issueLog.Issued
        from part in message.Dataset.Parts
        from shape in part.Geometry
        select new MapShape(Label(message.Dataset.Id), shape.ToGeometry(MapErrorMetres).AsText(), ShapeKind.Warning);

    private TimelineBar Bar(Message message, ShownPeriods shown) =>
        new(
            message.Name.Series.Label,
            Label(message.Dataset.Id),
            KindOf(message),
            message.Dataset.Preamble.PublicationTime,
            log.TimesDelivered(message.Name),
            Shown: shown.Of(message.Dataset.Id)
        );

    [GeneratedRegex(@"\d+/\d\d")]
    private static partial Regex NumberAndYear();
}
