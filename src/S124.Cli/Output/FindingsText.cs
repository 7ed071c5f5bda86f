using S124.Checks;
using S124.Reports;
using S124.Workflows.Validating;

namespace S124.Cli.Output;

/// <summary>Findings as a compiler prints them, so that an editor can jump to each.</summary>
internal sealed class FindingsText(Stream stream) : IFindingsOutput
{
    private readonly StreamWriter writer = new(stream, bufferSize: 16 * 1024, leaveOpen: true);
    private Check? firstCheck;

    /// <summary>Text from a file, made safe for a terminal.</summary>
    public static string OneLine(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? Escaped(text) : text;

    public static string Describe(Finding finding)
    {
        var place = finding.Line is { } line ? $"{finding.Path}:{line}" : finding.Path;
        var heading = OneLine($"{place}: {finding.Severity.Name} {finding.Check.Id}: {finding.Message}");
        var detail = OneLine($"    found {finding.Found}; wanted {finding.Wanted} ({Source(finding.Check)})");
        return heading + Environment.NewLine + detail;
    }

    public void Write(Finding finding)
    {
        firstCheck ??= finding.Check;
        writer.WriteLine(Describe(finding));
    }

    public void End(int files, FindingTotals totals, string? page)
    {
        if (firstCheck is null)
        {
            writer.WriteLine(totals.Summary(files));
        }
        else
        {
            writer.WriteLine();
            writer.WriteLine($"{totals.Summary(files)} For more on a check: s124 explain {firstCheck.Id}");
        }

        if (page is not null)
        {
            writer.WriteLine(page);
        }

        writer.Flush();
    }

    public void Dispose() => writer.Dispose();

    private static string Source(Check check) =>
        check.Also.Count == 0 ? check.Clause : $"{check.Clause}; also {string.Join(", ", check.Also)}";

    private static string Escaped(string text) => Visible.Text(text).Replace('\n', ' ');
}
