using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Plugfests;

namespace S124.Reports.Plugfests;

/// <summary>The scenarios and open points on which the participants of a plugfest part ways.</summary>
internal static class Differences
{
    /// <summary>A table with more rows than this stays folded.</summary>
    private const int MostOpenRows = 12;

    public static Html Scenarios(IReadOnlyList<Participant> participants)
    {
        var tables = Html.Join([.. Tables(participants, fed: false), .. Tables(participants, fed: true)]);
        return tables.IsEmpty
            ? Html.Of(
                $"""<p class="quiet">Wherever two of them ran the same scenario, they had the same outcome.</p>"""
            )
            : Html.Of(
                $"""
                <p class="quiet">Scenarios that cite the same clause and split the field in the same way share a row.
                A badge leads to that implementation’s own account.</p>{tables}
                """
            );
    }

    public static Html OpenPoints(IReadOnlyList<Participant> participants, IReadOnlyList<OpenPoint> points)
    {
        var (divided, others) = (
            points.Where(point => point.Divides).ToList(),
            points.Where(point => !point.Divides).ToList()
        );
        return points.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <p class="quiet">The standard allows each of these readings. Where they differ, two ships may see different warnings.</p>
                {Fold(
                    $"{Wording.Count(divided.Count, "question")} read in different ways",
                    open: true,
                    divided.Count == 0 ? null : Readings(participants, divided)
                )}
                {Fold(
                    $"{Wording.Count(others.Count, "question")} without a disagreement",
                    open: false,
                    others.Count == 0 ? null : Readings(participants, others)
                )}
                """
            );
    }

    private static Html? Fold(string summary, bool open, Html? content) =>
        content is null
            ? null
            : Html.Of(
                $"""<details class="group"{(open ? " open" : "")}><summary>{summary}</summary>{content}</details>"""
            );

    private static Html Readings(IReadOnlyList<Participant> participants, List<OpenPoint> points)
    {
        var columns = Enumerable
            .Range(0, participants.Count)
            .Where(column => points.Exists(point => point.Readings[column].Count > 0))
            .ToList();
        return Matrices.Grid(
            "split",
            ["Question", .. columns.Select(column => participants[column].Name)],
            points.Select(point =>
            {
                var first = point.Readings.First(taken => taken.Count > 0);
                var cells = columns
                    .Select(column => point.Readings[column])
                    .Select(taken =>
                        Html.Of(
                            $"<td>{Html.Join(taken.Select(reading => Widgets.Badge(taken.SequenceEqual(first) ? "open" : "other", reading)), " ")}</td>"
                        )
                    );
                return Html.Of(
                    $"""<th scope="row"><code>{point.Question}</code><p>{point.Text}</p></th>{Html.Join(cells)}"""
                );
            })
        );
    }

    private static IEnumerable<Html> Tables(IReadOnlyList<Participant> participants, bool fed)
    {
        foreach (
            var role in Disagreement
                .Among([.. participants.Select(participant => fed ? participant.Fed : participant.Suite)])
                .GroupBy(found => found.Worst.Role)
        )
        {
            var columns = Enumerable
                .Range(0, participants.Count)
                .Where(column => role.Any(found => found.Results[column] is not null))
                .ToList();
            var rows = role.GroupBy(found =>
                    (
                        found.Broken?.Requirement,
                        string.Join(
                            ' ',
                            found.Results.Select(result =>
                                result?.Outcome is Outcome.Open ? Outcome.Passed : result?.Outcome
                            )
                        )
                    )
                )
                .OrderByDescending(same => same.First().Worst.Outcome)
                .ThenBy(same => same.Min(found => found.Broken?.Harm ?? Harm.Other))
                .ThenByDescending(same => same.Count())
                .Select(same =>
                    Row(
                        [.. same.OrderBy(found => found.Worst.Steps.Count)],
                        [.. columns.Select(column => (column, Matrices.Report(participants[column], fed)))]
                    )
                )
                .ToList();
            yield return Fold(
                $"The {role.Key} role{(fed ? ", given the producers’ output" : "")}: {Wording.Count(role.Count(), "scenario")}",
                rows.Count <= MostOpenRows,
                Matrices.Grid(
                    "split",
                    ["What is required", .. columns.Select(column => participants[column].Name)],
                    rows
                )
            )!;
        }
    }

    private static Html Row(List<Disagreement> same, List<(int Index, string Report)> columns)
    {
        var (example, broken) = (same[0], same[0].Broken);
        var worst = columns.Find(column => ReferenceEquals(example.Results[column.Index], example.Worst)).Report;
        var clause = broken is null ? "Adapter error" : Wording.Clause(broken.Requirement);
        var harm = broken?.Harm is { } some and not Harm.Other
            ? Html.Of($""" <span class="harm">{some.Name()}</span>""")
            : null;
        var scenarios = Links.Folded(
            Wording.Count(same.Count, "scenario"),
            same.Select(found =>
                Html.Of($"""<a href="{worst}#{Links.Anchor(found.Worst.Id)}">{found.Worst.Name}</a>""")
            )
        );
        var cells = columns.Select(column =>
            example.Results[column.Index] is { } result
                ? Html.Of(
                    $"""<td><a href="{column.Report}#{Links.Anchor(result.Id)}">{Widgets.Badge(result.Outcome.Name())}</a></td>"""
                )
                : Html.Of($"""<td class="quiet">not judged</td>""")
        );
        var lead = same.DistinctBy(found => found.Broken?.Rule).Count() > 1 ? "For example: " : "";
        return Html.Of(
            $"""<th scope="row"><b>{clause}</b>{harm}<p>{lead}{broken?.Statement ?? example.Worst.Reason}</p>{scenarios}</th>{Html.Join(cells)}"""
        );
    }
}
