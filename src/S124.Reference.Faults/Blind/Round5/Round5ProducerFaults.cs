using System.Globalization;
using S124.Adapters;
using S124.Geometry;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round5;

internal static class Round5ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "bulletin-query-lacks-brackets",
            "8.1.3",
            "AND binds before OR in the query, so a bulletin lists a cancelled warning whose expiry is still to come.",
            new ProducerRules
            {
                Lists = (warning, now) =>
                    warning.IsListedAt(now) || (warning.IsCancelled && warning.Dataset.Preamble.CancellationDate > now),
            }
        ),
        FaultyProducer.InProducer(
            "coordinates-in-six-significant-digits",
            "8.8",
            "Coordinates are written with a stream's default of six digits, which moves a position by up to 55 m.",
            new ProducerRules
            {
                Amend = dataset =>
                    dataset.WithPositions(at => new Position(InSixDigits(at.Latitude), InSixDigits(at.Longitude))),
            }
        ),
        FaultyProducer.InProducer(
            "language-codes-sorted-without-texts",
            "4.4",
            "The language codes are sorted and their texts are not, so a Danish text is labelled as English.",
            new ProducerRules
            {
                Hears = order =>
                    order.Warning is { } content
                        ? order with
                        {
                            Warning = content with { Text = WithSortedCodes(content.Text) },
                        }
                        : order,
            }
        ),
        FaultyProducer.InProducer(
            "boundary-sorted-by-bearing",
            "8.8",
            "A boundary is made clockwise by sorting its corners round their mean, which redraws an area with a bay.",
            new ProducerRules
            {
                Hears = order =>
                    order.WithFigures(figure =>
                        figure is { Kind: "area", Positions.Count: >= 4 }
                            ? figure with
                            {
                                Positions = SortedByBearing(figure.Positions),
                            }
                            : figure
                    ),
            }
        ),
        FaultyProducer.InProducer(
            "figures-keyed-by-first-position",
            "8.8",
            "Figures are kept in a map by their first position, so a wreck and the circle round it become one figure.",
            new ProducerRules
            {
                Hears = order =>
                    order.Warning is { } content
                        ? order with
                        {
                            Warning = content with
                            {
                                Geometry = [.. content.Geometry.DistinctBy(figure => figure.Positions[0])],
                            },
                        }
                        : order,
            }
        ),
    ];

    private static double InSixDigits(double degrees) =>
        double.Parse(degrees.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static Dictionary<string, string> WithSortedCodes(IReadOnlyDictionary<string, string> texts) =>
        texts.Keys.Order(StringComparer.Ordinal).Zip(texts.Values).ToDictionary();

    /// <summary>The ring keeps its start.</summary>
    private static List<LatLon> SortedByBearing(IReadOnlyList<LatLon> ring)
    {
        var corners = ring.Skip(1).ToList();
        var mean = new LatLon(corners.Average(corner => corner.Lat), corners.Average(corner => corner.Lon));
        var between = corners.SkipLast(1).OrderBy(corner => (Bearing(corner) - Bearing(ring[0]) + Math.Tau) % Math.Tau);
        return [ring[0], .. between, ring[^1]];

        double Bearing(LatLon corner) => Math.Atan2(corner.Lon - mean.Lon, corner.Lat - mean.Lat);
    }
}
