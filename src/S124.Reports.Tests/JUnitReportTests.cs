using System.Xml.Linq;
using S124.Results;
using S124.Results.Gating;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

internal sealed class JUnitReportTests
{
    [Test]
    public void Failures_errors_and_skips_are_counted_and_warnings_pass()
    {
        var root = Render(Mixed());

        Assert.That(
            new[] { "tests", "failures", "errors", "skipped" }.Select(total => (int)root.Attribute(total)!),
            Is.EqualTo(new[] { 128, 3, 1, 1 })
        );
        Assert.That(
            root.Elements("testsuite").Select(suite => (int)suite.Attribute("tests")!),
            Is.EqualTo(new[] { 126, 1, 1 })
        );
        Assert.That(
            Case(root, "purged").Elements().Select(child => child.Name.LocalName),
            Is.EqualTo(new[] { "system-out" })
        );
        Assert.That(Case(root, "crash").Element("system-err")!.Value, Does.Contain("KeyError"));
    }

    [Test]
    public void A_failure_gives_its_clause_its_step_and_its_replay()
    {
        var failure = Case(Render(Mixed()), "dropped").Element("failure")!;

        Assert.That(
            (string?)failure.Attribute("message"),
            Is.EqualTo("PS 9.2.1: expected 41/26 is in force; actual it is not listed")
        );
        Assert.That(
            failure.Value,
            Does.Contain("> Then 41/26 is in force").And.EndWith("Replay: s124 run --tags @id:dropped")
        );
    }

    [Test]
    public void Each_message_is_also_in_the_text_which_is_all_that_GitLab_shows()
    {
        var run = Mixed();
        var root = Render(run with { Run = run.Run with { Complete = false, Baseline = new([new("dropped")], []) } });

        var outcomes = root.Descendants().Where(element => element.Attribute("message") is not null).ToList();

        Assert.That(
            outcomes.Select(element => element.Name.LocalName).Distinct(),
            Is.EquivalentTo(["failure", "error", "skipped"])
        );
        Assert.That(
            outcomes,
            Has.All.Matches<XElement>(element =>
                element.Value.StartsWith(element.Attribute("message")!.Value, StringComparison.Ordinal)
            )
        );
    }

    [Test]
    public void An_incomplete_run_is_an_error_though_nothing_failed()
    {
        var run = Run(Scenario("fine", Outcome.Passed));

        Assert.That(
            (int)Render(run with { Run = run.Run with { Complete = false } }).Attribute("errors")!,
            Is.EqualTo(1)
        );
    }

    [TestCase("dropped # Mended in 2.0.", false, 0, 1)]
    [TestCase("", false, 1, 0)]
    [TestCase("", true, 0, 1)]
    [TestCase("dropped\nfine", false, 1, 1)]
    [TestCase("dropped\nmisspelt", false, 1, 1)]
    [TestCase("dropped\nfine\nmisspelt", true, 0, 1)]
    public void With_a_baseline_it_is_red_exactly_where_the_run_fails(
        string list,
        bool accepted,
        int failures,
        int skipped
    )
    {
        using var folder = new ScratchFolder();
        var run = Run(Scenario("fine", Outcome.Passed), Broken("dropped", "rule", Harm.Other));
        var outcome = Baseline.Read(folder.Write("known.txt", list)).Check(run, new HashSet<string>());

        var root = Render(run with { Run = run.Run with { Baseline = outcome.Record(accepted) } });

        Assert.That((int)root.Attribute("failures")!, Is.EqualTo(failures));
        Assert.That((int)root.Attribute("skipped")!, Is.EqualTo(skipped));
        Assert.That(failures == 0, Is.EqualTo(accepted || outcome.Holds));
    }

    [Test]
    public void A_known_failure_gives_its_reason_and_its_story()
    {
        var run = Mixed();
        var root = Render(
            run with
            {
                Run = run.Run with { Baseline = new([new("dropped", "Mended in 2.0."), new("crash")], []) },
            }
        );

        Assert.That(Case(root, "dropped").Element("skipped")!.Value, Does.Contain("> Then 41/26 is in force"));
        Assert.That(
            new[] { "dropped", "crash" }.Select(id => (string?)Case(root, id).Element("skipped")!.Attribute("message")),
            Is.EqualTo(["Known failure: Mended in 2.0.", "Known failure: The adapter exited with code 3."])
        );
    }

    [Test]
    public void A_decision_is_said_and_a_manual_must_that_is_answered_no_fails()
    {
        var run = Run(Scenario("fine", Outcome.Passed));
        var root = Render(
            run with
            {
                Run = run.Run with { Decisions = ["a=b"] },
                Verdicts = [run.Verdicts[0] with { Unmet = ["best-scale"] }],
            }
        );

        Assert.That(
            (string?)root.Descendants("skipped").Single().Attribute("message"),
            Does.Contain("not the standard's").And.Contain("a=b")
        );
        Assert.That(
            (string?)root.Descendants("failure").Single().Parent!.Attribute("name"),
            Does.Contain("best-scale")
        );
    }

    [Test]
    public void Markup_and_control_characters_stay_text()
    {
        var root = Render(Everywhere(Markup));

        Assert.That(
            root.Descendants("system-err").Select(log => log.Value),
            Is.Not.Empty.And.All.EqualTo(MarkupAsSeen)
        );
        Assert.That((string?)root.Descendants("skipped").Single().Attribute("message"), Is.EqualTo(MarkupAsSeen));
    }

    [Test]
    public void Half_a_surrogate_pair_is_shown_and_a_whole_one_is_kept() =>
        Assert.That(Render(Everywhere("\uD83D 🚢")).Descendants("system-err").First().Value, Is.EqualTo("\\uD83D 🚢"));

    [Test]
    public void Stderr_cannot_attach_a_file() =>
        Assert.That(
            JUnitReport.Render(Everywhere("[[ATTACHMENT|a.txt]]")),
            Does.Not.Contain("<system-err>[[ATTACHMENT|")
        );

    private static XElement Render(RunResults results) => XDocument.Parse(JUnitReport.Render(results)).Root!;

    private static XElement Case(XElement root, string id) =>
        root.Descendants("testcase")
            .Single(test => test.Attribute("name")!.Value.EndsWith($"[{id}]", StringComparison.Ordinal));
}
