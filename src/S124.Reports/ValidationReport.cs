using S124.Reports.Pages;

namespace S124.Reports;

/// <summary>
/// The page of a validation. It counts every finding, and lists only so many of each check, so that its size is
/// bounded.
/// </summary>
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
    /// <param name="unreadable">For each file that could not be opened, the reason.</param>
    public string Render(string subject, string summary, IReadOnlyList<string> unreadable, string? notice = null)
    {
        var (tone, verdict) = unreadable.Count switch
        {
            _ when listed.Exists(finding => finding.Severity != "warning") => ("failed", "Not valid"),
            > 0 => ("error", "Not all checked"),
            _ when listed.Count > 0 => ("warned", "Valid, with warnings"),
            _ => ("passed", "Valid"),
        };
        var result = Html.Of($"""<p class="notice {tone}">{summary}</p>""");
        if (notice is not null)
        {
            result.Add($"""<p class="notice warned">{notice}</p>""");
        }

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
        finding.Severity switch
        {
            "critical" => 0,
            "error" => 1,
            _ => 2,
        };

    private static Html Badge(ReportedFinding finding) =>
        Widgets.Badge(finding.Severity == "warning" ? "warned" : "failed", finding.Severity);

    private static string Anchor(ReportedFinding finding) => $"{finding.Severity}-{finding.Check}";

    private static Html[] CheckRow(ReportedFinding first, int count) =>
        [
            Badge(first),
            Html.Of($"""<code id="{Anchor(first)}">{first.Check}</code>"""),
            Widgets.Text(first.Requires),
            Widgets.Text(first.Clause),
            Html.Of($"{count:N0}"),
        ];

    private static Html[] FindingRow(ReportedFinding finding)
    {
        var facts = Widgets.Facts(
            ("Found", Widgets.Text(finding.Found)),
            ("Wanted", Widgets.Text(finding.Wanted)),
            ("Clause", Widgets.Text(finding.Clause))
        );
        return
        [
            Widgets.Text($"{finding.Line}"),
            Badge(finding),
            Html.Of($"""<a href="#{Anchor(finding)}"><code>{finding.Check}</code></a>"""),
            Html.Of($"{finding.Message}{facts}"),
        ];
    }

    private Html ByCheck()
    {
        var rows = checks
            .Values.OrderBy(check => Rank(check.First))
            .ThenByDescending(check => check.Count)
            .ThenBy(check => check.First.Check, StringComparer.Ordinal)
            .Select(check => CheckRow(check.First, check.Count));
        return Html.Of(
            $"""
            {Widgets.TableCard(["Severity", "Check", "What it requires", "Clause", "Findings"], rows)}
            <p class="quiet"><code>s124 explain CHECK</code> shows an example that fails and one that passes.</p>
            """
        );
    }

    private Html ByFile()
    {
        var html = new Html();
        var unlisted = checks.Values.Sum(check => check.Count) - listed.Count;
        if (unlisted > 0)
        {
            html.Add($"""<p class="notice">The first {MostListedPerCheck} findings of each check are listed, """);
            html.Add($"which leaves out {unlisted:N0}. The text and JSON output have them all.</p>");
        }

        foreach (var file in listed.GroupBy(finding => finding.Path).OrderBy(file => file.Min(Rank)))
        {
            var rows = file.OrderBy(finding => finding.Line).Select(FindingRow);
            html.Add($"<h3><code>{file.Key}</code></h3>");
            html.Add($"{Widgets.TableCard(["Line", "Severity", "Check", "Finding"], rows)}");
        }

        return html;
    }
}
