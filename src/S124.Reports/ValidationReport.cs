using S124.Reports.Pages;

namespace S124.Reports;

/// <summary>A finding of <c>s124 validate</c>, as a page shows it.</summary>
/// <param name="Severity"><c>critical</c>, <c>error</c> or <c>warning</c>.</param>
/// <param name="Requires">What the check requires.</param>
internal sealed record ReportedFinding(
    string Check,
    string Severity,
    string Clause,
    string Requires,
    string Path,
    int? Line,
    string Message,
    string Found,
    string Wanted
);

/// <summary>The page of a validation. It counts every finding, and lists only so many of each check, so that its size is bounded.</summary>
internal sealed class ValidationReport
{
    public const int MostListedPerCheck = 200;

    private readonly Dictionary<(string Check, string Severity), (ReportedFinding First, int Count)> checks = [];
    private readonly List<ReportedFinding> listed = [];

    public void Add(ReportedFinding finding)
    {
        var (first, count) = checks.GetValueOrDefault((finding.Check, finding.Severity), (finding, 0));
        checks[(finding.Check, finding.Severity)] = (first, count + 1);
        if (count < MostListedPerCheck)
        {
            listed.Add(finding);
        }
    }

    /// <param name="subject">What was validated.</param>
    /// <param name="summary">The counts, as a sentence.</param>
    /// <param name="unreadable">Why each file that could not be opened was not.</param>
    public string Render(string subject, string summary, IReadOnlyList<string> unreadable)
    {
        var (tone, verdict) =
            listed.Exists(finding => finding.Severity != "warning") ? ("failed", "Not valid")
            : unreadable.Count > 0 ? ("error", "Not all checked")
            : listed.Count > 0 ? ("warned", "Valid, with warnings")
            : ("passed", "Valid");
        var result = Html.Of($"""<p class="notice {tone}">{summary}</p>""");
        foreach (var reason in unreadable.Take(MostListedPerCheck))
        {
            result.Add($"""<p class="notice error">{reason}</p>""");
        }

        var main = Widgets.Section("result", verdict, result);
        if (listed.Count > 0)
        {
            main.Add(
                $"{Widgets.Section("checks", "By check", ByCheck())}{Widgets.Section("files", "By file", ByFile())}"
            );
        }

        var page = new Page("S-124 validation", Visible.Start(subject, 120))
        {
            Contents = listed.Count == 0 ? [] : [("checks", "By check"), ("files", "By file")],
        };
        return page.Render(main);
    }

    private static int Rank(ReportedFinding finding) =>
        finding.Severity == "critical" ? 0
        : finding.Severity == "error" ? 1
        : 2;

    private static Html Badge(ReportedFinding finding) =>
        Widgets.Badge(finding.Severity == "warning" ? "warned" : "failed", finding.Severity);

    private static string Anchor(ReportedFinding finding) => $"{finding.Severity}-{finding.Check}";

    private Html ByCheck()
    {
        var rows = checks
            .Values.OrderBy(check => Rank(check.First))
            .ThenByDescending(check => check.Count)
            .ThenBy(check => check.First.Check, StringComparer.Ordinal)
            .Select(check =>
                new[]
                {
                    Badge(check.First),
                    Html.Of($"""<code id="{Anchor(check.First)}">{check.First.Check}</code>"""),
                    Widgets.Text(check.First.Requires),
                    Widgets.Text(check.First.Clause),
                    Html.Of($"{check.Count:N0}"),
                }
            );
        return Html.Of(
            $"""
            <div class="card flush">{Widgets.Table(
                ["Severity", "Check", "What it requires", "Clause", "Findings"],
                rows
            )}</div>
            <p class="quiet"><code>s124 explain CHECK</code> shows an example that fails and one that passes.</p>
            """
        );
    }

    private Html ByFile()
    {
        var html = new Html();
        if (checks.Values.Sum(check => check.Count) - listed.Count is > 0 and var more)
        {
            html.Add(
                $"""<p class="notice">The first {MostListedPerCheck} findings of each check are listed, which leaves out {more:N0}. The text and JSON output have them all.</p>"""
            );
        }

        foreach (var file in listed.GroupBy(finding => finding.Path).OrderBy(file => file.Min(Rank)))
        {
            var rows = file.OrderBy(finding => finding.Line)
                .Select(finding =>
                    new[]
                    {
                        Widgets.Text($"{finding.Line}"),
                        Badge(finding),
                        Html.Of($"""<a href="#{Anchor(finding)}"><code>{finding.Check}</code></a>"""),
                        Html.Of(
                            $"{finding.Message}{Widgets.Facts(("Found", Widgets.Text(finding.Found)), ("Wanted", Widgets.Text(finding.Wanted)), ("Clause", Widgets.Text(finding.Clause)))}"
                        ),
                    }
                );
            html.Add(
                $"""<h3><code>{file.Key}</code></h3><div class="card flush">{Widgets.Table(["Line", "Severity", "Check", "Finding"], rows)}</div>"""
            );
        }

        return html;
    }
}
