using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Core.Tables;
using S124.Model;

namespace S124.Workflows.ByHand.Packed;

/// <summary>Reads the numbers that a tester has copied down for one series.</summary>
/// <example><c>41, 43 to 45; cancelled 42</c></example>
internal static partial class CopiedNumbers
{
    private const int LongestRange = 10_000;

    private static readonly string[] WordsForNone = ["none", "no", "nil", "nothing", "-"];

    private static readonly Dictionary<string, Seen> Marks = new()
    {
        ["cancelled"] = Seen.Cancelled,
        ["canceled"] = Seen.Cancelled,
        ["expired"] = Seen.Cancelled,
        ["missing"] = Seen.Missing,
        ["unauthenticated"] = Seen.Unauthenticated,
    };

    public static IReadOnlyList<(string Word, string Meaning)> Examples { get; } =
    [
        ("41, 43 to 45", "These are listed as in force. Write a number twice if it is listed twice."),
        ("310/25, 1/26 to 4/26", "The row says \"with years\"."),
        ("none", "No warning of the series is listed as in force."),
        ("41; cancelled 42; missing 40", "The equipment also lists cancelled warnings, or names those that it lacks."),
        ("41; unauthenticated 42", "42 is in force too, and marked as having failed authentication."),
    ];

    /// <summary>Whether an answer has this mark, without reading its numbers.</summary>
    public static bool Mentions(string answer, Seen mark) =>
        Marks.Any(word => word.Value == mark && answer.Contains(word.Key, StringComparison.OrdinalIgnoreCase));

    /// <param name="onlyYear">The year of a number that is written without one. Null where the series has several.</param>
    /// <exception cref="FormatException">The answer cannot be read. The message says why.</exception>
    public static List<(int Year, int Number, Seen Seen)> Read(string answer, int? onlyYear)
    {
        List<(int, int, Seen)> numbers = [];
        var seen = Seen.InForce;
        foreach (var token in (IEnumerable<Match>)Token().Matches(Spreadsheet.Key(answer)))
        {
            if (token.Groups["first"].Success)
            {
                numbers.AddRange(Range(token, onlyYear).Select(one => (one.Year, one.Number, seen)));
            }
            else if (Marks.TryGetValue(token.Value, out var mark))
            {
                seen = mark;
            }
            else if (token.Value != "and" && !(WordsForNone.Contains(token.Value) && numbers.Count == 0))
            {
                throw Unreadable(answer);
            }
        }

        var saysSomething = numbers.Count > 0 || WordsForNone.Any(Spreadsheet.Key(answer).StartsWith);
        return saysSomething ? numbers : throw Unreadable(answer);
    }

    private static FormatException Unreadable(string answer) =>
        new(
            MadeByASpreadsheet().IsMatch(answer)
                ? $"'{answer}' is a date, which a spreadsheet makes of 1/26 or 1-5. Format the column as text, or use steps.html."
                : $"'{answer}' is not a list of numbers. Write as in '41, 43 to 45', or 'none', or leave it blank."
        );

    private static IEnumerable<(int Year, int Number)> Range(Match token, int? onlyYear)
    {
        var first = Number("first")!.Value;
        var last = Number("last") ?? first;
        int[] written =
        [
            .. new[] { Number("firstYear"), Number("lastYear") }.OfType<int>().Select(WarningId.WithCentury).Distinct(),
        ];
        var year = (written, onlyYear) switch
        {
            ([var one], _) => one,
            ([], { } only) => only,
            ([], null) => throw new FormatException(
                $"'{token.Value}' needs its year, as in {first}/26: this series has several."
            ),
            _ => throw new FormatException($"'{token.Value}' runs over two years. Write a range for each."),
        };
        if (last < first || (long)last - first >= LongestRange)
        {
            throw new FormatException($"'{token.Value}' has to run upwards, over at most {LongestRange:N0} numbers.");
        }

        return Enumerable.Range(first, last - first + 1).Select(number => (year, number));

        int? Number(string group)
        {
            if (!token.Groups[group].Success)
            {
                return null;
            }

            return int.TryParse(token.Groups[group].Value, CultureInfo.InvariantCulture, out var number)
                ? number
                : throw new FormatException($"'{token.Value}' has a number that is too large.");
        }
    }

    /// <summary>A number or a range that ends at a separator, or else any other word.</summary>
    [GeneratedRegex(
        @"(?<first>[0-9]+)(?: ?/ ?(?<firstYear>[0-9]{2}|[0-9]{4}))?"
            + @"(?: ?(?:to|-|–) ?(?<last>[0-9]+)(?: ?/ ?(?<lastYear>[0-9]{2}|[0-9]{4}))?)?(?=$|[ ,;])|[^ ,;:]+"
    )]
    private static partial Regex Token();

    [GeneratedRegex(@"^(?:\p{L}{3,4}\.?[- ]\d+|\d+[-. ]+\p{L}{3,4}\.?|\d+[-/.]\d+[-/.]\d+)$")]
    private static partial Regex MadeByASpreadsheet();
}
