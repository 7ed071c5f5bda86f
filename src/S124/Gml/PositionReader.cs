using System.Globalization;
using S124.Geometry;
using S124.Xml;

namespace S124.Gml;

/// <summary>Reads <c>gml:pos</c> and <c>gml:posList</c>. The latitude comes first (PS 6.2), however EPSG 4326 is spelt.</summary>
internal sealed class PositionReader(ReadContext reading, string? agency)
{
    private readonly Element? envelope = reading.Tree.Root!.Child("boundedBy")?.Child("Envelope");
    private bool? producerSwapsAxes;

    /// <exception cref="BadGeometryException">The text is not a list of positions on the earth.</exception>
    public Position[] Read(Element element)
    {
        var numbers = Numbers(element)
            ?? throw new BadGeometryException(
                element,
                $"{element.Name} is {Quote.Of(element.Value)}, which is not a list of numbers"
            );
        var dimension = Stating(element, "srsDimension")?.Attribute("srsDimension")!.Trim() == "3" ? 3 : 2;
        if (
            numbers.Count == 0
            || numbers.Count % dimension != 0
            || (element.Name == "pos" && numbers.Count != dimension)
        )
        {
            throw new BadGeometryException(
                element,
                $"{element.Name} has {numbers.Count} numbers, and each position needs {dimension}"
            );
        }

        if (dimension == 3)
        {
            reading.Note(
                DeviationKind.ReferenceSystem,
                element,
                "Positions have a third coordinate, which is left out.",
                "3",
                "2"
            );
        }

        var latitudeAt = LongitudeIsFirst(element) ? 1 : 0;
        var positions = new Position[numbers.Count / dimension];
        for (var index = 0; index < positions.Length; index++)
        {
            var position = positions[index] = new(
                numbers[(index * dimension) + latitudeAt],
                numbers[(index * dimension) + 1 - latitudeAt]
            );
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

    private static List<double>? Numbers(Element element)
    {
        var numbers = new List<double>();
        var text = element.Text.AsSpan();
        foreach (var range in text.SplitAny(Element.Whitespace))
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

    /// <summary>The nearest element that states an attribute of the reference system: this one, a geometry or feature around it, or the dataset's envelope.</summary>
    private Element? Stating(Element element, string attribute)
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

    private bool LongitudeIsFirst(Element element)
    {
        var holder = Stating(element, "srsName");
        var name = holder?.Attribute("srsName")!.Trim();
        if (name is not null && name.EndsWith("CRS84", StringComparison.OrdinalIgnoreCase))
        {
            reading.Note(
                DeviationKind.AxisOrder,
                holder!,
                "The reference system is CRS84, so positions are read with the longitude first.",
                name,
                ShapeWriter.Wgs84
            );
            return true;
        }

        if (name is not (null or [.., '/' or ':' or '#', '4', '3', '2', '6']))
        {
            reading.Note(
                DeviationKind.ReferenceSystem,
                holder!,
                $"The reference system is {Quote.Of(name)}. Positions are read as if on WGS 84.",
                name,
                ShapeWriter.Wgs84
            );
        }

        producerSwapsAxes ??= reading.Edition is Edition.Edition10 or Edition.Edition15 && ProducerSwapsAxes();
        if (producerSwapsAxes.Value)
        {
            reading.Note(
                DeviationKind.AxisOrder,
                element,
                "This producer's positions give the longitude first, and are read so.",
                "longitude, latitude",
                "latitude, longitude"
            );
        }

        return producerSwapsAxes.Value;
    }

    /// <summary>
    /// Before 2.0.0 some producers put the longitude first under EPSG 4326. That shows when a first value is no latitude.
    /// The Canadian Coast Guard's Atlantic positions are in range either way, but all of Canada is north and west.
    /// </summary>
    private bool ProducerSwapsAxes()
    {
        var pairs = reading
            .Tree.Elements.Where(element => element.Name is "pos" or "posList")
            .SelectMany(element => (Numbers(element) ?? []).Chunk(2))
            .Where(pair => pair.Length == 2)
            .ToList();
        return pairs.TrueForAll(pair => Math.Abs(pair[1]) <= 90)
            && (
                pairs.Exists(pair => Math.Abs(pair[0]) > 90)
                || (agency?.Trim() == "Canadian Coast Guard" && pairs.TrueForAll(pair => pair[0] < 0 && pair[1] > 0))
            );
    }
}

/// <summary>Abandons one geometry. <see cref="ShapeReader"/> turns it into a deviation.</summary>
internal sealed class BadGeometryException(Element at, string reason) : Exception(reason)
{
    public Element At { get; } = at;
}
