using System.Globalization;
using System.Text.RegularExpressions;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>The series, numbers and times of <c>features/receiver/inputs</c>, at which a voyage may start.</summary>
internal static partial class AwkwardKeys
{
    /// <summary>More numbers than one voyage takes.</summary>
    private const int RoomToCount = 200;

    /// <summary>Pairs of series that a careless key takes for one, and a series with every awkward sign.</summary>
    public static Series[][] Regions { get; } =
    [.. WrittenSteps.Of("alike-series").Concat(WrittenSteps.Of("awkward-series")).Select(DeclaredSeries)];

    /// <summary>Numbers just below the edge of a numeric type.</summary>
    public static int[] FirstNumbers { get; } = [.. WrittenSteps.Of("number-at-edge").Select(FirstNumber)];

    /// <summary>Times just before the edge of a day, a year or a clock type.</summary>
    public static DateTimeOffset[] Times { get; } = [.. WrittenSteps.Of("expiry-at-edge").Select(TimeBeforeEdge)];

    private static Series[] DeclaredSeries(Scenario scenario) =>
        [
            .. from row in WrittenSteps.Rows(scenario.Steps[0])
            select Series.Implied(row["series"]) with
            {
                Agency = row.GetValueOrDefault("agency", Series.TestAgency),
                Name = row["name"],
                MrnForm = MrnCell.Read(row.GetValueOrDefault("MRN")),
            },
        ];

    private static int FirstNumber(Scenario scenario)
    {
        var number = int.Parse(Digits().Match(scenario.Steps[0].Text).Value, CultureInfo.InvariantCulture);
        return Math.Min(number, int.MaxValue - RoomToCount);
    }

    /// <summary>The first step gives the year, and the second the time.</summary>
    private static DateTimeOffset TimeBeforeEdge(Scenario scenario)
    {
        var clock = new VoyageClock();
        foreach (var step in scenario.Steps.Take(2))
        {
            clock.AdvanceTo(step.Text.Split(" on ")[^1]);
        }

        return clock.Now.AddSeconds(-clock.Now.Second);
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
