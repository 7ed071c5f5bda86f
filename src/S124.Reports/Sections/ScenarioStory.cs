using S124.Reports.Pages;
using S124.Reports.Pictures;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Sections;

/// <summary>One scenario in full: its steps, what each sent, what was judged, its pictures, and the command that replays it.</summary>
internal static class ScenarioStory
{
    public static Html Render(ScenarioResult scenario, SentFiles files, Coverage coverage, bool showFiles)
    {
        var html = Html.Of(
            $"""<div class="story"><p class="quiet">{scenario.Feature} · <code>{scenario.File}:{scenario.Line}</code> · {scenario.Role}"""
        );
        foreach (var clause in scenario.Clauses())
        {
            html.Add($" · {Links.ToClause(clause)}");
        }

        html.Add(
            $"""{(scenario.Provisional ? " · provisional" : "")} · <a href="#{Links.Anchor(scenario.Id)}">Link to this scenario</a></p>"""
        );
        if (Html.Join(coverage.In(scenario).Select(RequirementTable.Link), ", ") is { IsEmpty: false } requirements)
        {
            html.Add($"""<p class="quiet judges">Judges: {requirements}</p>""");
        }

        if (scenario.Reason is { } reason)
        {
            html.Add($"""<p class="notice {scenario.Outcome.Name()}">{reason}</p>""");
        }

        if (scenario.Reading is { } reading)
        {
            html.Add($"""<p class="notice open">Reading taken: <code>{reading}</code></p>""");
        }

        html.Add($"""<ol class="steps">""");
        var judged = scenario.Assertions.ToLookup(assertion =>
            assertion.Step >= 0 && assertion.Step < scenario.Steps.Count ? assertion.Step : -1
        );
        foreach (var (index, step) in scenario.Steps.Index())
        {
            AddStep(html, step, [.. judged[index]], files, showFiles);
        }

        html.Add($"</ol>");
        AddAssertions(html, [.. judged[-1]]);
        if (scenario.Exhibits is { } exhibits)
        {
            html.Add($"{TimelinePicture.Render(exhibits.Timeline)}");
            html.Add(
                $"""<div class="exhibits">{MapPicture.Render(exhibits.Map ?? [])}{Html.Join((exhibits.Matrices ?? []).Select(MatrixPicture.Render))}</div>"""
            );
        }

        return html.Add($"""{Log(scenario)}<p class="caption">Replay</p>{Widgets.Command(scenario.Replay)}</div>""");
    }

    public static Html Comparison(Assertion assertion) =>
        Html.Of(
            $"""<dl class="comparison"><div><dt>Expected</dt><dd>{assertion.Expected}</dd></div><div><dt>Actual</dt><dd>{assertion.Actual ?? "nothing"}</dd></div></dl>"""
        );

    public static Html? Log(ScenarioResult scenario) =>
        string.IsNullOrEmpty(scenario.Log)
            ? null
            : Html.Of($"""<p class="caption">The adapter’s stderr</p>{Widgets.Preformatted(scenario.Log)}""");

    private static void AddStep(Html html, StepResult step, List<Assertion> assertions, SentFiles files, bool showFiles)
    {
        var tone = assertions.Count == 0 ? "plain" : assertions.Max(assertion => assertion.Outcome).Name();
        html.Add($"""<li class="step {tone}"><p><b>{step.Keyword.Trim()}</b> {step.Text}</p>""");
        if (step.Table is [var headings, ..] table)
        {
            html.Add($"{Widgets.Table(headings, table.Skip(1).Select(row => row.Select(Widgets.Text)))}");
        }

        if (step.DocString is { } text)
        {
            html.Add($"{Widgets.Preformatted(text)}");
        }

        if (step.Sent is { Count: > 0 } sent)
        {
            html.Add(
                $"""<p class="sent">Sent {Html.Join(sent.Select(file => files.Link(file, showFiles)), " ")}</p>"""
            );
        }

        AddAssertions(html, assertions);
        html.Add($"</li>");
    }

    private static void AddAssertions(Html html, List<Assertion> assertions)
    {
        foreach (
            var alike in assertions
                .Where(assertion => assertion.Outcome.IsProblem())
                .GroupBy(assertion => (assertion.Rule, assertion.Requirement, assertion.Outcome))
        )
        {
            var broken = alike.First();
            html.Add(
                $"""
                <div class="finding {broken.Outcome.Name()}"><p>{Widgets.Badge(
                    broken.Outcome.Name()
                )} <strong>{Wording.Clause(broken.Requirement)}</strong>
                ({broken.Level.Name()}) {broken.Statement}</p>{Html.Join(alike.Select(Comparison))}</div>
                """
            );
        }

        foreach (var skipped in assertions.Where(assertion => assertion.Outcome == Outcome.Skipped))
        {
            var why = skipped.Capability is { } capability ? $"needs “{capability}”" : skipped.Actual;
            html.Add(
                $"""<p class="note">Skipped: {skipped.Expected} ({Wording.Clause(skipped.Requirement)}{(why is null ? "" : ", ")}{why})</p>"""
            );
        }

        foreach (var open in assertions.Where(assertion => assertion.Outcome == Outcome.Open))
        {
            html.Add(
                $"""<p class="note">Left open: {open.Expected}{(open.Actual is null ? "" : " → ")}{open.Actual}</p>"""
            );
        }

        var passed = assertions.FindAll(assertion => assertion.Outcome == Outcome.Passed);
        if (passed.Count > 0)
        {
            var clauses = string.Join(
                ", ",
                passed.Select(assertion => assertion.Requirement).Distinct().Select(Wording.Clause)
            );
            html.Add($"""<p class="note">{Wording.Count(passed.Count, "assertion")} passed ({clauses})</p>""");
        }
    }
}
