using System.Buffers;
using System.Globalization;
using S124.Geometry;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Reads <c>gml:pos</c> and <c>gml:posList</c>. The latitude comes first (PS 6.2), however EPSG 4326 is spelt.
/// </summary>
internal sealed class PositionReader(ReadContext context, string? agency)
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(Element.Whitespace);

    private readonly Element? envelope = context.Tree.Root!.Child("boundedBy")?.Child("Envelope");
    private bool? producerSwapsAxes;

    /// <exception cref="BadGeometryException">The text is not a list of positions on the earth.</exception>
    public Position[] Read(Element element)
    {
        var numbers = Numbers(element)
            ?? throw new BadGeometryException(
                element,
                $"{element.Name} is {Quote.Of(element.Value)}, which is not a list of numbers"
            );
        var dimension = HasHeights(element) ? 3 : 2;
        var isWholePositions = numbers.Count > 0 && numbers.Count % dimension == 0;
        if (!isWholePositions || (element.Name == "pos" && numbers.Count != dimension))
        {
            throw new BadGeometryException(
                element,
                $"{element.Name} has {numbers.Count} numbers, and each position needs {dimension}"
            );
        }

        if (dimension == 3)
        {
            context.Note(
                DeviationKind.ReferenceSystem,
                element,
                "Positions have a third coordinate, which is left out.",
                found: "3",
                wanted: "2"
            );
        }

        var latitudeAt = LongitudeIsFirst(element) ? 1 : 0;
        var positions = new Position[numbers.Count / dimension];
        for (var index = 0; index < positions.Length; index++)
        {
            var start = index * dimension;
            var position = new Position(numbers[start + latitudeAt], numbers[start + 1 - latitudeAt]);
            positions[index] = position;
            if (Math.Abs(position.Latitude) > 90 || Math.Abs(position.Longitude) > 180)
            {
                throw new BadGeometryException(
                    element,
                    FormattableString.Invariant(
                        $"latitude {position.Latitude}, longitude {position.Longitude} is not on the earth"
                    )
                );
            }
        }

        return positions;
    }

    private static List<double>? Numbers(Element element) => element.Numbers ??= Parse(element.Text);

    private static List<double>? Parse(ReadOnlySpan<char> text)
    {
        var numbers = new List<double>(text.Length / 8);
        foreach (var range in text.SplitAny(Separators))
        {
            if (text[range].IsEmpty)
            {
                continue;
            }

            if (
                !double.TryParse(text[range], NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                || !double.IsFinite(number)
            )
            {
                return null;
            }

            numbers.Add(number);
        }

        return numbers;
    }

    /// <summary>
    /// The nearest element that states an attribute of the reference system: this one, a geometry or feature around it,
    /// or the dataset's envelope.
    /// </summary>
    private Element? ElementStating(Element element, string attribute)
    {
        for (var holder = element; holder?.Parent is not null; holder = holder.Parent)
        {
            if (holder.Attribute(attribute) is not null)
            {
                return holder;
            }

            if (
                holder.Children is [{ Name: "boundedBy", Children: [var own] }, ..]
                && own.Attribute(attribute) is not null
            )
            {
                return own;
            }
        }

        return envelope?.Attribute(attribute) is null ? null : envelope;
    }

    /// <summary>EPSG 4979 is WGS 84 with a height, so it implies the dimension.</summary>
    private bool HasHeights(Element element) =>
        Stated(element, "srsDimension") is { } dimension
            ? dimension == "3"
            : Stated(element, "srsName") is [.., '/' or ':' or '#', '4', '9', '7', '9'];

    private string? Stated(Element element, string attribute) =>
        ElementStating(element, attribute)?.Attribute(attribute)!.Trim();

    private bool LongitudeIsFirst(Element element)
    {
        var holder = ElementStating(element, "srsName");
        var name = holder?.Attribute("srsName")!.Trim();
        if (name is not null && name.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase))
        {
            context.Note(
                DeviationKind.AxisOrder,
                holder!,
                "The reference system is CRS84, so positions are read with the longitude first.",
                found: name,
                wanted: ShapeWriter.Wgs84
            );
            return true;
        }

        if (name is not (null or [.., '/' or ':' or '#', '4', '3', '2', '6']))
        {
            context.Note(
                DeviationKind.ReferenceSystem,
                holder!,
                $"The reference system is {Quote.Of(name)}. Positions are read as if on WGS 84.",
                found: name,
                wanted: ShapeWriter.Wgs84
            );
            context.DoubtPlaceForLastNote();
        }

        producerSwapsAxes ??= context.Edition is Edition.Edition10 or Edition.Edition15 && ProducerSwapsAxes();
        if (producerSwapsAxes.Value)
        {
            context.Note(
                DeviationKind.AxisOrder,
                element,
                "This producer's positions give the longitude first, and are read so.",
                found: "longitude, latitude",
                wanted: "latitude, longitude"
            );
            context.DoubtPlaceForLastNote();
        }

        return producerSwapsAxes.Value;
    }

    /// <summary>
    /// Before 2.0.0 some producers put the longitude first under EPSG 4326. That shows when a first value is no
    /// latitude. The Canadian Coast Guard's Atlantic positions are in range either way, but all of Canada is north and
    /// west.
    /// </summary>
    private bool ProducerSwapsAxes()
    {
        var pairs = context
            .Tree.Elements.Where(element => element.Name is "pos" or "posList")
            .SelectMany(element => (Numbers(element) ?? []).Chunk(2))
            .Where(pair => pair.Length == 2)
            .ToList();
        if (pairs.Exists(pair => Math.Abs(pair[1]) > 90))
        {
            return false;
        }

        var firstIsNoLatitude = pairs.Exists(pair => Math.Abs(pair[0]) > 90);
        var isWestThenNorth = pairs.TrueForAll(pair => pair[0] < 0 && pair[1] > 0);
        return firstIsNoLatitude || (agency?.Trim() == "Canadian Coast Guard" && isWestThenNorth);
    }
}
