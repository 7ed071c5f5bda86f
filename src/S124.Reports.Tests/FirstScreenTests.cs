using Microsoft.Playwright;
using S124.Reports.Books;
using S124.Reports.Declarations;
using S124.Results;
using static Microsoft.Playwright.Assertions;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

/// <summary>Each kind of page opens on its verdict and its worst failure, on a desktop and on a phone.</summary>
[TestFixture(1280, 800)]
[TestFixture(375, 667)]
[Category("Slow")]
internal sealed class FirstScreenTests(int width, int height)
{
    private const string Worst =
        "Hides a live warning, against PS 9.2.1. Expected: 41/26 is in force. Instead: it is not listed.";

    [Test]
    public Task A_run() => Check(HtmlReport.Render(Mixed()), ("#verdict", "Fails lifecycle"), ("#worst", Worst));

    [Test]
    public Task A_plugfest()
    {
        var trace = string.Concat(Enumerable.Repeat("\n  at some frame", 80));
        var page = PlugfestReport.Render(
            "Fest",
            [new("Dead", "dead", null, Problem: $"It gave no hello.{trace}"), new("Mixed", "mixed", Mixed())]
        );
        return Check(page, ("#verdict", "Failed: Mixed. Did not run: Dead."), ("#worst", Worst));
    }

    [Test]
    public Task A_validation() =>
        Check(Validation(), ("#verdict", "300 files checked"), ("#worst", "The ring is open. It is in in/7.GML:12"));

    [Test]
    public Task An_audit() =>
        Check(
            HtmlReport.Render(AuditReportTests.Audited("It ends too early.")),
            ("#verdict", "fails"),
            ("#harm .effect > p >> nth=0", "It ends too early.")
        );

    [Test]
    public Task A_declaration()
    {
        var run = Run(
            Scenario("touching", Outcome.Passed, "geometry"),
            Broken("dropped", "stays", Harm.LiveWarningHidden)
        );
        var claim = new Claim(["geometry"], "Acme Marine", "digest");
        return Check(
            DeclarationPage.Render(run, claim),
            (".statement", "conforms to"),
            ("#summary dd >> nth=1", "lifecycle")
        );
    }

    [Test]
    public async Task The_book()
    {
        QuestionText[] questions = [new("cancellation-instant", "When?", ["9.3"], [new("no", "never", "A risk.")])];
        foreach (var (_, page) in new Book(Run([.. Mixed().Scenarios.Skip(118)]), questions).Pages())
        {
            await Check(page);
        }
    }

    [Test]
    public async Task A_check_leads_to_its_files_and_a_search_has_an_address()
    {
        await using var visit = await Open(Validation());
        var rows = visit.Page.Locator("#files .entries > :visible");
        await Expect(rows).ToHaveCountAsync(50);

        await visit.Page.Locator("#checks a").First.ClickAsync();
        await Expect(rows).ToHaveTextAsync([new System.Text.RegularExpressions.Regex("in/7.GML")]);
        await visit.Page.GetByLabel("Search").FillAsync("clean in/29");
        await visit.Page.ReloadAsync();

        await Expect(visit.Page.Locator("#files [role=status]")).ToHaveTextAsync("11 of 300 files");
    }

    private static string Validation()
    {
        var report = new ValidationReport();
        report.Add(new("text", "warning", "PS 4.4", "Text.", "in/3.GML", 5, "The text is odd.", "a", "b"));
        report.Add(new("ring", "error", "PS 8.8", "A ring is closed.", "in/7.GML", 12, "The ring is open.", "a", "b"));
        var files = Enumerable.Range(1, 300).Select(number => $"in/{number}.GML");
        return report.Render("in", "300 files checked: 1 error, 1 warning.", unreadable: [], files);
    }

    private Task<Visit> Open(string html) =>
        Chromium.Open(
            html,
            new BrowserNewContextOptions
            {
                ViewportSize = new() { Width = width, Height = height },
            }
        );

    private async Task Check(string html, params (string Selector, string Text)[] inView)
    {
        await using var visit = await Open(html);
        foreach (var (selector, text) in inView)
        {
            await Expect(visit.Page.Locator(selector)).ToContainTextAsync(text);
            await Expect(visit.Page.Locator(selector)).ToBeInViewportAsync(new() { Ratio = 1 });
        }

        Assert.That(await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.AtMost(width));
        Assert.That((await visit.AxeFindings()).Concat(visit.Faults), Is.Empty);
    }
}
