using S124.Reports.Audits;
using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports;

/// <summary>The <c>index.html</c> of a run: the verdicts, then what went wrong, then every scenario.</summary>
internal static class HtmlReport
{
    /// <param name="questions">The open questions in words. Without them, a reading is given by its name.</param>
    public static string Render(RunResults results, IReadOnlyList<QuestionText>? questions = null)
    {
        if (results.IsAudit())
        {
            return AuditReport.Render(results);
        }

        var causes = Cause.Of(results);
        var coverage = Coverage.Of(results);
        var files = new SentFiles(results.Datasets);
        PageSection[] all =
        [
            new("failures", "Failures", Causes.Render(causes.Where(cause => cause.Outcome == Outcome.Failed))),
            new("errors", "Adapter errors", Causes.RenderErrors(results)),
            new("warnings", "Warnings", Causes.Render(causes.Where(cause => cause.Outcome == Outcome.Warned))),
            new("checks", "Checks", CheckTable.Render(results)),
            new("scenarios", "Scenarios", ScenarioList.Render(results, causes, files, coverage)),
            new("open-points", "Open questions", OpenPoints.Render(results, questions ?? [])),
            new("inputs", "Inputs", InputTable.Render(results)),
            new("requirements", "Requirements", RequirementTable.Render(coverage)),
            new("checklist", "Manual checklist", RequirementTable.RenderChecklist(results)),
            new("run", "About this run", RunFacts.Render(results)),
        ];
        var sections = all.Where(section => !section.Content.IsEmpty).ToList();
        var page = new Page("S-124 conformance report", results.Implementation.Title())
        {
            Styles = ["report.css", "pictures.css", "requirements.css"],
            Scripts = ["archive.js", "datasets.js", "scenarios.js"],
            Contents = [.. sections.Select(section => (section.Anchor, section.Heading))],
        };
        return page.Render(Html.Join([Verdicts.Render(results), Widgets.Sections(sections), files.Render()], "\n"));
    }
}
