using System.Text;
using Microsoft.Playwright;
using S124.Results;
using static Microsoft.Playwright.Assertions;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

/// <summary>The report in a real browser: on a phone in the dark, and on a desktop in the light.</summary>
[TestFixture(375, ColorScheme.Dark)]
[TestFixture(1280, ColorScheme.Light)]
[Category("Slow")]
internal sealed class BrowserTests(int width, ColorScheme scheme)
{
    private Visit? visit;

    private IPage Page => visit!.Page;

    private ILocator Rows => Page.Locator(".scenario:visible > summary code");

    [TearDown]
    public async Task The_page_made_no_request_and_no_error()
    {
        if (visit is { } ended)
        {
            visit = null;
            await ended.DisposeAsync();
            Assert.That(ended.Faults, Is.Empty);
        }
    }

    [Test]
    public async Task An_audit_opens_a_file_at_the_numbered_line_of_its_finding()
    {
        await Open(AuditReportTests.Audited("It ends too early."));
        Assert.That(await visit!.AxeFindings(), Is.Empty);
        Assert.That(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.AtMost(width));

        await Page.ClickAsync("#harm a[data-file]");

        await Expect(Page.Locator("#viewer .marked")).ToHaveAttributeAsync("data-number", "2");
        await Expect(Page.Locator("#viewer .marked")).ToContainTextAsync("WRECK AT 51°N");
    }

    [Test]
    public async Task Search_and_filters_narrow_the_list_and_survive_a_reload()
    {
        await Open(Mixed());
        await Expect(Rows).ToHaveCountAsync(50);
        await Page.ClickAsync("#more");
        await Expect(Rows).ToHaveCountAsync(128);

        await Page.FillAsync("[name=q]", "ROW 117");
        await Expect(Rows).ToHaveTextAsync(["outline/row 117"]);
        await Page.FillAsync("[name=q]", "keyerror");
        await Expect(Rows).ToHaveTextAsync(["crash"]);
        await Page.ClickAsync("#clear");
        await Page.SelectOptionAsync("[name=role]", "geometry");
        await Expect(Rows).ToHaveTextAsync(["touching"]);
        await Page.SelectOptionAsync("[name=role]", "");
        await Page.SelectOptionAsync("[name=outcome]", "failed");
        await Page.SelectOptionAsync("[name=clause]", "9.3");
        await Page.ReloadAsync();
        await Expect(Rows).ToHaveTextAsync(["revived", "revived-again"]);
        await Expect(Page.Locator("#matches")).ToHaveTextAsync("2 of 128 scenarios");
    }

    [Test]
    public async Task Links_open_a_scenario_or_a_filter_wherever_the_list_stands()
    {
        await Open(Mixed(), "#scenario-outline/row%20119");
        await Expect(Page.Locator(".scenario[open] .command code"))
            .ToHaveTextAsync("s124 run --tags @id:outline/row 119");
        await Expect(Page.Locator(".scenario[open] > summary")).ToBeInViewportAsync();

        await Page.GetByText("1 warned").ClickAsync();
        await Expect(Rows).ToHaveTextAsync(["purged"]);
        await Page.Locator("#failures").GetByText("The story of dropped").ClickAsync();
        await Expect(Page.Locator("#scenario-dropped .step.failed")).ToBeInViewportAsync();
        await Page.GoBackAsync();
        await Expect(Rows).ToHaveTextAsync(["purged"]);
    }

    [TestCase("PS 9.2.1", "dropped")]
    [TestCase("11.1.3", "purged")]
    [TestCase("stays-ended", "revived", "revived-again")]
    [TestCase("DE-9IM matrix", "revived", "touching")]
    [TestCase("re-enters", "back")]
    public async Task The_search_finds_a_clause_a_rule_and_a_step(string words, params string[] ids)
    {
        var back = Scenario("back", Outcome.Passed) with { Steps = [new("When", "the ship re-enters NAVAREA I")] };
        await Open(Run([.. Mixed().Scenarios, back]));

        await Page.FillAsync("[name=q]", words);

        await Expect(Rows).ToHaveTextAsync(ids);
    }

    [Test]
    public async Task The_focus_follows_and_the_address_tells_the_view()
    {
        await Open(Mixed());
        await Page.GetByText("120 passed").PressAsync("Enter");
        await Expect(Page.Locator("#matches")).ToBeFocusedAsync();
        await Page.Locator("#more").PressAsync("Enter");
        await Expect(Page.Locator(":focus")).ToContainTextAsync("outline/row 51");
        await Page.Keyboard.PressAsync("Enter");

        await Page.ReloadAsync();

        await Expect(Rows).ToHaveCountAsync(120);
        await Expect(Page.Locator(".scenario[open] > summary code")).ToHaveTextAsync("outline/row 51");
        await Page.GoBackAsync();
        await Expect(Page.Locator("[name=outcome]")).ToHaveValueAsync("");
        await Page.EvaluateAsync("location.hash = 'scenario-gone'");
        await Expect(Page.Locator("#unknown")).ToContainTextAsync("no scenario “gone”");
    }

