using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>What a pass covers: the kinds of input that each profile was sent, and those that it was not.</summary>
internal static class InputTable
{
    public static Html Render(RunResults results)
    {
        if (results.Inputs is not { Count: > 0 } tallies)
        {
            return new Html();
        }

        var dimensions = tallies.Select(tally => tally.Dimension).Distinct().ToList();
        var profiles = tallies.GroupBy(tally => tally.Profile).ToList();
        var table = Widgets.TableCard(["Profile", .. dimensions], profiles.Select(each => Row(each, dimensions)));
        return Html.Of(
            $"""
            <p class="quiet">A pass covers only what was sent. Each cell counts the kinds of input that
            this run sent, of those that the suite's docs/inputs.md describes.</p>
            {table}{Html.Join(profiles.Select(Gaps))}
            """
        );
    }

    private static Html[] Row(IGrouping<string, InputTally> profile, List<string> dimensions) =>
        [
            Widgets.Code(profile.Key),
            .. dimensions.Select(dimension => Cell(profile.FirstOrDefault(tally => tally.Dimension == dimension))),
        ];

    private static Html Cell(InputTally? tally) =>
        Widgets.Text(tally is null ? null : $"{tally.Allowed - tally.NotSent.Count} of {tally.Allowed}");

    private static Html Gaps(IGrouping<string, InputTally> profile)
    {
        var rows = (
            from tally in profile
            from gaps in tally.NotSent.GroupBy(gap => gap.Reason, gap => gap.Input)
            select new[]
            {
                Widgets.Text(tally.Dimension),
                Widgets.Text(gaps.Count() == tally.Allowed ? "all" : string.Join("; ", gaps)),
                Widgets.Text(gaps.Key ?? "No scenario that was judged in this run sends it."),
            }
        ).ToList();
        if (rows.Count == 0)
        {
            return new Html();
        }

        var table = Widgets.TableCard(["Dimension", "Not sent", "Why"], rows);
        return Html.Of($"""<details class="folded"><summary>Not sent to {profile.Key}</summary>{table}</details>""");
    }
}
