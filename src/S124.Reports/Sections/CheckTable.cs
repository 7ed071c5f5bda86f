using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>What a validator caught, missed and wrongly rejected, check by check.</summary>
internal static class CheckTable
{
    public static string Summary(IReadOnlyList<CheckTally> tallies)
    {
        var caught = tallies.Sum(tally => tally.Caught);
        var missed = tallies.Sum(tally => tally.Missed);
        var falseAlarms = tallies.Sum(tally => tally.FalseAlarms);
        return $"Of {Wording.Count(caught + missed, "fault")} in {Wording.Count(tallies.Count, "check")}, "
            + $"{caught} caught and {missed} missed, with {Wording.Count(falseAlarms, "false alarm")}.";
    }

    public static Html Render(RunResults results)
    {
        var tallies = CheckTally.Of(results);
        if (tallies.Count == 0)
        {
            return new Html();
        }

        var table = Widgets.TableCard(["Check", "Outcome", "Caught", "Missed", "False alarms"], tallies.Select(Row));
        if (tallies.All(tally => tally.Outcome == Outcome.Passed))
        {
            table = Html.Of($"""<details class="folded"><summary>Each check</summary>{table}</details>""");
        }

        return Html.Of($"<p>{Summary(tallies)}</p>{table}");
    }

    private static Html[] Row(CheckTally tally)
    {
        var worst = tally.Scenarios.MaxBy(scenario => scenario.Outcome)!;
        return
        [
            Html.Of($"""<a href="#{Links.Anchor(worst.Id)}"><code>{tally.Check}</code></a>"""),
            Widgets.Badge(tally.Outcome.Name()),
            Html.Of($"{tally.Caught}"),
            Html.Of($"{tally.Missed}"),
            Html.Of($"{tally.FalseAlarms}"),
        ];
    }
}
