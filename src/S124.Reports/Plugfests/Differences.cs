using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Plugfests;

namespace S124.Reports.Plugfests;

/// <summary>The scenarios and open questions on which the participants of a plugfest differ.</summary>
internal static class Differences
{
    /// <summary>A list with more rows than this stays folded.</summary>
    private const int MostOpenRows = 12;

    public static Html Scenarios(IReadOnlyList<Participant> participants)
    {
        var lists = Html.Join([.. Lists(participants, fed: false), .. Lists(participants, fed: true)]);
        return lists.IsEmpty
            ? Html.Of(
                $"""<p class="quiet">Wherever two of them ran the same scenario, they had the same outcome.</p>"""
            )
            : Html.Of(
                $"""
                <p class="quiet">Scenarios share a row if each implementation has the same outcome in them, for the same clause.
                A chip leads to that implementation’s own account.</p>{lists}
                """
            );
    }

    public static Html OpenPoints(
        IReadOnlyList<Participant> participants,
        IReadOnlyList<OpenPoint> points,
        IReadOnlyList<QuestionText> questions
    )
    {
        if (points.Count == 0)
        {
            return new Html();
        }

        var rows = points.ToLookup(point => point.Divides, point => QuestionRow(participants, point, questions));
        return Html.Of(
            $"""
            <p class="quiet">The standard allows each of these readings. Where they differ, two ships may see different warnings.</p>
            {Questions([.. rows[true]], "read in different ways", open: true)}
            {Questions([.. rows[false]], "without a disagreement", open: false)}
            """
        );
    }

    private static Html Fold(string summary, bool open, Html content) =>
        Html.Of($"""<details class="group"{(open ? " open" : "")}><summary>{summary}</summary>{content}</details>""");

    private static Html? Questions(List<Html> rows, string description, bool open) =>
        rows.Count == 0 ? null : Fold($"{Wording.Count(rows.Count, "question")} {description}", open, Chips.List(rows));

    /// <summary>A chip for each reading, with those who take it.</summary>
    private static Html QuestionRow(
        IReadOnlyList<Participant> participants,
        OpenPoint point,
        IReadOnlyList<QuestionText> questions
    )
    {
        var question = questions.FirstOrDefault(known => known.Id == point.Question);
        var chips =
            from pair in participants.Zip(point.Readings)
            from reading in pair.Second
            group pair.First.Name by reading into names
            let risk = question?.Readings.FirstOrDefault(known => known.Name == names.Key)?.Risk
            let sentence = Sections.OpenPoints.PlainSentence(question, names.Key)
            select Chips.Chip(risk is null ? "open" : "warned", string.Join(", ", names), sentence, risk);
        var heading = Html.Of(
            $"""{Widgets.Prose(question?.Question ?? point.Text)} <code class="quiet">{point.Question}</code>"""
        );
        return Chips.Row(heading, chips);
    }

    /// <summary>A list for each role.</summary>
    /// <param name="fed">Whether to compare the runs on the producers' output, and not those of the suite.</param>
    private static IEnumerable<Html> Lists(IReadOnlyList<Participant> participants, bool fed)
    {
        var runs = participants.Select(participant => fed ? participant.Fed : participant.Suite).ToList();
        foreach (var role in Disagreement.Among(runs).GroupBy(disagreement => disagreement.Worst.Role))
        {
            var rows = role.GroupBy(disagreement => string.Join('\n', disagreement.Results.Select(Account)))
                .OrderByDescending(same => same.First().Worst.Outcome)
                .ThenBy(same => same.First().Results.Min(result => WorstOf(result)?.Harm ?? Harm.Other))
                .ThenByDescending(same => same.Count())
                .Select(same =>
                    Row([.. same.OrderBy(disagreement => disagreement.Worst.Steps.Count)], participants, fed)
                )
                .ToList();
            var input = fed ? ", given the producers’ output" : "";
            var summary = $"The {role.Key} role{input}: {Wording.Cases([.. role.Select(one => one.Worst)])}";
            yield return Fold(summary, open: rows.Count <= MostOpenRows, Chips.List(rows));
        }
    }

    private static Assertion? WorstOf(ScenarioResult? result) =>
        result
            ?.Assertions.Where(assertion => assertion.Outcome.IsProblem() && assertion.Outcome == result.Outcome)
            .MinBy(assertion => assertion.Harm ?? Harm.Other);

    private static string Account(ScenarioResult? result) => $"{Disagreement.Comparable(result)} {Detail(result)}";

    /// <summary>The clause that one implementation broke, and the harm of that.</summary>
    private static string? Detail(ScenarioResult? result) =>
        WorstOf(result) switch
        {
            null => null,
            { Harm: { } harm and not Harm.Other } broken => $"{Wording.Clause(broken.Requirement)}: {harm.Name()}",
            var broken => Wording.Clause(broken.Requirement),
        };

    private static Html Row(List<Disagreement> same, IReadOnlyList<Participant> participants, bool fed)
    {
        var example = same[0];
        var judged = participants.Zip(example.Results).Where(pair => pair.Second is not null).ToList();
        var worst = judged.First(pair => ReferenceEquals(pair.Second, example.Worst)).First;
        var others = same.Skip(1)
            .Select(one => Html.Of($"""<a href="{Link(worst, one.Worst)}">{one.Worst.Name}</a>"""));
        var chips = judged.Select(pair =>
            Chips.Chip(
                pair.Second!.Outcome.Name(),
                pair.First.Name,
                pair.Second.Outcome.Name(),
                Detail(pair.Second),
                Link(pair.First, pair.Second)
            )
        );
        var alike =
            same.Count > 1 ? Links.Folded($"{Wording.Count(same.Count - 1, "more case")} like it", others) : null;
        return Chips.Row(Widgets.Text(example.Worst.Name), chips, alike);

        string Link(Participant participant, ScenarioResult scenario) =>
            $"{Matrices.Report(participant, fed)}#{Links.Anchor(scenario.Id)}";
    }
}
