using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Geometry.Topology;
using S124.Gml;
using S124.Xml;

namespace S124.Checks.Geometry;

/// <summary>Where geometry may lie: on the Earth, and inside the envelopes that are stated for it.</summary>
internal sealed class ExtentChecks : IChecks
{
    private static readonly Check OutOfRange = new(
        "100_0183",
        Severity.Error,
        "PS 6.2",
        "A latitude must lie from -90 to 90, and a longitude from -180 to 180."
    )
    {
        Name = "coordinate-out-of-range",
    };

    private static readonly Check Outside = new(
        "outside-envelope",
        Severity.Warning,
        "2019 draft, check 100",
        "Geometry should be COVERED_BY the envelope of its dataset, and by that of its feature."
    )
    {
        Note =
            "An arc counts with its true extent. It may stand out by 1% of its radius, "
            + "which allows for an envelope worked out on a sphere.",
    };

    /// <summary>The box in the <c>boundedBy</c> of a dataset or a feature, if it has one that can be used.</summary>
    public static Bounds? Envelope(Element holder, PositionReader positions, Findings findings)
    {
        if (
            holder.Child("boundedBy")?.Child("Envelope") is not { } envelope
            || Corner(envelope.Child("lowerCorner"), positions, findings) is not { } lower
            || Corner(envelope.Child("upperCorner"), positions, findings) is not { } upper
        )
        {
            return null;
        }

        if (lower.Latitude > upper.Latitude || lower.Longitude > upper.Longitude)
        {
            findings.Add(
                Outside,
                envelope.Line,
                "The envelope is inside out, or crosses 180°.",
                $"{lower.Text} to {upper.Text}",
                "the south-west corner, then the north-east",
                lower
            );
            return null;
        }

        return new(lower.Latitude, lower.Longitude, upper.Latitude, upper.Longitude);
    }

    /// <summary>
    /// A box covers a shape exactly when it covers the shape's bounds, so COVERED_BY needs no matrix here.
    /// </summary>
    /// <param name="outline">A trace of the shape's first curve, if it has one.</param>
    public static bool IsInside(
        Shape shape,
        ChartedCurve? outline,
        Element element,
        Bounds? envelope,
        Findings findings
    )
    {
        if (envelope is not { } box || (shape is PointShape point && Excess(point.Position, box) == 0))
        {
            return true;
        }

        var furthest = outline is null
            ? shape.Positions.First()
            : outline.Positions.MaxBy(position => Excess(position, box));
        if (Excess(furthest, box) <= (outline?.Curve.Segments.Max(Tolerance) ?? 0))
        {
            return true;
        }

        furthest = new(Math.Round(furthest.Latitude, 7), Math.Round(Wgs84.Wrap(furthest.Longitude), 7));
        var wanted =
            $"a position from {new Position(box.South, box.West).Text} to {new Position(box.North, box.East).Text}";
        findings.Add(
            Outside,
            element.Line,
            $"The {element.Name} reaches outside the envelope.",
            furthest.Text,
            wanted,
            furthest
        );
        return false;
    }

    /// <summary>Reports the positions that the reader refused for their range.</summary>
    public static void Ranges(DatasetFile file, PositionReader positions, Findings findings)
    {
        foreach (var element in file.Tree.Elements.Where(element => element.Name is "pos" or "posList"))
        {
            Read(element, positions, findings);
        }
    }

    private static Position? Corner(Element? corner, PositionReader positions, Findings findings) =>
        corner is not null && Read(corner, positions, findings) is [var position] ? position : null;

    private static Position[] Read(Element element, PositionReader positions, Findings findings)
    {
        try
        {
            return positions.Read(element);
        }
        catch (BadGeometryException)
        {
            foreach (var position in Coordinates.Of(element).Where(position => !position.IsInRange).Take(1))
            {
                var hint = new Position(position.Longitude, position.Latitude).IsInRange
                    ? " It would be with its axes swapped: the latitude comes first."
                    : "";
                var found = FormattableString.Invariant(
                    $"latitude {position.Latitude}, longitude {position.Longitude}"
                );
                findings.Add(
                    OutOfRange,
                    element.Line,
                    $"A position of {element.Name} is not on the Earth.{hint}",
                    found,
                    "a latitude within ±90 and a longitude within ±180"
                );
            }

            return [];
        }
    }

    /// <summary>About how far a position is outside a box, in metres. 180° E and 180° W are one meridian.</summary>
    private static double Excess(Position position, Bounds box)
    {
        double Beyond(double longitude) => Math.Max(0, Math.Max(box.West - longitude, longitude - box.East));
        var east = Math.Min(
            Beyond(position.Longitude),
            Beyond(position.Longitude - Math.CopySign(360, position.Longitude))
        );
        var north = Math.Max(0, Math.Max(box.South - position.Latitude, position.Latitude - box.North));
        var scale = east > 0 ? Wgs84.SinCos(position.Latitude).Cos : 0;
        return Math.Max(north, east * scale) * Wgs84.LongestDegree;
    }

    /// <summary>How many metres a segment may stand out of an envelope.</summary>
    private static double Tolerance(Segment segment) => segment.Reach > 0 ? 0.1 + (0.01 * segment.Reach) : 1e-6;
}
