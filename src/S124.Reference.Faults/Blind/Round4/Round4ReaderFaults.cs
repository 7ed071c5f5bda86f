using System.Text;
using System.Text.RegularExpressions;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round4;

internal static class Round4ReaderFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        InText(
            "coordinate-scanner-stops-at-exponent",
            "8.8",
            "The scanner of coordinates knows only signs, digits and the point, so 5.0E-4 is read as 5.",
            text =>
                Regex.Replace(text, @"(?<=<(\w+:)?pos(List)?\b[^<>]*>)[^<]+", numbers =>
                    Regex.Replace(numbers.Value, @"[eE][-+]?\d+", "")
                )
        ),
        InText(
            "text-keeps-last-parser-event",
            "8.4",
            "Each event of characters overwrites the last, so a text loses all up to its last entity.",
            text => Regex.Replace(text, @"(<(?:\w+:)?text>)[^<]*&#?\w+;(?=[^<])", "$1")
        ),
        InText(
            "link-resolved-by-start-of-id",
            "4.3",
            "A link leads to the first object of its kind whose id it starts with, so #p10 leads to p1.",
            WithLinksByPrefix
        ),
        InText(
            "boolean-true-only-as-word",
            "5.4.1",
            "A Boolean is compared with the word true, so the schema's 1 is read as false.",
            text => Regex.Replace(text, @"(?<=<(\w+:)?(intService|noMessageOnHand|textRotation)>\s*)1(?=\s*<)", "false")
        ),
        FaultyReader.InModel(
            "year-and-month-given-a-day",
            "5.4.1",
            "A date that has a year goes through the parser of whole dates, which fills in 1 for what is left out.",
            dataset =>
                dataset.WithRanges(range =>
                    range with
                    {
                        DateStart = FilledIn(range.DateStart),
                        DateEnd = FilledIn(range.DateEnd),
                    }
                )
        ),
        FaultyReader.InModel(
            "scale-minimum-in-single-precision",
            "5.4.1",
            "Numeric attributes are kept in single precision, so the scale 19999999 becomes 20000000.",
            dataset =>
                dataset.WithParts(part =>
                    part with
                    {
                        TextPlacements =
                        [
                            .. part.TextPlacements.Select(label =>
                                label with
                                {
                                    ScaleMinimum = (int?)(float?)label.ScaleMinimum,
                                }
                            ),
                        ],
                    }
                )
        ),
    ];

    private static SeededFault InText(string id, string clause, string mistake, Func<string, string> change) =>
        FaultyReader.InBytes(id, clause, mistake, bytes =>
            Encoding.UTF8.GetBytes(change(Encoding.UTF8.GetString(bytes)))
        );

    private static string WithLinksByPrefix(string text)
    {
        var objects = Regex
            .Matches(text, """<([\w:]+)[^<>]*?\s\w+:id=["']([^"']+)""")
            .Select(match => (Kind: match.Groups[1].Value, Id: match.Groups[2].Value))
            .ToList();
        return Regex.Replace(text, """(?<=:href=["']#)[^"']+""", link =>
        {
            var kind = objects.Find(item => item.Id == link.Value).Kind;
            var found = objects.Find(item =>
                item.Kind == kind && link.Value.StartsWith(item.Id, StringComparison.Ordinal)
            );
            return found.Id ?? link.Value;
        });
    }

    private static TruncatedDate? FilledIn(TruncatedDate? date) =>
        date is { Year: { } year } partial ? new TruncatedDate(year, partial.Month ?? 1, partial.Day ?? 1) : date;
}
