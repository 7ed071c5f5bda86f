using S124.Reports.Pages;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Sections;

/// <summary>From each requirement of the PS to the scenarios that judged it in this run, and the manual checklist.</summary>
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
            .Select(entry => (Entry: entry, Evidence: coverage.For(entry)))
            .ToList();
        if (rows.Count == 0)
        {
            return new Html();
        }

        var html = Html.Of(
            $"""
            <p class="quiet">Scenarios of this run judged {rows.Count(row =>
                row.Evidence.Count > 0
            )} of the {rows.Count}
            requirements of the Product Specification that a program can test.
            A validator's or a reader's scenario shows that it copes with a requirement on datasets.
            A producer's files go through every check, and only a finding is listed.</p>
            """
        );
        foreach (
            var group in rows.GroupBy(row => row.Entry.Role)
                .OrderByDescending(group => group.Key, StringComparer.Ordinal)
        )
        {
            var table = Widgets.Table(
                ["Clause", "Requirement", "Judged by"],
                group.Select(row => new[] { Clause(row.Entry), Statement(row.Entry), Judged(row.Evidence) })
            );
            var summary =
                $"On {(group.Key == "producer" ? "producers and their data" : $"{group.Key}s")}: {group.Count(row => row.Evidence.Count > 0)} of {group.Count()} judged";
            var open = group.Any(row => row.Evidence is [{ Outcome: Outcome.Failed }, ..]) ? Html.Of($" open") : null;
            html.Add(
                $"""<details class="folded requirements"{open}><summary>{summary}</summary><div class="card flush">{table}</div></details>"""
            );
        }

        return html;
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
        Widgets.Table(
            ["Clause", "Requirement", "Answer"],
            asked
                .OrderBy(entry => entry.Level)
                .Select(entry =>
                    new[]
                    {
                        Clause(entry),
                        Html.Of($"""{Statement(entry)}<p class="quiet">{entry.Manual}</p>"""),
                        Html.Of($"{Answered(entry)}{(entry.Note is null ? null : Html.Of($"<p>{entry.Note}</p>"))}"),
                    }
                )
        );

    private static Html Answered(RequirementEntry entry) =>
        entry.Answer switch
        {
            Answer.Yes => Widgets.Badge("passed", "yes"),
            Answer.No => Widgets.Badge(entry.Level == Level.Must ? "failed" : "warned", "no"),
            Answer.NotApplicable => Widgets.Badge("plain", "does not apply"),
            _ => Widgets.Badge(entry.Level == Level.Must ? "partial" : "plain", "unanswered"),
        };

    private static Html Clause(RequirementEntry entry) =>
        Html.Of($"""<span class="clause" id="requirement-{entry.Id}">{entry.Clause}</span>""");

    private static Html Statement(RequirementEntry entry) =>
        Html.Of($"""<b>{entry.Level.Name()}</b> {entry.Summary} <code class="quiet">{entry.Id}</code>""");

    private static Html Judged(IReadOnlyList<Evidence> evidence) =>
        evidence.Count == 0
            ? Widgets.Badge("skipped", "no scenario")
            : Html.Join(
                evidence
                    .GroupBy(one => one.Scenario.Role)
                    .Select(role =>
                        Html.Of(
                            $"""
                            <details class="folded"><summary>{Widgets.Badge(
                                role.First().Outcome.Name()
                            )} {Wording.Count(role.Count(), $"{role.Key} scenario")}</summary><ul tabindex="0">
                            {Html.Join(
                                role.Take(MostLinks).Select(one =>
                                    Html.Of(
                                        $"<li>{Links.ToId(one.Scenario.Id)}{(one.Outcome == Outcome.Passed ? "" : $" {one.Outcome.Name()}")}</li>"
                                    )
                                )
                            )}
                            {(
                                role.Count() > MostLinks
                                    ? Html.Of($"<li>and {role.Count() - MostLinks:N0} more</li>")
                                    : null
                            )}</ul></details>
                            """
                        )
                    )
            );
}
