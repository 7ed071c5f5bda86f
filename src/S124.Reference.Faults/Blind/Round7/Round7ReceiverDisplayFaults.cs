using NetTopologySuite.Geometries;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Routes;

namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Mistakes in the display, in a restart and in the route filter.</summary>
internal static class Round7ReceiverDisplayFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        new(
            "line-picked-only-at-its-vertices",
            Role.Receiver,
            "11.1.1",
            "The cursor is tested against the vertices of a line, so a cable cannot be picked between them.",
            () => new VertexPickingReceiver()
        ),
        FaultyReceiver.InDisplay(
            "read-mark-shared-across-series",
            "11.1.1",
            "What has been read is kept by number and year, so reading 41/26 clears the new mark in every series.",
            new DisplayRules { IsNew = row => row.IsNew && !IsNumberViewed(row) }
        ),
        FaultyReceiver.InDisplay(
            "area-of-unplaced-part-never-highlighted",
            "11.2",
            "The chart layer skips a part with no geometry, so the area that such a part affects is never highlighted.",
            new DisplayRules
            {
                IsHighlighted = (row, part) =>
                    row.IsHighlighted(part) && row.Dataset.Parts[part - 1].Geometry.Count > 0,
            }
        ),
        FaultyReceiver.InRestart(
            "stored-catalogue-overwritten-by-next-set",
            "9.2.1",
            "Every set is unpacked into one folder, so a restart loads only what the last CATALOG.XML lists.",
            (journal, _) => WithoutEarlierSets(journal)
        ),
        FaultyReceiver.InFilter(
            "index-queried-without-the-buffer",
            "11.1.2",
            "The spatial index is asked for the route's own box, so a hazard in the buffer beyond it is hidden.",
            WithinBoxOfRoute
        ),
    ];

    private static bool IsNumberViewed(DisplayRow row) =>
        (row.Request.Viewed ?? []).Any(id => id.Number == row.Dataset.Id.Number && id.Year == row.Dataset.Id.Year);

    private static IEnumerable<ReceiveRequest> WithoutEarlierSets(IReadOnlyList<ReceiveRequest> journal)
    {
        var lastSet = journal.LastOrDefault(IsExchangeSet);
        return journal.Where(delivery => !IsExchangeSet(delivery) || delivery == lastSet);
    }

    private static bool IsExchangeSet(ReceiveRequest delivery) =>
        delivery.Files.Any(file => InputSets.Marks(file.Path));

    private static Func<Dataset, bool> WithinBoxOfRoute(IReadOnlyList<Shape> route, double buffer)
    {
        var filter = new RouteFilter(route, buffer);
        var routeBox = BoxOf(route);
        return warning =>
        {
            var box = BoxOf(RouteFilter.ShapesOf(warning));
            var isCandidate = box.IsNull || box.Intersects(routeBox);
            return isCandidate && filter.Concerns(warning);
        };
    }

    private static Envelope BoxOf(IEnumerable<Shape> shapes) =>
        Bounds.Of(shapes) is { } box ? new Envelope(box.West, box.East, box.South, box.North) : new Envelope();

    private sealed class VertexPickingReceiver : ConfigurableReceiver
    {
        public override DisplayReply Display(DisplayRequest request)
        {
            var reply = base.Display(request);
            if (request.Pick is not { } cursor || reply.Picked is not { } picked)
            {
                return reply;
            }

            var hits = Receiver
                .InForce(request.Now)
                .Where(warning => ReferenceDisplay.IsUnderCursor(warning.Parts.Select(WithLinesAsVertices), cursor))
                .Select(warning => warning.Id.ToMessageId());
            return reply with { Picked = [.. picked.Intersect(hits)] };
        }

        private static NavwarnPart WithLinesAsVertices(NavwarnPart part) =>
            part with
            {
                Geometry = [.. part.Geometry.SelectMany(Pickable)],
            };

        private static IEnumerable<Shape> Pickable(Shape shape) =>
            shape is CurveShape ? shape.Positions.Select(vertex => new PointShape(vertex)) : [shape];
    }
}
