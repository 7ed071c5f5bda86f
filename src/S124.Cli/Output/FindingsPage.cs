using S124.Checks;
using S124.Reports;
using S124.Workflows;

namespace S124.Cli.Output;

/// <summary>Collects findings for the HTML report of <c>--out</c>.</summary>
internal sealed class FindingsPage(string folder)
{
    private readonly OutputFolder output = OutputFolder.For(folder, OutputFolder.PageFile);
    private readonly ValidationReport report = new();

    /// <summary>What a reader has to know before the findings, if anything.</summary>
    public string? Notice { get; init; }

    public void Add(Finding finding) =>
        report.Add(
            new ReportedFinding(
                finding.Check.Id,
                finding.Severity.Name,
                finding.Check.Clause,
                finding.Check.Requires,
                finding.Path,
                finding.Line,
                finding.Message,
                finding.Found,
                finding.Wanted
            )
        );

    /// <summary>Writes the page, and returns its path.</summary>
    public string Save(
        string subject,
        string summary,
        IReadOnlyList<string> unreadable,
        IEnumerable<string> checkedFiles
    ) => output.Write(OutputFolder.PageFile, report.Render(subject, summary, unreadable, checkedFiles, Notice));
}
