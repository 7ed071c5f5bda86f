using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Displays;
using S124.Model;
using S124.Reports;

namespace S124.Workflows.Proposals;

/// <summary>The <see cref="Figures"/> by the names that a proposal uses, as in <c>new-for = 12 hours</c>.</summary>
internal static partial class FigureTable
{
    private const int MostKilobytes = 10_000;
    private const int MostDays = 36_500;

    public static IReadOnlyList<NamedFigure> All { get; } =
    [
        new(
            "dataset-size",
            figures => $"{figures.DatasetKilobytes} KB",
            (figures, line) => figures with { DatasetKilobytes = Kilobytes(line) }
        ),
        new(
            "longest-life",
            figures => Spell(figures.LongestLife),
            (figures, line) => figures with { LongestLife = Duration(line) }
        ),
        new("new-for", figures => Spell(figures.NewFor), (figures, line) => figures with { NewFor = Duration(line) })
        {
            Rule = PortrayalRules.MarksNew.Id,
        },
        new(
            "cancelled-kept-for",
            figures => Spell(figures.CancelledKeptFor),
            (figures, line) => figures with { CancelledKeptFor = Duration(line) }
        )
        {
            Rule = LifecycleRules.KeepsCancelled.Id,
        },
    ];

    public static IEnumerable<NamedFigure> ChangedIn(Figures figures) =>
        All.Where(figure => figure.ValueIn(figures) != figure.ValueIn(Figures.Standard));

    public static Figures Read(IEnumerable<PartLine> lines)
    {
        var figures = Figures.Standard;
        HashSet<NamedFigure> given = [];
        foreach (var line in lines)
        {
            var parts = line.Text.Split('=', 2, StringSplitOptions.TrimEntries);
            var figure = All.FirstOrDefault(known => known.Name.Equals(parts[0], StringComparison.OrdinalIgnoreCase))
                ?? throw line.Problem(
                    $"'{parts[0]}' is no figure. Write NAME = VALUE with one of: "
                        + $"{string.Join(", ", All.Select(known => known.Name))}."
                );
            figures = given.Add(figure)
                ? figure.Set(figures, line with { Text = parts.ElementAtOrDefault(1) ?? "" })
                : throw line.Problem($"{figure.Name} is given twice.");
        }

        return figures;
    }

    public static string Spell(TimeSpan time) =>
        time switch
        {
            _ when time == TimeSpan.MaxValue => "no end",
            { Minutes: > 0 } => Wording.Count((long)time.TotalMinutes, "minute"),
            { Hours: > 0 } or { Days: 1 } => Wording.Count((long)time.TotalHours, "hour"),
            _ => Wording.Count(time.Days, "day"),
        };

    private static int Kilobytes(PartLine value) =>
        AmountIn(value) is (<= MostKilobytes and var count, "kb")
            ? count
            : throw value.Problem(
                $"'{value.Text}' is no size. Write whole KB from 1 to {MostKilobytes:N0}, such as 100 KB."
            );

    private static TimeSpan Duration(PartLine value)
    {
        var (count, unit) = AmountIn(value);
        var minutes = unit switch
        {
            "minute" => 1,
            "hour" => 60,
            "day" => 24 * 60,
            "week" => 7 * 24 * 60,
            _ => 0,
        };
        var time = TimeSpan.FromMinutes((long)count * minutes);
        return time > TimeSpan.Zero && time.TotalDays <= MostDays
            ? time
            : throw value.Problem(
                $"'{value.Text}' is no time of up to {MostDays:N0} days. "
                    + "Write whole minutes, hours, days or weeks, such as 12 hours."
            );
    }

    /// <summary>The unit is in the singular, and is empty if the text is no amount.</summary>
    private static (int Count, string Unit) AmountIn(PartLine value) =>
        Amount().Match(value.Text.ToLowerInvariant()) is { Success: true } amount
            ? (int.Parse(amount.Groups[1].Value, CultureInfo.InvariantCulture), amount.Groups[2].Value)
            : (0, "");

    [GeneratedRegex(@"^([1-9][0-9]{0,5})\s*([a-z]+?)s?$")]
    private static partial Regex Amount();
}

/// <param name="Set">Takes the line with only its value left.</param>
internal sealed record NamedFigure(string Name, Func<Figures, string> ValueIn, Func<Figures, PartLine, Figures> Set)
{
    /// <summary>The rule for receivers that rests on it, if there is one.</summary>
    public string? Rule { get; init; }
}
