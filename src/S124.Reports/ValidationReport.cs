using S124.Reports.Pages;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports;

/// <summary>
/// The page of a validation. It counts every finding, and lists only so many of each check, so that its size is
/// bounded.
/// </summary>
internal sealed class ValidationReport
{
    public const int MostListedPerCheck = 200;

    private const int MostFiles = 5_000;

    private readonly Dictionary<(string Check, string Severity), (ReportedFinding First, int Count)> checks = [];
    private readonly OrderedDictionary<string, FileFindings> byFile = [];

    public void Add(ReportedFinding finding)
    {
        var (first, count) = checks.GetValueOrDefault((finding.Check, finding.Severity), (finding, 0));
        checks[(finding.Check, finding.Severity)] = (first, count + 1);
        if (!byFile.TryGetValue(finding.Path, out var file))
        {
            byFile[finding.Path] = file = new FileFindings(finding.Path);
        }

        file.Add(finding, isListed: count < MostListedPerCheck);
    }

    /// <param name="subject">What was validated.</param>
    /// <param name="summary">The counts, as a sentence.</param>
    /// <param name="unreadable">For each file that could not be opened, the reason.</param>
    /// <param name="checkedFiles">The paths of all files that were checked.</param>
    public string Render(
        string subject,
        string summary,
        IReadOnlyList<string> unreadable,
        IEnumerable<string> checkedFiles,
        string? notice = null
    )
    {
        var worst = WorstFirst().Select(check => check.First).FirstOrDefault();
        var (tone, verdict) = (worst?.Severity, unreadable.Count) switch
        {
            (not (null or "warning"), _) => ("failed", "Not valid"),
            (_, > 0) => ("error", "Not all checked"),
            (not null, _) => ("warned", "Valid, with warnings"),
            _ => ("passed", "Valid"),
        };
        var result = Html.Of($"""<p id="verdict" class="lead"><b class="{tone}">{summary}</b></p>{Worst(worst)}""");
        if (notice is not null)
        {
            result.Add($"""<p class="notice warned">{notice}</p>""");
        }

        foreach (var reason in unreadable.Take(MostListedPerCheck))
        {
            result.Add($"""<p class="notice error">{reason}</p>""");
        }

        PageSection[] all = [new("checks", "By check", ByCheck()), new("files", "By file", ByFile(checkedFiles))];
        var sections = all.Where(section => !section.Content.IsEmpty).ToList();
        var page = new Page("S-124 validation", Visible.Start(subject, 120))
        {
            Scripts = ["search.js"],
            Contents = [.. sections.Select(section => (section.Anchor, section.Heading))],
        };
        return page.Render(Section("result", verdict, result).Add($"{Widgets.Sections(sections)}"));
    }

    private static int Rank(string? severity) =>
        severity switch
        {
            "critical" => 0,
            "error" => 1,
            "warning" => 2,
            _ => 3,
        };

    private static string Tone(string? severity) =>
        severity switch
        {
            null => "passed",
            "warning" => "warned",
            _ => "failed",
        };

    /// <summary>The word by which the search finds the files of a check, and no others.</summary>
    private static string Keyword(string check) => $"[{check}]";

    private static Html? Worst(ReportedFinding? finding) =>
        finding is null
            ? null
            : Html.Of(
                $"""<p id="worst" class="notice {Tone(finding.Severity)}"><b>The worst finding:</b> {Visible.Start(finding.Message, 240)} It is in <code>{finding.Path}:{finding.Line ?? 1}</code> ({finding.Clause}).</p>"""
            );

    private static Html CheckRow(ReportedFinding first, int count) =>
        Html.Of(
            $"""
            <li><p>{Badge(Tone(first.Severity), first.Severity)} {first.Requires}</p>
            <p class="quiet"><code>{first.Check}</code> · {first.Clause} · {SearchLink(
                "files",
                Keyword(first.Check),
                Text(Wording.Count(count, "finding"))
            )}</p></li>
            """
        );

    private static Html FindingRow(ReportedFinding finding)
    {
        var line = finding.Line is { } number ? $"Line {number}: " : "";
        var facts = Facts(("Found", Text(finding.Found)), ("Wanted", Text(finding.Wanted)));
        return Html.Of(
            $"""
            <div class="card"><p>{Badge(Tone(finding.Severity), finding.Severity)} {line}{finding.Message}</p>{facts}
            <p class="quiet"><code>{finding.Check}</code> · {finding.Clause}</p></div>
            """
        );
    }

    private static Html FileRow(FileFindings file)
    {
        var heading = Html.Of($"{Badge(Tone(file.Worst), file.Worst ?? "clean")} <code>{file.Path}</code>");
        if (file.Count == 0)
        {
            return Html.Of($"<div>{heading}</div>");
        }

        var unlisted = file.Count - file.Listed.Count;
        var rest =
            unlisted > 0
                ? Html.Of(
                    $"""<p class="quiet">{Wording.Count(unlisted, "more finding")} in the text and JSON output.</p>"""
                )
                : null;
        var findings = Html.Join(file.Listed.OrderBy(finding => finding.Line).Select(FindingRow));
        return Html.Of($"""<details data-words="{string.Join(' ', file.Checks.Select(Keyword))}">""")
            .Add($"""<summary>{heading} <span class="quiet">{Wording.Count(file.Count, "finding")}</span></summary>""")
            .Add($"{findings}{rest}</details>");
    }

    private IEnumerable<(ReportedFinding First, int Count)> WorstFirst() =>
        checks
            .Values.OrderBy(check => Rank(check.First.Severity))
            .ThenByDescending(check => check.Count)
            .ThenBy(check => check.First.Check, StringComparer.Ordinal);

    private Html ByCheck() =>
        checks.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <ul class="card flush entries">{Html.Join(
                    WorstFirst().Select(check => CheckRow(check.First, check.Count))
                )}</ul>
                <p class="quiet"><code>s124 explain CHECK</code> shows an example that fails and one that passes.</p>
                """
            );

    private Html ByFile(IEnumerable<string> checkedFiles)
    {
        var clean = checkedFiles.Where(path => !byFile.ContainsKey(path)).Select(path => new FileFindings(path));
        var files = byFile.Values.OrderBy(file => Rank(file.Worst)).Concat(clean).ToList();
        var html = new Html();
        var unlisted = byFile.Values.Sum(file => file.Count - file.Listed.Count);
        if (unlisted > 0)
        {
            html.Add($"""<p class="notice">The first {MostListedPerCheck} findings of each check are listed, """);
            html.Add($"which leaves out {unlisted:N0}. The text and JSON output have them all.</p>");
        }

        if (files.Count > MostFiles)
        {
            html.Add($"""<p class="notice">The worst {MostFiles:N0} of {files.Count:N0} files are listed.</p>""");
        }

        return html.Add(
            $"{Searchable("files", "files", "File, check or finding", files.Take(MostFiles).Select(FileRow))}"
        );
    }

    private sealed class FileFindings(string path)
    {
        public string Path => path;

        public int Count { get; private set; }

        /// <summary>Null for a clean file.</summary>
        public string? Worst { get; private set; }

        public HashSet<string> Checks { get; } = [];

        public List<ReportedFinding> Listed { get; } = [];

        public void Add(ReportedFinding finding, bool isListed)
        {
            Count++;
            Worst = Rank(finding.Severity) < Rank(Worst) ? finding.Severity : Worst;
            Checks.Add(finding.Check);
            if (isListed)
            {
                Listed.Add(finding);
            }
        }
    }
}
