using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Plugfests;

namespace S124.Reports.Plugfests;

/// <summary>The scenarios and open points on which the participants of a plugfest differ.</summary>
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
        if (points.Count == 0)
        {
            return new Html();
        }

        var divided = points.Where(point => point.Divides).ToList();
        var agreed = points.Where(point => !point.Divides).ToList();
        return Html.Of(
            $"""
            <p class="quiet">The standard allows each of these readings. Where they differ, two ships may see different warnings.</p>
            {Questions(participants, divided, "read in different ways", open: true)}
            {Questions(participants, agreed, "without a disagreement", open: false)}
            """
        );
    }

    private static Html Fold(string summary, bool open, Html content) =>
        Html.Of($"""<details class="group"{(open ? " open" : "")}><summary>{summary}</summary>{content}</details>""");

    private static Html? Questions(
        IReadOnlyList<Participant> participants,
        List<OpenPoint> points,
        string description,
        bool open
    )
    {
        if (points.Count == 0)
        {
            return null;
        }

        var columns = Enumerable
            .Range(0, participants.Count)
            .Where(column => points.Exists(point => point.Readings[column].Count > 0))
            .ToList();
        var names = columns.Select(column => participants[column].Name);
        var table = Matrices.Grid("split", ["Question", .. names], points.Select(point => QuestionRow(point, columns)));
        return Fold($"{Wording.Count(points.Count, "question")} {description}", open, table);
    }

    /// <summary>Readings that differ from those of the first participant get another colour.</summary>
    private static Html QuestionRow(OpenPoint point, List<int> columns)
    {
        var first = point.Readings.First(taken => taken.Count > 0);
        var row = Html.Of($"""<th scope="row"><code>{point.Question}</code><p>{point.Text}</p></th>""");
        foreach (var taken in columns.Select(column => point.Readings[column]))
        {
            var tone = taken.SequenceEqual(first) ? "open" : "other";
            var badges = taken.Select(reading => Widgets.Badge(tone, reading));
            row.Add($"<td>{Html.Join(badges, " ")}</td>");
        }

        return row;
    }

    /// <summary>A table for each role.</summary>
    /// <param name="fed">Whether to compare the runs on the producers' output, and not those of the suite.</param>
    private static IEnumerable<Html> Tables(IReadOnlyList<Participant> participants, bool fed)
    {
        var runs = participants.Select(participant => fed ? participant.Fed : participant.Suite).ToList();
        return Disagreement
            .Among(runs)
            .GroupBy(disagreement => disagreement.Worst.Role)
            .Select(role => Table(participants, role, fed));
    }

    private static Html Table(IReadOnlyList<Participant> participants, IGrouping<string, Disagreement> role, bool fed)
    {
        var columns = participants
            .Select((participant, index) => new Column(index, participant.Name, Matrices.Report(participant, fed)))
            .Where(column => role.Any(disagreement => disagreement.Results[column.Index] is not null))
            .ToList();
        var rows = role.GroupBy(disagreement => (disagreement.Broken?.Requirement, OutcomePattern(disagreement)))
            .OrderByDescending(same => same.First().Worst.Outcome)
            .ThenBy(same => same.Min(disagreement => disagreement.Broken?.Harm ?? Harm.Other))
            .ThenByDescending(same => same.Count())
            .Select(same => Row([.. same.OrderBy(disagreement => disagreement.Worst.Steps.Count)], columns))
            .ToList();
        var input = fed ? ", given the producers’ output" : "";
        var summary = $"The {role.Key} role{input}: {Wording.Count(role.Count(), "scenario")}";
        var table = Matrices.Grid("split", ["What is required", .. columns.Select(column => column.Name)], rows);
        return Fold(summary, open: rows.Count <= MostOpenRows, table);
    }

    private static string OutcomePattern(Disagreement disagreement) =>
        string.Join(' ', disagreement.Results.Select(Disagreement.Comparable));

    private static Html Row(List<Disagreement> same, List<Column> columns)
    {
        var example = same[0];
        var broken = example.Broken;
        var clause = broken is null ? "Adapter error" : Wording.Clause(broken.Requirement);
        var harm = broken?.Harm is { } some and not Harm.Other
            ? Html.Of($""" <span class="harm">{some.Name()}</span>""")
            : null;
        var lead = same.DistinctBy(disagreement => disagreement.Broken?.Rule).Count() > 1 ? "For example: " : "";
        var statement = broken?.Statement ?? example.Worst.Reason;

        var worstColumn = columns.First(column => ReferenceEquals(example.Results[column.Index], example.Worst));
        var links = same.Select(disagreement => disagreement.Worst)
            .Select(scenario => worstColumn.Link(scenario, Widgets.Text(scenario.Name)));
        var scenarios = Links.Folded(Wording.Count(same.Count, "scenario"), links);
        var cells = Html.Join(columns.Select(column => Cell(column, example.Results[column.Index])));
        return Html.Of($"""<th scope="row"><b>{clause}</b>{harm}<p>{lead}{statement}</p>{scenarios}</th>{cells}""");
    }

    private static Html Cell(Column column, ScenarioResult? result) =>
        result is null
            ? Html.Of($"""<td class="quiet">not judged</td>""")
            : Html.Of($"<td>{column.Link(result, Widgets.Badge(result.Outcome.Name()))}</td>");

    /// <param name="Index">The participant's place among all participants.</param>
    /// <param name="Report">The relative address of its own report.</param>
    private sealed record Column(int Index, string Name, string Report)
    {
        public Html Link(ScenarioResult scenario, Html content) =>
            Html.Of($"""<a href="{Report}#{Links.Anchor(scenario.Id)}">{content}</a>""");
    }
}
