using Microsoft.Playwright;
using S124.Reports.Declarations;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Tests;

internal sealed class RequirementTests
{
    private static readonly RequirementEntry[] Catalogue =
    [
        new("stays-ended", "9.3", Level.Must, "receiver", "It stays ended.", ["stays-ended"], []),
        new("same-clause", "9.3", Level.Must, "receiver", "Nothing asserts this.", ["unasserted"], []),
        new(
            "by-hand",
            "8.12",
            Level.Must,
            "geometry",
            Samples.Markup,
            [],
            [],
            Manual: Samples.Markup,
            Note: Samples.Markup
        ),
    ];

    private static readonly RunResults Run = Samples.Mixed() with
    {
        Requirements = Catalogue,
        Verdicts = ProfileVerdict.Of(Samples.Mixed().Scenarios, [], Catalogue),
    };

    [Test]
    public void The_report_links_both_ways_by_what_was_asserted()
    {
        var report = Samples.Parse(HtmlReport.Render(Run));

        Assert.That(
            Links("tr:has(#requirement-stays-ended) a"),
            Is.EqualTo(["#scenario-revived", "#scenario-revived-again"])
        );
        Assert.That(Links("tr:has(#requirement-same-clause) a"), Is.Empty);
        Assert.That(Links("#scenario-revived .judges a"), Is.EqualTo(["#requirement-stays-ended"]));
        Assert.That(Links(".verdict.partial .folded a"), Is.EqualTo(["#requirement-by-hand"]));
        Assert.That(
            report.QuerySelector("#checklist")!.TextContent,
            Does.Contain(Samples.MarkupAsSeen).And.Contain("unanswered")
        );
        Assert.That(report.QuerySelector("#injected"), Is.Null);

        IEnumerable<string?> Links(string selector) =>
            report.QuerySelectorAll(selector).Select(link => link.GetAttribute("href"));
    }

    [Test]
    public void Every_text_of_a_declaration_stays_text()
    {
        var html = DeclarationPage.Render(
            Samples.Everywhere(Samples.Markup),
            new Claim([Samples.Markup], Samples.Markup, new string('a', 64))
        );

        Assert.That(Samples.Parse(html).QuerySelectorAll("#injected, img, script"), Is.Empty);
        Assert.That(Claim.In(html)!.Vendor, Is.EqualTo(Samples.Markup));
    }

    [Test]
    [Category("Slow")]
    public async Task A_link_to_a_folded_requirement_unfolds_it()
    {
        await using var visit = await Chromium.Open(HtmlReport.Render(Run), new(), "#scenario-revived");
        await visit.Page.Locator("#requirements > details").EvaluateAsync("details => details.open = false");

        await visit.Page.Locator("#scenario-revived .judges a").ClickAsync();

        await Assertions.Expect(visit.Page.Locator("#requirement-stays-ended")).ToBeInViewportAsync();
        Assert.That(visit.Faults, Is.Empty);
    }

    [TestCase(375)]
    [TestCase(1280)]
    [Category("Slow")]
    public async Task A_declaration_is_accessible_and_asks_for_nothing(int width)
    {
        var html = DeclarationPage.Render(Run, new Claim(["lifecycle", "geometry"], "Acme", new string('a', 64)));
        await using var visit = await Chromium.Open(
            html,
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );

        Assert.That(await visit.AxeFindings(), Is.Empty);
        Assert.That(await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.AtMost(width));
        Assert.That(visit.Faults, Is.Empty);
    }
}
