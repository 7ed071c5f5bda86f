using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>What a validator caught, missed and wrongly rejected, check by check.</summary>
internal static class CheckTable
{
    public static string Summary(IReadOnlyList<CheckTally> tallies) =>
        $"Of {Wording.Count(tallies.Sum(tally => tally.Caught + tally.Missed), "fault")} in {Wording.Count(tallies.Count, "check")}, "
        + $"{tallies.Sum(tally => tally.Caught)} caught and {tallies.Sum(tally => tally.Missed)} missed, "
        + $"with {Wording.Count(tallies.Sum(tally => tally.FalseAlarms), "false alarm")}.";

    public static Html Render(RunResults results)
    {
        var tallies = CheckTally.Of(results);
        var rows = tallies.Select(tally =>
            new[]
            {
                Html.Of(
                    $"""<a href="#{Links.Anchor(tally.Scenarios.MaxBy(scenario => scenario.Outcome)!.Id)}"><code>{tally.Check}</code></a>"""
                ),
                Widgets.Badge(tally.Outcome.Name()),
                Html.Of($"{tally.Caught}"),
                Html.Of($"{tally.Missed}"),
                Html.Of($"{tally.FalseAlarms}"),
            }
        );
        var table = Html.Of(
            $"""<div class="card flush">{Widgets.Table(["Check", "Outcome", "Caught", "Missed", "False alarms"], rows)}</div>"""
        );
        return tallies.Count == 0 ? new Html()
            : tallies[0].Outcome == Outcome.Passed
                ? Html.Of(
                    $"""<p>{Summary(tallies)}</p><details class="folded"><summary>Each check</summary>{table}</details>"""
                )
            : Html.Of($"<p>{Summary(tallies)}</p>{table}");
    }
}
