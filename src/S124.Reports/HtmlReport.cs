using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports;

/// <summary>The <c>index.html</c> of a run: the verdicts, then what went wrong, then every scenario.</summary>
internal static class HtmlReport
{
    public static string Render(RunResults results)
    {
        var causes = Cause.Of(results);
        var coverage = Coverage.Of(results);
        var files = new SentFiles(results.Datasets);
        (string Anchor, string Heading, Html Content)[] all =
        [
            ("checks", "Checks", CheckTable.Render(results)),
            ("failures", "Failures", Causes.Render(causes.Where(cause => cause.Outcome == Outcome.Failed))),
            ("errors", "Adapter errors", Causes.RenderErrors(results)),
            ("warnings", "Warnings", Causes.Render(causes.Where(cause => cause.Outcome == Outcome.Warned))),
            ("scenarios", "Scenarios", ScenarioList.Render(results, causes, files, coverage)),
            ("open-points", "Open points", OpenPoints.Render(results)),
            ("requirements", "Requirements", RequirementTable.Render(coverage)),
            ("checklist", "Manual checklist", RequirementTable.RenderChecklist(results)),
            ("run", "About this run", RunFacts.Render(results)),
        ];
        var sections = all.Where(section => !section.Content.IsEmpty).ToList();
        var page = new Page("S-124 conformance report", results.Implementation.Title())
        {
            Styles = ["report.css", "pictures.css", "requirements.css"],
            Scripts = ["archive.js", "datasets.js", "scenarios.js"],
            Contents = [.. sections.Select(section => (section.Anchor, section.Heading))],
        };
        return page.Render(
            Html.Join(
                [
                    Verdicts.Render(results),
                    .. sections.Select(section => Widgets.Section(section.Anchor, section.Heading, section.Content)),
                    files.Render(),
                ],
                "\n"
            )
        );
    }
}
