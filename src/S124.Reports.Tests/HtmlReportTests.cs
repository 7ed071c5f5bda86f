using AngleSharp.Dom;
using S124.Results;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

/// <summary>The page as it is with scripts off.</summary>
internal sealed class HtmlReportTests
{
    private static readonly IDocument Report = Parse(HtmlReport.Render(Mixed()));

    [Test]
    public void It_opens_on_the_verdicts_and_then_the_failures() =>
        Assert.That(
            Report.QuerySelectorAll("main > section").Select(section => section.Id),
            Is.EqualTo(
                new[] { "verdicts", "failures", "errors", "warnings", "scenarios", "open-points", "run", "datasets" }
            )
        );

    [Test]
    public void A_provisional_verdict_is_marked_and_an_undeclared_role_gets_no_card()
    {
        Assert.That(
            Texts(Report, ".verdict :is(h3, .badge, .word)"),
            Is.EqualTo(new[] { "lifecycle", "fails", "geometry", "provisional", "conforms" })
        );
        Assert.That(Texts(Report, ".undeclared").Single(), Does.EndWith("reader."));
    }

    [Test]
    public void Failures_are_grouped_by_cause_and_the_most_harmful_is_first()
    {
        Assert.That(
            Texts(Report, "#failures h3"),
            Is.EqualTo(new[] { "The rule age-never-cancels.", "The rule stays-ended." })
        );
        Assert.That(
            Texts(Report, "#failures .folded a"),
            Is.EqualTo(new[] { "The story of revived", "The story of revived-again" })
        );
        Assert.That(
            Texts(Report, "#rows summary code").Take(5),
            Is.EqualTo(new[] { "dropped", "revived", "revived-again", "crash", "purged" })
        );
    }

    [Test]
    public void A_failure_shows_its_step_its_clause_both_values_and_its_replay()
    {
        var failure = Report.GetElementById("scenario-dropped")!;

        Assert.That(Texts(failure, ".step.failed > p"), Is.EqualTo(new[] { "Then 41/26 is in force" }));
        Assert.That(
            Texts(failure, ".finding > p").Single(),
            Does.Contain("PS 9.2.1").And.Contain("The rule age-never-cancels.")
        );
        Assert.That(
            Texts(failure, ".comparison :is(dt, dd)"),
            Is.EqualTo(new[] { "Expected", "41/26 is in force", "Actual", "it is not listed" })
        );
        Assert.That(Texts(failure, ".command"), Is.EqualTo(new[] { "s124 run --tags @id:dropped" }));
    }

    [Test]
    public void The_datasets_of_a_failure_can_be_read_and_downloaded_byte_for_byte()
    {
        var files = Report
            .QuerySelectorAll("#scenario-dropped .sent a")
            .Select(link => Report.QuerySelector(link.GetAttribute("href")!)!)
            .ToList();
        var downloads = files.Select(file =>
            Convert.FromBase64String(file.QuerySelector("a[download]")!.GetAttribute("href")!.Split(',')[1])
        );

        Assert.That(Texts(files[0], "pre").Single(), Does.Contain("<text>WRECK AT 51°N & ADRIFT</text>"));
        Assert.That(downloads, Is.EqualTo(new[] { System.Text.Encoding.UTF8.GetBytes(Dataset), Binary }));
        Assert.That(Report.QuerySelectorAll("#datasets article"), Has.Length.EqualTo(2), "each is stored once");
    }

    [Test]
    public void An_adapter_error_shows_its_stderr() =>
        Assert.That(
            Texts(Report, "#errors :is(h3, pre)"),
            Is.EqualTo(new[] { "The adapter exited with code 3.", "\nTraceback: KeyError" })
        );

    [Test]
    public void An_open_point_shows_the_reading_taken() =>
        Assert.That(
            Texts(Report, "#open-points li :is(strong, p.quiet, a)"),
            Is.EqualTo(
                new[] { "It takes the reading “no”.", "cancellation-instant=no · PS 9.3", "The story of instant" }
            )
        );

    [Test]
    public void A_scenario_that_meets_two_open_points_shows_under_each()
    {
        var page = Parse(
            HtmlReport.Render(Run(Scenario("both", Outcome.Open) with { Reading = "second=late first=early" }))
        );

        Assert.That(Texts(page, "#open-points li code"), Is.EqualTo(new[] { "first=early", "second=late" }));
    }