    [Test]
    public async Task The_wrong_place_of_a_timeline_is_in_view()
    {
        await Open(Mixed(), "#scenario-revived");
        await Page.Locator("#scenario-revived .timeline").ScrollIntoViewIfNeededAsync();

        await Expect(Page.Locator("#scenario-revived .scroll .wrong")).ToBeInViewportAsync();
    }

    [Test]
    public async Task A_dataset_is_shown_and_downloaded_byte_for_byte()
    {
        // A large file pushes the dataset into the archive's second block.
        var filler = new byte[600_000];
        new Random(1).NextBytes(filler);
        var run = Run(
            Scenario("first", Outcome.Passed) with
            {
                Steps = [new("Given", "a large file", Sent: [new("LARGE", "large")])],
            },
            Scenario("second", Outcome.Passed)
        );
        await Open(
            run with
            {
                Datasets = new Dictionary<string, StoredFile>(run.Datasets) { ["large"] = StoredFile.Of(filler) },
            },
            "#scenario-second"
        );

        await Page.GetByText("S-124/124XX00A1.GML").ClickAsync();
        await Expect(Page.Locator("#viewer pre")).ToContainTextAsync("<text>WRECK AT 51°N & ADRIFT</text>");
        var download = await Page.RunAndWaitForDownloadAsync(() => Page.ClickAsync("#viewer-download"));

        Assert.That(download.SuggestedFilename, Is.EqualTo("124XX00A1.GML"));
        Assert.That(
            await File.ReadAllBytesAsync(await download.PathAsync()),
            Is.EqualTo(Encoding.UTF8.GetBytes(Dataset))
        );
        Assert.That(await visit!.AxeFindings(), Is.Empty);
    }

    [Test]
    public async Task It_fits_the_screen_follows_the_colour_scheme_and_has_no_axe_finding()
    {
        await Open(Run([.. Mixed().Scenarios.Skip(119)]));
        await Page.EvaluateAsync("document.querySelectorAll('details').forEach(details => details.open = true)");
        await Expect(Page.Locator("#scenario-touching .map")).ToBeVisibleAsync();
        var red = await Page.EvaluateAsync<int>(
            "Number(getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0])"
        );

        Assert.That(red < 128, Is.EqualTo(scheme == ColorScheme.Dark));
        Assert.That(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.LessThanOrEqualTo(width));
        Assert.That(await visit!.AxeFindings(), Is.Empty);
    }

    [Test]
    public async Task In_print_every_failure_is_unfolded()
    {
        // The last few are past those that the page holds as plain HTML.
        await Open(Run([.. Enumerable.Range(0, 203).Select(number => Broken($"s{number}", "rule", Harm.Other))]));
        await Expect(Page.Locator("html.printable")).ToHaveCountAsync(1);
        await Page.PdfAsync(new() { PageRanges = "1" });
        await Page.EmulateMediaAsync(new() { Media = Media.Print });

        Assert.That(
            await Page.Locator(".finding")
                .EvaluateAllAsync<int>("findings => findings.filter(finding => finding.checkVisibility()).length"),
            Is.EqualTo(203)
        );
        await Expect(Page.Locator("#filter")).ToBeHiddenAsync();
    }

    [Test]
    public async Task Without_scripts_a_failure_and_its_datasets_can_be_read()
    {
        await Open(Mixed(), scripts: false);
        await Page.ClickAsync("#scenario-dropped > summary");
        await Expect(Page.Locator("#scenario-dropped .finding")).ToBeVisibleAsync();
        await Page.Locator("#scenario-dropped .sent a").First.ClickAsync();

        await Expect(Page.Locator("#datasets pre")).ToBeInViewportAsync();
        await Expect(Page.Locator("#filter")).ToBeHiddenAsync();
    }

    [Test]
    public async Task Markup_stays_text_in_what_the_script_unpacks()
    {
        await Open(Everywhere(Markup), "#scenario-packed");
        await Page.ClickAsync("#scenario-packed .sent a");

        await Expect(Page.Locator("#viewer pre")).ToContainTextAsync("<img src=x id=injected>");
        await Expect(Page.Locator("#scenario-packed .command code")).ToHaveTextAsync(MarkupAsSeen);
        await Expect(Page.Locator("#injected, img")).ToHaveCountAsync(0);
    }

    private async Task Open(RunResults results, string fragment = "", bool scripts = true) =>
        visit = await Chromium.Open(
            HtmlReport.Render(results),
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ColorScheme = scheme,
                JavaScriptEnabled = scripts,
            },
            fragment
        );
}
