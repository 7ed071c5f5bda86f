using S124.Geometry;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>The positions in a warning's text against its geometry.</summary>
internal sealed class TextPositionChecks : IInspector<DatasetFile>
{
    private const double NearMiles = 5;

    private static readonly Check Far = new("text-position-far", Severity.Warning, "PS 4.2, 8.12", "A position in the text should lie at the dataset's geometry.")
    {
        Note = "It fires more than 5 nautical miles outside the box around each geometry. Where the text says that something has moved, one near position is enough.",
    };

    private static readonly Check Swapped = new(
        "text-position-swapped", Severity.Warning, "PS 6.2", "The geometry should not be the text's position with latitude and longitude exchanged.");

    public void Inspect(DatasetFile file, Findings findings)
    {
        List<Box>? boxes = null;
        foreach (var element in file.Reading.Shapes.Count == 0 ? [] : file.Tree.Elements)
        {
            if (element.Name == "text" && element.Parent!.Name == "information" && WarningText.Positions(element.Text) is { Count: > 0 } positions)
            {
                Compare(element, positions, boxes ??= [.. file.Reading.Shapes.Select(found => Box.Around(found.Shape))], findings);
            }
        }
    }

    private static void Compare(Element text, List<(Position Position, string Written)> positions, List<Box> boxes, Findings findings)
    {
        foreach (var (position, written) in positions)
        {
            var (miles, nearest) = Nearest(position, boxes);
            if (miles <= NearMiles || (text.Text.Contains("MOVED", StringComparison.OrdinalIgnoreCase) && AnyIsNear(positions, boxes)))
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
                    position);
            }
            else
            {
                findings.Add(
                    Far,
                    text.Line,
                    $"The text's {written} is {miles:N0} NM from the geometry.",
                    $"geometry at {nearest.Latitude:0.####} {nearest.Longitude:0.####}",
                    wanted,
                    position);
            }
        }
    }

    private static bool AnyIsNear(List<(Position Position, string Written)> positions, List<Box> boxes) =>
        positions.Exists(each => Nearest(each.Position, boxes).Miles <= NearMiles);

    private static (double Miles, Position At) Nearest(Position position, List<Box> boxes)
    {
        var best = (Miles: double.MaxValue, At: position);
        for (var index = 0; index < boxes.Count && best.Miles > NearMiles; index++)
        {
            var box = boxes[index];
            var longitude = position.Longitude + (360 * Math.Round((((box.West + box.East) / 2) - position.Longitude) / 360));
            var at = new Position(Math.Clamp(position.Latitude, box.South, box.North), Math.Clamp(longitude, box.West, box.East));
            best = Miles(position, at) is var miles && miles < best.Miles ? (miles, at) : best;
        }

        return best;
    }

    /// <summary>On a sphere, which is within half a percent.</summary>
    private static double Miles(Position from, Position to)
    {
        var (first, second) = (double.DegreesToRadians(from.Latitude), double.DegreesToRadians(to.Latitude));
        var cosine = (Math.Sin(first) * Math.Sin(second)) + (Math.Cos(first) * Math.Cos(second) * Math.Cos(double.DegreesToRadians(to.Longitude - from.Longitude)));
        return double.RadiansToDegrees(Math.Acos(Math.Clamp(cosine, -1, 1))) * 60;
    }

    /// <summary>A generous box: an arc counts as its whole circle, since the text gives its centre.</summary>
    private readonly record struct Box(double South, double West, double North, double East)
    {
        public static Box Around(Shape shape)
        {
            if (shape is PointShape point)
            {
                return About(point.Position, 0);
            }

            var box = new Box(90, 180, -90, -180);
            foreach (var segment in ((shape as SurfaceShape)?.Exterior ?? (CurveShape)shape).Segments.AsSpan())
            {
                switch (segment)
                {
                    case ArcByCentre arc:
                        box = box.With(About(arc.Centre, Math.Abs(arc.RadiusMetres) / 1852));
                        break;
                    case ArcByPoints arc:
                        box = box.With(About(arc.Through, Math.Max(Miles(arc.Through, arc.Start), Miles(arc.Through, arc.End))));
                        break;
                    case RhumbLine line:
                        foreach (var position in line.Positions.AsSpan())
                        {
                            box = box.With(new Box(position.Latitude, position.Longitude, position.Latitude, position.Longitude));
                        }

                        break;
                }
            }

            return box.South <= box.North ? box : new Box(-90, -180, 90, 180);
        }

        private static Box About(Position centre, double miles)
        {
            var (tall, wide) = (miles / 60, Math.Min(180, miles / 60 / Math.Max(1e-9, Math.Cos(double.DegreesToRadians(centre.Latitude)))));
            return new Box(centre.Latitude - tall, centre.Longitude - wide, centre.Latitude + tall, centre.Longitude + wide);
        }

        private Box With(Box other) => new(Math.Min(South, other.South), Math.Min(West, other.West), Math.Max(North, other.North), Math.Max(East, other.East));
    }
}
