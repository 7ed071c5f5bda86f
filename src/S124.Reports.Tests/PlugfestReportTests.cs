using Microsoft.Playwright;
using S124.Results;
using S124.Results.Plugfests;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

internal sealed class PlugfestReportTests
{
    [TestCase(Outcome.Passed, Outcome.Failed, true)]
    [TestCase(Outcome.Warned, Outcome.Failed, true)]
    [TestCase(Outcome.Passed, Outcome.Error, true)]
    [TestCase(Outcome.Failed, Outcome.Failed, false)]
    [TestCase(Outcome.Passed, Outcome.Open, false)]
    [TestCase(Outcome.Skipped, Outcome.Failed, false)]
    public void Two_outcomes_disagree_only_where_both_are_opinions_and_differ(
        Outcome one,
        Outcome other,
        bool disagree
    ) =>
        Assert.That(
            Disagreement.Among([Run(Scenario("a", one)), null, Run(Scenario("a", other))]),
            Has.Count.EqualTo(disagree ? 1 : 0)
        );

    [Test]
    public void Scenarios_of_different_suites_are_compared_only_where_their_steps_are_the_same()
    {
        var later = Run(Scenario("a", Outcome.Failed) with { Digest = "rewritten" }, Scenario("b", Outcome.Failed)) with
        {
            Suite = new("2.0.0", "def456"),
        };

        var page = Parse(
            PlugfestReport.Render(
                "Fest",
                [
                    new("Old", "old", Run(Scenario("a", Outcome.Passed), Scenario("b", Outcome.Passed))),
                    new("New", "new", later),
                ]
            )
        );

        Assert.That(
            page.QuerySelector("#summary")!.TextContent,
            Does.Contain("differ on 1 case").And.Contain("The suites differ")
        );
        Assert.That(
            page.QuerySelectorAll("#disagreements a.chip").Select(link => link.GetAttribute("href")),
            Is.EqualTo(["old/index.html#scenario-b", "new/index.html#scenario-b"])
        );
    }

    [Test]
    public void Two_failures_in_one_row_each_have_their_own_clause_and_harm()
    {
        var page = Parse(
            PlugfestReport.Render(
                "Fest",
                [
                    new("Sound", "sound", Run(Scenario("a", Outcome.Passed))),
                    new("Keeps", "keeps", Run(Broken("a", "ends", Harm.DeadWarningShown))),
                    new("Drops", "drops", Run(Broken("a", "stays", Harm.LiveWarningHidden, clause: "8.7"))),
                ]
            )
        );

        Assert.That(
            page.QuerySelectorAll("#disagreements .chip").Select(chip => chip.TextContent.Trim()),
            Is.EqualTo([
                "Sound passed",
                "Keeps failed PS 9.3: Shows a dead warning",
                "Drops failed PS 8.7: Hides a live warning",
            ])
        );
    }

    [Test]
    public void Names_and_replies_stay_text()
    {
        var odd = Everywhere(Markup);
        var sound = odd with
        {
            Scenarios = [.. odd.Scenarios.Select(scenario => scenario with { Outcome = Outcome.Passed })],
        };

        var page = Parse(
            PlugfestReport.Render(Markup, [new(Markup, "odd", odd, odd, Markup), new("Sound", "sound", sound, sound)])
        );

        Assert.That(page.QuerySelectorAll("#injected, img, script"), Is.Empty);
        Assert.That(page.QuerySelector("#disagreements")!.TextContent, Does.Contain(MarkupAsSeen));
    }

    [TestCase(375, ColorScheme.Dark)]
    [TestCase(1280, ColorScheme.Light)]
    [Category("Slow")]
    public async Task The_page_fits_the_screen_and_has_no_serious_fault_of_access(int width, ColorScheme scheme)
    {
        var mixed = Mixed();
        var sound = Run([
            .. mixed.Scenarios.Select(scenario =>
                Scenario(scenario.Id, Outcome.Passed, scenario.Role) with
                {
                    Reading = "cancellation-instant=in-force",
                }
            ),
            Scenario("issues", Outcome.Passed, "producer"),
        ]);
        var fed = Run(Scenario("fed", Outcome.Passed) with { Profiles = ["from-sound"] });
        var html = PlugfestReport.Render(
            "Fest",
            [
                new("Sound", "sound", sound, fed),
                new("Mixed", "mixed", mixed),
                new("Dead", "dead", null, Problem: "It gave no hello."),
            ]
        );

        await using var visit = await Chromium.Open(
            html,
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
                ColorScheme = scheme,
            }
        );
        await visit.Page.EvaluateAsync("document.querySelectorAll('details').forEach(details => details.open = true)");

        Assert.That(await visit.Page.Locator("section").CountAsync(), Is.EqualTo(5));
        Assert.That(
            await visit.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"),
            Is.LessThanOrEqualTo(width)
        );
        Assert.That((await visit.AxeFindings()).Concat(visit.Faults), Is.Empty);
    }
}
