using System.Text.RegularExpressions;
using S124.Broadcasts.Phrases;
using S124.Geometry;

namespace S124.Broadcasts;

/// <summary>The geometry that a message states. A place that would have to be guessed gets a remark instead.</summary>
internal static partial class MessageShapes
{
    public static List<Shape> Of(string text, List<Remark> remarks) =>
        [.. PlaceText.In(text).SelectMany(place => ShapesOf(place, remarks)).Distinct()];

    private static IEnumerable<Shape> ShapesOf(WrittenPlace place, List<Remark> remarks)
    {
        var positions = place.Positions.OfType<Position>().ToList();
        var isDamaged = positions.Count < place.Positions.Count;
        var isOutline = place.Cue.Kind is PlaceKind.Line or PlaceKind.Area;
        var (shapes, cause) = place.Cue.Kind switch
        {
            _ when isDamaged && isOutline => new Drawing([], RemarkCause.DamagedPosition),
            PlaceKind.Area when BoundaryInWordsPattern().IsMatch(place.Following) => new([], RemarkCause.OpenOutline),
            PlaceKind.OpenArea => new([], RemarkCause.OpenOutline),
            PlaceKind.Area => Outlines.Area(positions),
            PlaceKind.Line => Line(place, positions),
            PlaceKind.Circle => Circles(place, positions),
            PlaceKind.Offset => new([], RemarkCause.Offset),
            _ when !isDamaged && ReturnsToStart(positions) => Outlines.Area(positions),
            _ => Points(positions),
        };
        cause = isDamaged ? RemarkCause.DamagedPosition : cause;
        if (cause is not null)
        {
            remarks.Add(new Remark(cause.Value, place.Written));
        }

        return shapes;
    }

    private static bool ReturnsToStart(List<Position> positions) =>
        positions.Count > 3 && positions[0] == positions[^1];

    private static Drawing Points(List<Position> positions) =>
        new(
            [.. positions.Select(at => new PointShape(at))],
            positions.Count > 2 ? RemarkCause.UnjoinedPositions : null
        );

    private static Drawing Line(WrittenPlace place, List<Position> positions)
    {
        var line = Outlines.Line(positions);
        return line.Cause is null && place.Cue.Metres > 0 ? line with { Cause = RemarkCause.LineWidth } : line;
    }

    /// <summary>The text does not say which way round a sector runs, and the whole circle holds both.</summary>
    private static Drawing Circles(WrittenPlace place, List<Position> centres)
    {
        var circles = centres.ConvertAll(centre => Outlines.Circle(centre, place.Cue.Metres));
        RemarkCause? sector = SectorPattern().IsMatch(place.Following) ? RemarkCause.Sector : null;
        var cause = circles.Find(circle => circle.Cause is not null)?.Cause ?? sector;
        return new Drawing([.. circles.SelectMany(circle => circle.Shapes)], cause);
    }

    [GeneratedRegex(
        @"^,? (AND|THENCE|THEN|TO|ALONG)\b.*\b(COAST|COASTLINE|SHORE|SHORELINE|ARC|BORDER)\b"
            + @"|^,? THENCE\b(?! TO (THE )?(ORIGIN|BEGINNING|START))",
        Prose.AnyCase
    )]
    private static partial Regex BoundaryInWordsPattern();

    [GeneratedRegex(@"^,? (BETWEEN|FROM|IN SECTOR)\b.*\b(DEGREES|BEARINGS?)\b", Prose.AnyCase)]
    private static partial Regex SectorPattern();
}
