using S124.Checks;
using S124.Reports;

namespace S124.Cli.Output;

/// <summary>Findings as a compiler prints them, so that an editor can jump to each.</summary>
internal sealed class FindingsText(Stream stream) : IFindingsOutput
{
    private readonly StreamWriter writer = new(stream, bufferSize: 1 << 14, leaveOpen: true);
    private Check? first;

    /// <summary>Text from a file, made safe for a terminal.</summary>
    public static string OneLine(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? Escaped(text) : text;

    public static string Describe(Finding finding) =>
        OneLine(
            $"{finding.Path}{(finding.Line is { } line ? $":{line}" : "")}: {finding.Severity.Name} {finding.Check.Id}: {finding.Message}"
        )
        + Environment.NewLine
        + OneLine($"    found {finding.Found}; wanted {finding.Wanted} ({Source(finding.Check)})");

    public void Write(Finding finding)
    {
        first ??= finding.Check;
        writer.WriteLine(Describe(finding));
    }

    public void End(int files, Totals totals, string? page)
    {
        writer.WriteLine(
            first is null
                ? totals.Summary(files)
                : $"{Environment.NewLine}{totals.Summary(files)} For more on a check: s124 explain {first.Id}"
        );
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
