using System.Globalization;
using S124.Geometry;
using S124.Gml;
using S124.Xml;

namespace S124.Routes;

/// <summary>Why the place of a warning is not known for certain. No filter hides such a warning.</summary>
internal static class PlaceDoubt
{
    /// <summary>Envelopes are often rounded, so a position has to be this many degrees outside to raise a doubt.</summary>
    private const double EnvelopeSlack = 1;

    /// <summary>What was guessed or left out in reading the file's geometry, or null if nothing was.</summary>
    public static string? Of(ReadResult read) => Of(read.Deviations) ?? OutsideEnvelope(read);

    public static string? Of(IEnumerable<Deviation> deviations) =>
        deviations.FirstOrDefault(deviation => deviation.PutsPlaceInDoubt)?.ToString().TrimEnd('.');

    /// <summary>Why a shape that was read whole may still cover more than it says, or null.</summary>
    public static string? Of(IEnumerable<Shape> shapes) =>
        shapes.Select(shape => Extent.Of(shape).Doubt).OfType<string>().FirstOrDefault();

    /// <summary>
    /// A position far outside the file's own envelope shows swapped axes, or triples that were read as pairs.
    /// </summary>
    private static string? OutsideEnvelope(ReadResult read)
    {
        var isLongitudeFirst = read.Deviations.Any(deviation => deviation.Kind == DeviationKind.AxisOrder);
        if (isLongitudeFirst || read.Shapes is not [var first, ..] || EnvelopeAround(first.Element) is not { } box)
        {
            return null;
        }

        foreach (var (shape, element) in read.Shapes)
        {
            // The centre of an arc may lie far from the arc itself.
            var hasArc = shape.Curves.SelectMany(curve => curve.Segments).Any(segment => segment is ArcByCentre);
            if (!hasArc && !shape.Positions.All(position => IsNear(position, box)))
            {
                return $"line {element.Line}: The {element.Name} lies far outside the envelope of its dataset";
            }
        }

        return null;
    }

    private static bool IsNear(Position position, Bounds box)
    {
        var isEastOfWest = position.Longitude >= box.West - EnvelopeSlack;
        var isWestOfEast = position.Longitude <= box.East + EnvelopeSlack;
        var crosses180 = box.West > box.East;
        var fitsLongitude = crosses180 ? isEastOfWest || isWestOfEast : isEastOfWest && isWestOfEast;
        var fitsLatitude =
            position.Latitude >= box.South - EnvelopeSlack && position.Latitude <= box.North + EnvelopeSlack;
        return fitsLongitude && fitsLatitude;
    }

    private static Bounds? EnvelopeAround(Element element)
    {
        var root = element;
        while (root.Parent is { } parent)
        {
            root = parent;
        }

        var envelope = root.Child("boundedBy")?.Child("Envelope");
        return
            (Corner(envelope?.Child("lowerCorner")), Corner(envelope?.Child("upperCorner"))) is ({ } lower, { } upper)
            ? new Bounds(South: lower.Latitude, West: lower.Longitude, North: upper.Latitude, East: upper.Longitude)
            : null;
    }

    private static Position? Corner(Element? corner) =>
        corner?.Value.Split(Element.Whitespace, StringSplitOptions.RemoveEmptyEntries) is [var first, var second, ..]
        && double.TryParse(first, CultureInfo.InvariantCulture, out var latitude)
        && double.TryParse(second, CultureInfo.InvariantCulture, out var longitude)
            ? new Position(latitude, longitude)
            : null;
}
