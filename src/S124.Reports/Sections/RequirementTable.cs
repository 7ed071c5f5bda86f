using S124.Reports.Pages;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Sections;

/// <summary>
/// From each requirement of the PS to the scenarios that judged it in this run, and the manual checklist.
/// </summary>
internal static class RequirementTable
{
    /// <summary>Some rules are asserted by nearly every scenario. The worst come first.</summary>
    private const int MostLinks = 40;

    public static Html Link(RequirementEntry entry) =>
        Html.Of($"""<a href="#requirement-{entry.Id}">{entry.Id}</a> ({Wording.Clause(entry.Clause)})""");

    public static Html Render(Coverage coverage)
    {
        var rows = coverage
            .Requirements.Where(entry => entry.Manual is null)
            .Select(entry => new Row(entry, coverage.For(entry)))
            .ToList();
        if (rows.Count == 0)
        {
            return new Html();
        }

        var html = Html.Of(
            $"""
            <p class="quiet">Scenarios of this run judged {CountJudged(rows)} of the {rows.Count}
            requirements of the Product Specification that a program can test.
            A validator's or a reader's scenario shows that it copes with a requirement on datasets.
            A producer's files go through every check, and only a finding is listed.</p>
            """
        );
        var byRole = rows.GroupBy(row => row.Entry.Role).OrderByDescending(role => role.Key, StringComparer.Ordinal);
        return html.Add($"{Html.Join(byRole.Select(role => RoleTable(role.Key, [.. role])))}");
    }

    /// <summary>The manual items of the profiles that the implementation took part in.</summary>
    public static Html RenderChecklist(RunResults results)
    {
        var profiles = results.Verdicts.Where(results.Concerns).Select(verdict => verdict.Profile).ToList();
        var asked = (results.Requirements ?? []).Where(entry => profiles.Exists(entry.IsAskedIn)).ToList();
        return asked.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <p class="quiet">No program can test these. <code>s124 requirements --format checklist</code> prints them as a sheet for <code>s124 run --answers</code>.</p>
                <div class="card flush requirements">{Checklist(asked)}</div>
                """
            );
    }

    public static Html Checklist(IEnumerable<RequirementEntry> asked) =>
        Widgets.Table(["Clause", "Requirement", "Answer"], asked.OrderBy(entry => entry.Level).Select(ChecklistRow));

    private static int CountJudged(List<Row> rows) => rows.Count(row => row.Evidence.Count > 0);

    /// <summary>The requirements on one role. The table is folded unless one of them failed.</summary>
    private static Html RoleTable(string role, List<Row> rows)
    {
        var table = Widgets.TableCard(
            ["Clause", "Requirement", "Judged by"],
            rows.Select(row => new[] { Clause(row.Entry), Statement(row.Entry), Judged(row.Evidence) })
        );
        var subject = role == "producer" ? "producers and their data" : $"{role}s";
        var summary = $"On {subject}: {CountJudged(rows)} of {rows.Count} judged";
        var open = rows.Any(row => row.Evidence is [{ Outcome: Outcome.Failed }, ..]) ? " open" : "";
        return Html.Of($"""<details class="folded requirements"{open}><summary>{summary}</summary>{table}</details>""");
    }

    private static Html[] ChecklistRow(RequirementEntry entry)
    {
        var note = entry.Note is null ? null : Html.Of($"<p>{entry.Note}</p>");
        return
        [
            Clause(entry),
            Html.Of($"""{Statement(entry)}<p class="quiet">{entry.Manual}</p>"""),
            Html.Of($"{Answered(entry)}{note}"),
        ];
    }

    private static Html Answered(RequirementEntry entry) =>
        (entry.Answer, entry.Level) switch
        {
            (Answer.Yes, _) => Widgets.Badge("passed", "yes"),
            (Answer.No, Level.Must) => Widgets.Badge("failed", "no"),
            (Answer.No, _) => Widgets.Badge("warned", "no"),
            (Answer.NotApplicable, _) => Widgets.Badge("plain", "does not apply"),
            (_, Level.Must) => Widgets.Badge("partial", "unanswered"),
            _ => Widgets.Badge("plain", "unanswered"),
        };

    private static Html Clause(RequirementEntry entry) =>
        Html.Of($"""<span class="clause" id="requirement-{entry.Id}">{entry.Clause}</span>""");

    private static Html Statement(RequirementEntry entry) =>
        Html.Of($"""<b>{entry.Level.Name()}</b> {entry.Summary} <code class="quiet">{entry.Id}</code>""");

    private static Html Judged(IReadOnlyList<Evidence> evidence) =>
        evidence.Count == 0
            ? Widgets.Badge("skipped", "no scenario")
            : Html.Join(evidence.GroupBy(one => one.Scenario.Role).Select(role => EvidenceList(role.Key, [.. role])));

    /// <param name="evidence">The worst first.</param>
    private static Html EvidenceList(string role, List<Evidence> evidence)
    {
        var badge = Widgets.Badge(evidence[0].Outcome.Name());
        var count = Wording.Count(evidence.Count, $"{role} scenario");
        var more = evidence.Count > MostLinks ? Html.Of($"<li>and {evidence.Count - MostLinks:N0} more</li>") : null;
        return Html.Of(
            $"""
            <details class="folded"><summary>{badge} {count}</summary><ul tabindex="0">
            {Html.Join(evidence.Take(MostLinks).Select(EvidenceItem))}
            {more}</ul></details>
            """
        );
    }

    private static Html EvidenceItem(Evidence evidence)
    {
        var outcome = evidence.Outcome == Outcome.Passed ? "" : $" {evidence.Outcome.Name()}";
        return Html.Of($"<li>{Links.ToId(evidence.Scenario.Id)}{outcome}</li>");
    }

    private sealed record Row(RequirementEntry Entry, IReadOnlyList<Evidence> Evidence);
}
