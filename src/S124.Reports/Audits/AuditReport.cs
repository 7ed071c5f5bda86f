using S124.Reports.Pages;
using S124.Reports.Pictures;
using S124.Results;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports.Audits;

/// <summary>The <c>index.html</c> of an audit: what a ship would get wrong, then the formal findings by cause.</summary>
internal sealed class AuditReport
{
    private const int MostUnfolded = 3;
    private const int MostPerCause = 200;
    private const int MostItems = 2000;

    private readonly RunResults results;
    private readonly AuditFindings findings;
    private readonly FileViewer viewer;

    private AuditReport(RunResults results)
    {
        this.results = results;
        findings = new AuditFindings(results);
        viewer = new FileViewer(results.Datasets);
    }

    public static string Render(RunResults results) => new AuditReport(results).Render();

    private static Html Folded(string summary, Html content) =>
        Html.Of($"<details><summary>{summary}</summary>{content}</details>");

    private static Html? Unlisted(int count, int most) =>
        count > most
            ? Html.Of($"""<p class="quiet">{count - most:N0} more are in <code>results.json</code>.</p>""")
            : null;

    private static Html Card(AuditCause cause, Html content)
    {
        var first = cause.First;
        var tone = first.Assertion.Outcome.Name();
        var harm = first.Harm == Harm.Other ? null : Html.Of($"<strong>{first.Harm.Name()}</strong>");
        return Html.Of(
            $"""
            <article class="card cause {tone}">
            <p class="labels">{Badge(
                tone,
                first.Note.Severity
            )} {harm} <span>{cause.Clause}</span> <code>{cause.Rule}</code></p>
            <h3>{cause.Statement}</h3>
            {content}
            </article>
            """
        );
    }

    private static Html ItemRow(ScenarioResult item)
    {
        var count = item.Assertions.Count(assertion => assertion.Outcome.IsProblem());
        var outcome = item.Outcome == Outcome.Skipped ? "judged in part" : item.Outcome.Name();
        var rules = item
            .Assertions.Where(assertion => assertion.Outcome.IsProblem())
            .Select(assertion => assertion.Rule);
        return Html.Of(
                $"""<div data-words="{string.Join(' ', rules.Distinct())}">{Badge(item.Outcome.Name(), outcome)} {item.Name} """
            )
            .Add($"""<span class="quiet">{Wording.Count(count, "finding")} · {Code(item.File)}</span></div>""");
    }

    private string Render()
    {
        var nothingHarmful = Html.Of($"<p>Nothing was found that would mislead a ship.</p>");
        var harmful = findings.Harmful.Count == 0 ? nothingHarmful : Html.Join(findings.Harmful.Select(HarmCard), "\n");
        PageSection[] all =
        [
            new("harm", "What a ship would get wrong", harmful),
            new("formal", "Formal findings", Html.Join(findings.Formal.Select(FormalCard), "\n")),
            new("not-judged", "Not judged", Html.Join(findings.Skips.Select(Skip))),
            new("series", "Series over time", Html.Join(results.Scenarios.Select(Timeline).OfType<Html>(), "\n")),
            new("items", "What was audited", Items()),
        ];
        var sections = all.Where(section => !section.Content.IsEmpty).ToList();
        var page = new Page("S-124 audit", results.Implementation.Title())
        {
            Styles = ["audit.css", "pictures.css"],
            Scripts = ["archive.js", "audit.js", "search.js"],
            Contents = [.. sections.Select(section => (section.Anchor, section.Heading))],
        };
        return page.Render(Html.Join([Verdict(), Widgets.Sections(sections), viewer.Render()], "\n"));

        static Html Skip((string Reason, int Items) skip) =>
            Html.Of($"""<p class="notice skipped">{skip.Reason} ({Wording.Count(skip.Items, "item")})</p>""");
    }

    private Html Verdict()
    {
        var verdict = results.Verdicts[0].Verdict.Name();
        return Html.Of(
            $"""<p id="verdict" class="card verdict {verdict}">{Badge(verdict)} <strong>{Wording.Headline(results)}.</strong></p>"""
        );
    }

    private Html HarmCard(AuditCause cause)
    {
        var listed = cause.Findings.Take(MostPerCause).Select(Effect).ToList();
        var content = Html.Join(listed.Take(MostUnfolded));
        if (listed.Count > MostUnfolded)
        {
            var rest = Html.Join(listed.Skip(MostUnfolded)).Add($"{Unlisted(cause.Findings.Count, MostPerCause)}");
            content.Add($"{Folded($"{cause.Findings.Count - MostUnfolded} more of this kind", rest)}");
        }

        return Card(cause, content);
    }

    private Html Effect(AuditFinding finding) =>
        Html.Of(
            $"""<div class="effect"><p>{finding.Effect}</p>{Facts(("Mend", Text(finding.Mend)), ("Where", viewer.Link(finding)))}</div>"""
        );

    private Html FormalCard(AuditCause cause)
    {
        var places = Html.Join(cause.Findings.Take(MostPerCause).Select(Place));
        var summary = $"{Wording.Count(cause.Findings.Count, "place")} in {Wording.Count(cause.Files, "file")}";
        return Card(cause, Folded(summary, places.Add($"{Unlisted(cause.Findings.Count, MostPerCause)}")));
    }

    private Html Place(AuditFinding finding) =>
        Html.Of(
            $"""<div class="effect"><p>{finding.Note.Detail}</p>{Facts(("Wanted", Text(finding.Assertion.Expected)), ("Where", viewer.Link(finding)))}</div>"""
        );

    private static Html? Timeline(ScenarioResult series) =>
        TimelinePicture.Render(series.Exhibits?.Timeline) is { } picture
            ? Html.Of($"""<div class="card">{Folded(series.Feature, picture)}</div>""")
            : null;

    private Html Items()
    {
        var worstFirst = results.Scenarios.OrderByDescending(item => item.Outcome).Take(MostItems);
        var list = Searchable("items", "items", "Warning, file or rule", worstFirst.Select(ItemRow));
        list.Add($"{Unlisted(results.Scenarios.Count, MostItems)}");
        var facts = Facts(
            ("Suite", Html.Of($"{results.Suite.Version}, digest <code>{results.Suite.Digest}</code>")),
            ("Started", Text(Wording.Time(results.Run.Started))),
            ("Repeat it", Command(results.Run.Command))
        );
        return Html.Of($"""{list}<div class="card">{facts}</div>""");
    }
}
