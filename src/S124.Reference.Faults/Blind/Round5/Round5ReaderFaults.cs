using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round5;

internal static class Round5ReaderFaults
{
    private static readonly XName Href = XName.Get("href", "http://www.w3.org/1999/xlink");

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReader.InBytes(
            "hour-24-wraps-within-its-day",
            "6.2.2",
            "The hour is taken modulo 24 with no carry, so the schema's 24:00:00 is read a day early.",
            bytes =>
                Encoding.UTF8.GetBytes(
                    Regex.Replace(
                        Encoding.UTF8.GetString(bytes),
                        @"((?:cancellationDate|publicationTime)>\s*[-0-9]+T)24:",
                        "${1}00:"
                    )
                )
        ),
        FaultyReader.InDocument(
            "reversed-curve-keeps-order-of-segments",
            "8.8",
            "A negative orientation turns each segment of a curve round, and leaves the segments in their order.",
            KeepOrderOfSegments
        ),
        FaultyReader.InDocument(
            "linked-geometry-taken-from-table-once",
            "8.8",
            "A geometry leaves the table when a link is resolved, so a second feature that shares it has none.",
            RemoveRepeatedLinks
        ),
        FaultyReader.InModel(
            "affected-areas-attached-to-last-part",
            "4.3",
            "Deferred links capture the variable of the loop over parts, so the last part gets every affected area.",
            WithAreasOnLastPart
        ),
        FaultyReader.InModel(
            "chart-dates-a-day-early-in-the-west",
            "5.4.1",
            "The date of a chart is parsed as midnight UTC and printed in a western zone, which gives the day before.",
            dataset =>
                dataset with
                {
                    Preamble = dataset.Preamble with
                    {
                        AffectedChartPublications = [.. dataset.Preamble.AffectedChartPublications.Select(DayEarlier)],
                    },
                }
        ),
        FaultyReader.InModel(
            "uncertainty-read-as-whole-metres",
            "8.8",
            "The uncertainty of a position goes through the parser of integers, which stops at the decimal point.",
            dataset =>
                dataset.WithShapes(shape =>
                    shape.Quality is { UncertaintyFixed: { } metres } quality
                        ? shape with
                        {
                            Quality = quality with { UncertaintyFixed = decimal.Truncate(metres) },
                        }
                        : shape
                )
        ),
    ];

    /// <summary>A file that is no XML, or in which nothing changes, reaches the reader as it came.</summary>
    private static void KeepOrderOfSegments(XDocument tree)
    {
        var links = tree.Descendants()
            .Where(element => element.Name.LocalName == "baseCurve")
            .Where(element => element.Parent?.Attribute("orientation")?.Value == "-");
        foreach (var link in links.ToList())
        {
            var curve = link.Elements().FirstOrDefault() ?? TargetOf(link, tree);
            var segments = curve?.Elements().FirstOrDefault(element => element.Name.LocalName == "segments");
            if (curve is not null && segments?.Elements().Count() > 1)
            {
                var reversed = new XElement(segments.Name, segments.Elements().Reverse());
                link.ReplaceAll(new XElement(curve.Name, curve.Elements().Except([segments]), reversed));
            }
        }
    }

    private static XElement? TargetOf(XElement link, XDocument tree) =>
        tree.Descendants()
            .Attributes()
            .FirstOrDefault(id => id.Name.LocalName == "id" && $"#{id.Value}" == link.Attribute(Href)?.Value)
            ?.Parent;

    private static void RemoveRepeatedLinks(XDocument tree) =>
        tree.Descendants()
            .Where(element => element.Parent?.Name.LocalName == "geometry" && !element.HasElements)
            .Attributes(Href)
            .GroupBy(link => link.Value)
            .SelectMany(links => links.Skip(1))
            .Select(link => link.Parent)
            .Remove();

    private static Dataset WithAreasOnLastPart(Dataset dataset)
    {
        if (dataset.Parts.Count < 2)
        {
            return dataset;
        }

        var earlier = dataset.Parts.SkipLast(1).Select(part => part with { AreasAffected = [] });
        var last = dataset.Parts[^1] with { AreasAffected = [.. dataset.Parts.SelectMany(part => part.AreasAffected)] };
        return dataset with { Parts = [.. earlier, last] };
    }

    private static AffectedChartPublications DayEarlier(AffectedChartPublications item)
    {
        if (item.ChartAffected is not { } chart)
        {
            return item;
        }

        var shifted = chart with
        {
            EditionDate = chart.EditionDate.AddDays(-1),
            LastNoticeDate = chart.LastNoticeDate?.AddDays(-1),
        };
        return item with { ChartAffected = shifted };
    }
}
