using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Core;

namespace S124.Conformance.Roles.Producers;

/// <summary>Reads the names that a step gives its warnings: <c>"wreck", "buoy" and "rig 1" to "rig 9"</c>.</summary>
internal static partial class OrderNames
{
    public const string Pattern = @"""[^""]+""(?:(?:, | and | to )""[^""]+"")*";

    private const int MostInRange = 1000;

    public static List<string> Split(string names) =>
        names.Contains('"') ? [.. Quoted().Matches(names).SelectMany(NamesIn)] : [names];

    private static IEnumerable<string> NamesIn(Match match)
    {
        var first = match.Groups["first"].Value;
        if (!match.Groups["last"].Success)
        {
            return [first];
        }

        var start = Numbered().Match(first);
        var end = Numbered().Match(match.Groups["last"].Value);
        var stem = start.Groups["stem"].Value;
        var isOfOneStem = start.Success && end.Success && stem == end.Groups["stem"].Value;
        var count = isOfOneStem ? NumberOf(end) - NumberOf(start) + 1 : 0;
        return count is > 0 and <= MostInRange
            ? Enumerable.Range(NumberOf(start), count).Select(number => $"{stem}{number}")
            : throw new ScenarioException(
                $"{match.Value} is no range of up to {MostInRange} names. Write it as \"rig 1\" to \"rig 9\"."
            );
    }

    private static int NumberOf(Match name) => int.Parse(name.Groups["number"].Value, CultureInfo.InvariantCulture);

    [GeneratedRegex("\"(?<first>[^\"]+)\"(?: to \"(?<last>[^\"]+)\")?")]
    private static partial Regex Quoted();

    [GeneratedRegex("^(?<stem>.*?)(?<number>[0-9]{1,6})$")]
    private static partial Regex Numbered();
}
