using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Core;

namespace S124.Conformance.Voyages;

/// <summary>Reads the lists of warnings that steps write, such as "41/26 to 45/26".</summary>
internal static partial class WarningListParser
{
    /// <summary>Matches "41/26", "41/26 to 45/26 and 48/26" and "NAVAREA I 41/26, NAVAREA II 7/26".</summary>
    public const string ListPattern = $@"{ItemPattern}(?:(?:, | and ){ItemPattern})*";

    private const string ItemPattern = $@"(?:{Series.Pattern} )?\d+/\d\d(?: to \d+/\d\d)?";
    private const int LongestRange = 10_000;

    /// <summary>Reads a list of messages. A series' label holds for the numbers that follow it.</summary>
    /// <param name="own">
    /// The series of numbers that have no label. Without it, a number has to be unique in the scenario.
    /// </param>
    public static IReadOnlyList<WarningName> Read(this IssueLog log, string text, Series? own = null)
    {
        var names = new List<WarningName>();
        foreach (var item in Separator().Split(text))
        {
            var parts = Item().Match(item).Groups;
            if (!parts[0].Success)
            {
                throw new ScenarioException(
                    $"'{item}' does not name a warning. Write it as \"41/26\", \"NAVAREA I 41/26\" or \"41/26 to 45/26\"."
                );
            }

            own = parts["series"].Success ? log.Known(parts["series"].Value) : own;
            var year = 2000 + Number("year");
            var first = Number("first");
            var last = parts["last"].Success ? Number("last") : first;
            if (last < first || last - first > LongestRange)
            {
                throw new ScenarioException($"The range '{item}' has to rise, by at most {LongestRange}.");
            }

            names.AddRange(
                Enumerable
                    .Range(first, last - first + 1)
                    .Select(number => new WarningName(own ?? IssuerOf(log, year, number), year, number))
            );

            int Number(string group) =>
                int.TryParse(parts[group].Value, CultureInfo.InvariantCulture, out var number)
                    ? number
                    : throw new ScenarioException($"In '{item}', a number may be at most {int.MaxValue}.");
        }

        return names;
    }

    private static Series IssuerOf(IssueLog log, int year, int number) =>
        log.AllSeries.Where(one => log.Under(new WarningName(one, year, number)).Count > 0).ToList() switch
        {
            [var only] => only,
            [] when log.AllSeries.Count() == 1 => log.AllSeries.First(),
            [] => throw new ScenarioException(
                $"No series has issued {number}/{year % 100:00}. Put the series before the number."
            ),
            var several => throw new ScenarioException(
                $"{number}/{year % 100:00} could be of {string.Join(" or ", several.Select(one => one.Label))}. Put the series before the number."
            ),
        };

    [GeneratedRegex(@"(?<=/\d\d)(?:, | and )")]
    private static partial Regex Separator();

    [GeneratedRegex(
        @"^(?:(?<series>[^/]+) )?(?<first>[0-9]{1,10})/(?<year>[0-9]{2})(?: to (?<last>[0-9]{1,10})/\k<year>)?$"
    )]
    private static partial Regex Item();
}