    [Test]
    public void A_rule_that_is_broken_under_two_clauses_cites_each_with_its_own_example()
    {
        var page = Parse(
            HtmlReport.Render(
                Run(
                    Broken("a", "reads", Harm.Other, clause: "S-412 2.1"),
                    Broken("b", "reads", Harm.Other, clause: "S-412 3.2")
                )
            )
        );

        Assert.That(
            Texts(page, "#failures :is(.clause, .command)"),
            Is.EqualTo(new[] { "S-412 2.1", "s124 run --tags @id:a", "S-412 3.2", "s124 run --tags @id:b" })
        );
    }

    [Test]
    public void Clauses_are_offered_in_the_order_of_the_standard() =>
        Assert.That(
            Texts(Report, "select[name=clause] option"),
            Is.EqualTo(new[] { "any", "PS 9.2.1", "PS 9.3", "PS 11.1.3", "S-100 7" })
        );

    [Test]
    public void Every_link_leads_somewhere_in_the_page_and_nothing_is_loaded()
    {
        var ids = Report.QuerySelectorAll("[id]").Select(element => $"#{element.Id}").ToList();

        Assert.That(ids, Is.Unique);
        Assert.That(
            Report.QuerySelectorAll("[href]:not([href^='data:'])").Select(link => link.GetAttribute("href")).Distinct(),
            Is.SubsetOf(ids)
        );
        Assert.That(Report.QuerySelectorAll("[src], [style]"), Is.Empty);
        Assert.That(
            Report.QuerySelector("meta[http-equiv]")!.GetAttribute("content"),
            Does.StartWith("default-src 'none';").And.Not.Contain("unsafe")
        );
        Assert.That(Texts(Report, "footer").Single(), Does.Contain("independent").And.Contain("no type approval"));
    }

    [Test]
    public void A_partial_verdict_names_what_was_skipped_and_left_out_and_a_stop_is_said()
    {
        var skipped = Scenario("expiry", Outcome.Skipped) with
        {
            Assertions = [new(1, "expires", "9.3", Level.Must, Outcome.Skipped, "it ends", Capability: "clock")],
        };
        var run = Run(Scenario("fine", Outcome.Passed), skipped);
        var page = Parse(
            HtmlReport.Render(
                run with
                {
                    Run = run.Run with { Complete = false, Stopped = "It was interrupted." },
                    Verdicts = ProfileVerdict.Of(run.Scenarios, [new("unreached", ["lifecycle"])]),
                }
            )
        );

        Assert.That(Texts(page, ".headline, .word"), Is.EqualTo(new[] { "The run did not finish", "partial" }));
        Assert.That(
            Texts(page, "#verdicts .notice").Single(),
            Does.Contain("incomplete").And.EndWith("It was interrupted.")
        );
        Assert.That(
            Texts(page, ".verdict li"),
            Is.EqualTo(new[] { "The adapter does not declare: clock. expiry", "unreached" })
        );
    }

    [Test]
    public void A_skip_is_not_counted_as_a_pass()
    {
        Assert.That(Wording.Headline(Run(Scenario("a", Outcome.Skipped))), Is.EqualTo("Nothing was judged"));
        Assert.That(
            Wording.Headline(Run(Scenario("a", Outcome.Skipped), Scenario("b", Outcome.Passed))),
            Is.EqualTo("No failure in 1 scenario")
        );
    }

    [Test]
    public void A_dataset_that_is_absent_or_damaged_is_said_to_be()
    {
        var run = Run(Broken("a", "rule", Harm.Other)) with
        {
            Datasets = new Dictionary<string, StoredFile> { ["binary"] = new(Base64: "not base64!") },
        };
        var page = Parse(HtmlReport.Render(run));

        Assert.That(page.QuerySelectorAll(".sent a"), Is.Empty);
        Assert.That(Texts(page, ".sent").Single(), Does.Contain("BROKEN.GML (its content is not in the results)"));
    }

    [Test]
    public void Markup_and_control_characters_stay_text()
    {
        var html = HtmlReport.Render(Everywhere(Markup));
        var (page, harmless) = (Parse(html), Parse(HtmlReport.Render(Everywhere(new string('x', Markup.Length)))));

        Assert.That(Skeleton(page), Is.EqualTo(Skeleton(harmless)));
        Assert.That(
            Texts(page, "h1, .comparison dd, .command, .story pre, #datasets pre, .shape title"),
            Is.Not.Empty.And.All.EqualTo(MarkupAsSeen)
        );
        Assert.That(html.IndexOfAny(['\0', '\u001b', '\u202E']), Is.EqualTo(-1));

        static IEnumerable<string> Skeleton(IDocument page) =>
            page.All.Select(element =>
                $"{element.LocalName} {string.Join(' ', element.Attributes.Select(attribute => attribute.Name))}"
            );
    }

    private static string[] Texts(IParentNode within, string selector) =>
        [.. within.QuerySelectorAll(selector).Select(element => element.TextContent)];
}
