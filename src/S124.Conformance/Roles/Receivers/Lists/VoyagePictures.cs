using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>Gives the report what it needs to draw a voyage. To keep results small, only voyages and failures are drawn.</summary>
internal sealed class VoyagePictures(ScenarioRun run, IssueLog coordinators, Ship ship, ReceiverLink link)
{
    private const int MostShapes = 200;
    private const double MapErrorMetres = 50;

    public string Label(WarningId id) => $"{coordinators.NameOf(id)}";

    public void Draw(IReadOnlyList<Checkpoint> checkpoints)
    {
        if (
            !run.Scenario.Tags.Contains(KnownTags.Voyage)
            && run.Assertions.All(assertion => assertion.Outcome < Outcome.Warned)
        )
        {
            return;
        }

        var ends = coordinators.Ends();
        var shapes = coordinators
            .Issued.SelectMany(message =>
                message
                    .Dataset.Parts.SelectMany(part => part.Geometry)
                    .Select(shape => (message.Dataset.Id, Shape: shape))
            )
            .Take(MostShapes)
            .Select(drawn => new MapShape(
                Label(drawn.Id),
                drawn.Shape.ToGeometry(MapErrorMetres).AsText(),
                ShapeKind.Warning
            ));
        var exhibits = run.Exhibits ?? new Exhibits();
        run.Exhibits = exhibits with
        {
            Timeline = new Timeline([.. coordinators.Issued.Select(Bar)], ship.Absences, checkpoints),
            Map = exhibits.Map ?? [.. shapes],
        };

        TimelineBar Bar(Message message)
        {
            var published = message.Dataset.Preamble.PublicationTime;
            var kind =
                message.IsBulletin ? BarKind.Bulletin
                : message.Dataset.Parts.Count == 0 ? BarKind.Cancellation
                : BarKind.Warning;
            var next = coordinators.Issued.FirstOrDefault(other =>
                message.IsBulletin
                && other.IsBulletin
                && other.Name.Series == message.Name.Series
                && other.Dataset.Preamble.PublicationTime > published
            );
            var ended = ends.TryGetValue(message.Name, out var end) ? end : next?.Dataset.Preamble.PublicationTime;
            return new TimelineBar(
                message.Name.Series.Label,
                Label(message.Dataset.Id),
                kind,
                published,
                link.TimesDelivered(message.Name),
                ended
            );
        }
    }
}
