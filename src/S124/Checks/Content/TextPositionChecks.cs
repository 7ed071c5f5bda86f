using S124.Broadcasts.Phrases;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>The positions in a warning's text against its geometry.</summary>
internal sealed class TextPositionChecks : IInspector<DatasetFile>
{
    private const double NearMiles = 5;

    private static readonly Check Far = new(
        "text-position-far",
        Severity.Warning,
        "PS 4.2, 8.12",
        "A position in the text should lie at the dataset's geometry."
    )
    {
        Note =
            "It fires more than 5 nautical miles outside the box around each geometry. "
            + "Where the text says that something has moved, one near position is enough.",
    };

    private static readonly Check Swapped = new(
        "text-position-swapped",
        Severity.Warning,
        "PS 6.2",
        "The geometry should not be the text's position with latitude and longitude exchanged."
    );

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (file.Reading.Shapes.Count == 0)
        {
            return;
        }

        Boxes? boxes = null;
        foreach (var element in file.Tree.Elements)
        {
            if (WarningText.IsProse(element) && PositionText.In(element.Text) is { Count: > 0 } positions)
            {
                boxes ??= new Boxes([.. file.Reading.Shapes.Select(found => Around(found.Shape))]);
                Compare(element, positions, boxes, findings);
            }
        }
    }

    private static void Compare(Element text, List<WrittenPosition> positions, Boxes boxes, Findings findings)
    {
        bool? hasMoved = null;
        foreach (var (position, _, written) in positions)
        {
            var (miles, nearest) = Nearest(position, boxes);
            if (miles <= NearMiles)
            {
                continue;
            }

            hasMoved ??= PositionText.TellsOfMove(text.Text) && AnyIsNear(positions, boxes);
            if (hasMoved.Value)
            {
                continue;
            }

            var wanted = $"geometry at {position.Latitude:0.####} {position.Longitude:0.####}";
            var (swappedMiles, swapped) = Nearest(new Position(position.Longitude, position.Latitude), boxes);
            if (swappedMiles <= NearMiles)
            {
                findings.Add(
                    Swapped,
                    text.Line,
                    $"The geometry is the text's {written} with the longitude first.",
                    $"geometry at {swapped.Latitude:0.####} {swapped.Longitude:0.####}",
                    wanted,
                    position
                );
            }
            else
            {
                findings.Add(
                    Far,
                    text.Line,
                    $"The text's {written} is {miles:N0} NM from the geometry.",
                    $"geometry at {nearest.Latitude:0.####} {nearest.Longitude:0.####}",
                    wanted,
                    position
                );
            }
        }
    }

    private static bool AnyIsNear(List<WrittenPosition> positions, Boxes boxes) =>
        positions.Exists(each => Nearest(each.Position, boxes).Miles <= NearMiles);

    private static (double Miles, Position At) Nearest(Position position, Boxes boxes)
    {
        var best = (Miles: double.MaxValue, At: position);
        for (var step = 0; step < boxes.All.Count; step++)
        {
            var index = (boxes.LastNear + step) % boxes.All.Count;
            var box = boxes.All[index];
            var degreesNorthOrSouth = Math.Max(box.South - position.Latitude, position.Latitude - box.North);
            if (60 * degreesNorthOrSouth > best.Miles)
            {
                continue;
            }

            var middle = (box.West + box.East) / 2;
            var turnsToBox = Math.Round((middle - position.Longitude) / 360);
            var longitude = position.Longitude + (360 * turnsToBox);
            var at = new Position(
                Math.Clamp(position.Latitude, box.South, box.North),
                Math.Clamp(longitude, box.West, box.East)
            );
            var miles = Miles(position, at);
            if (miles <= NearMiles)
            {
                boxes.LastNear = index;
                return (miles, at);
            }

            if (miles < best.Miles)
            {
                best = (miles, at);
            }
        }

        return best;
    }

    /// <summary>The distance on a sphere, which is within half a percent of that on the ellipsoid.</summary>
    private static double Miles(Position from, Position to)
    {
        var first = double.DegreesToRadians(from.Latitude);
        var second = double.DegreesToRadians(to.Latitude);
        var cosine =
            (Math.Sin(first) * Math.Sin(second))
            + (Math.Cos(first) * Math.Cos(second) * Math.Cos(double.DegreesToRadians(to.Longitude - from.Longitude)));
        return double.RadiansToDegrees(Math.Acos(Math.Clamp(cosine, -1, 1))) * 60;
    }

    /// <summary>A generous box: an arc counts as its whole circle, since the text gives its centre.</summary>
    private static Bounds Around(Shape shape) =>
        shape is PointShape point
            ? About(point.Position, 0)
            : shape.Curves.First().Segments.Select(Around).Aggregate((all, one) => all.Union(one));

    private static Bounds Around(Segment segment) =>
        segment switch
        {
            ArcByCentre arc => About(arc.Centre, arc.RadiusMetres / Wgs84.NauticalMile),
            ArcByPoints arc => About(arc.Through, Math.Max(Miles(arc.Through, arc.Start), Miles(arc.Through, arc.End))),
            GeodesicLine => Holding(Tracer.Trace(new CurveShape([segment]), toleranceMetres: 100).Select(Position.Of)),
            _ => Holding(segment.ControlPoints),
        };

    private static Bounds Holding(IEnumerable<Position> positions) =>
        positions
            .Select(at => new Bounds(at.Latitude, at.Longitude, at.Latitude, at.Longitude))
            .Aggregate((all, one) => all.Union(one));

    private static Bounds About(Position centre, double miles)
    {
        var cosine = Math.Max(1e-9, Math.Cos(double.DegreesToRadians(centre.Latitude)));
        var halfHeight = miles / 60;
        var halfWidth = Math.Min(180, halfHeight / cosine);
        return new Bounds(
            centre.Latitude - halfHeight,
            centre.Longitude - halfWidth,
            centre.Latitude + halfHeight,
            centre.Longitude + halfWidth
        );
    }

    /// <summary>The box round each geometry of a dataset, in the order of the file.</summary>
    private sealed record Boxes(List<Bounds> All)
    {
        /// <summary>Where the next search starts, since texts and geometry mostly come in the same order.</summary>
        public int LastNear { get; set; }
    }
}
