using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Gives the report what it needs to draw a voyage. To keep results small, only voyages and failures are drawn.
/// </summary>
internal sealed class VoyagePictures(ScenarioRun run, IssueLog issueLog, Ship ship, ReceiverLink link)
{
    private const int MostShapes = 200;
    private const double MapErrorMetres = 50;

    private readonly List<Checkpoint> checkpoints = [];

    public void AddCheckpoint(ListSnapshot list) =>
        checkpoints.Add(new Checkpoint(list.Step, list.State.Now, [.. list.Wrong.Select(Label)]));

    public void Draw()
    {
        var isVoyage = run.Scenario.Tags.Contains(KnownTags.Voyage);
        if (!isVoyage && run.Assertions.All(assertion => assertion.Outcome < Outcome.Warned))
        {
            return;
        }

        var exhibits = run.Exhibits ?? new Exhibits();
        run.Exhibits = exhibits with
        {
            Timeline = new Timeline([.. issueLog.Issued.Select(Bar)], ship.Absences, checkpoints),
            Map = exhibits.Map ?? [.. MapShapes().Take(MostShapes)],
        };
    }

    private string Label(WarningId id) => $"{issueLog.NameOf(id)}";

    private IEnumerable<MapShape> MapShapes() =>
        from message in issueLog.Issued
        from part in message.Dataset.Parts
        from shape in part.Geometry
        select new MapShape(Label(message.Dataset.Id), shape.ToGeometry(MapErrorMetres).AsText(), ShapeKind.Warning);

    private TimelineBar Bar(Message message) =>
        new(
            message.Name.Series.Label,
            Label(message.Dataset.Id),
            KindOf(message),
            message.Dataset.Preamble.PublicationTime,
            link.TimesDelivered(message.Name),
            EndOf(message)
        );

    private static BarKind KindOf(Message message) =>
        message switch
        {
            { IsBulletin: true } => BarKind.Bulletin,
            { Dataset.Parts.Count: 0 } => BarKind.Cancellation,
            _ => BarKind.Warning,
        };

    /// <summary>
    /// When a message is cancelled or expires. Otherwise a bulletin ends with the next of its series.
    /// </summary>
    private DateTimeOffset? EndOf(Message message)
    {
        if (issueLog.Ends().TryGetValue(message.Name, out var end))
        {
            return end;
        }

        if (!message.IsBulletin)
        {
            return null;
        }

        var published = message.Dataset.Preamble.PublicationTime;
        var next = issueLog.Issued.FirstOrDefault(other =>
            other.IsBulletin
            && other.Name.Series == message.Name.Series
            && other.Dataset.Preamble.PublicationTime > published
        );
        return next?.Dataset.Preamble.PublicationTime;
    }
}
