using S124.Reports.Pages;
using S124.Reports.Pictures;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Sections;

/// <summary>
/// One scenario in full: its steps, what each sent, what was judged, its pictures, and the command that replays it.
/// </summary>
internal static class ScenarioStory
{
    /// <summary>The key of the assertions that belong to no step.</summary>
    private const int NoStep = -1;

    public static Html Render(ScenarioResult scenario, SentFiles files, Coverage coverage, bool showFiles)
    {
        var html = Html.Of($"""<div class="story">{Origin(scenario)}""");
        var requirements = Html.Join(coverage.In(scenario).Select(RequirementTable.Link), ", ");
        if (!requirements.IsEmpty)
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
            assertion.Step >= 0 && assertion.Step < scenario.Steps.Count ? assertion.Step : NoStep
        );
        foreach (var (index, step) in scenario.Steps.Index())
        {
            AddStep(html, step, [.. judged[index]], files, showFiles);
        }

        html.Add($"</ol>");
        AddAssertions(html, [.. judged[NoStep]]);
        html.Add($"{Pictures(scenario.Exhibits)}");
        return html.Add($"""{Log(scenario)}<p class="caption">Replay</p>{Widgets.Command(scenario.Replay)}</div>""");
    }

    /// <summary>A step as it is written, and the files that it sent.</summary>
    public static Html Written(StepResult step, SentFiles files, bool showFiles)
    {
        var html = Html.Of($"<p><b>{step.Keyword.Trim()}</b> {step.Text}</p>");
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

        return html;
    }

    public static Html? Pictures(Exhibits? exhibits)
    {
        if (exhibits is null)
        {
            return null;
        }

        var map = MapPicture.Render(exhibits.Map ?? []);
        var matrices = Html.Join((exhibits.Matrices ?? []).Select(MatrixPicture.Render));
        return Html.Of($"""{TimelinePicture.Render(exhibits.Timeline)}<div class="exhibits">{map}{matrices}</div>""");
    }

    public static Html Comparison(Assertion assertion) =>
        Html.Of($"""<dl class="comparison"><div><dt>Expected</dt><dd>{assertion.Expected}</dd></div>""")
            .Add($"""<div><dt>Actual</dt><dd>{assertion.Actual ?? "nothing"}</dd></div></dl>""");

    public static Html? Log(ScenarioResult scenario) =>
        string.IsNullOrEmpty(scenario.Log)
            ? null
            : Html.Of($"""<p class="caption">The adapter’s stderr</p>{Widgets.Preformatted(scenario.Log)}""");

    /// <summary>The line that says where a scenario is written, and which clauses it rests on.</summary>
    private static Html Origin(ScenarioResult scenario)
    {
        List<Html> parts = [Widgets.Text(scenario.Role), .. scenario.Clauses().Select(Links.ToClause)];
        if (scenario.Provisional)
        {
            parts.Add(Widgets.Text("provisional"));
        }

        parts.Add(Html.Of($"""<a href="#{Links.Anchor(scenario.Id)}">Link to this scenario</a>"""));
        var source = Html.Of($"{scenario.Feature} · <code>{scenario.File}:{scenario.Line}</code>");
        return Html.Of($"""<p class="quiet">{Html.Join([source, .. parts], " · ")}</p>""");
    }

    private static void AddStep(Html html, StepResult step, List<Assertion> assertions, SentFiles files, bool showFiles)
    {
        var tone = assertions.Count == 0 ? "plain" : assertions.Max(assertion => assertion.Outcome).Name();
        html.Add($"""<li class="step {tone}">{Written(step, files, showFiles)}""");
        AddAssertions(html, assertions);
        html.Add($"</li>");
    }

    private static void AddAssertions(Html html, List<Assertion> assertions)
    {
        var problems = assertions
            .Where(assertion => assertion.Outcome.IsProblem())
            .GroupBy(assertion => (assertion.Rule, assertion.Requirement, assertion.Outcome));
        foreach (var alike in problems)
        {
            var broken = alike.First();
            var tone = broken.Outcome.Name();
            var clause = Wording.Clause(broken.Requirement);
            html.Add(
                $"""
                <div class="finding {tone}"><p>{Widgets.Badge(tone)} <strong>{clause}</strong>
                ({broken.Level.Name()}) {broken.Statement}</p>{Html.Join(alike.Select(Comparison))}</div>
                """
            );
        }

        foreach (var skipped in assertions.Where(assertion => assertion.Outcome == Outcome.Skipped))
        {
            var why = skipped.Capability is { } capability ? $"needs “{capability}”" : skipped.Actual;
            var clause = Wording.Clause(skipped.Requirement);
            var detail = why is null ? clause : $"{clause}, {why}";
            html.Add($"""<p class="note">Skipped: {skipped.Expected} ({detail})</p>""");
        }

        foreach (var open in assertions.Where(assertion => assertion.Outcome == Outcome.Open))
        {
            var actual = open.Actual is null ? "" : $" → {open.Actual}";
            html.Add($"""<p class="note">Left open: {open.Expected}{actual}</p>""");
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
