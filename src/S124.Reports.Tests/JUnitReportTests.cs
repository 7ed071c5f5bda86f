using System.Xml.Linq;
using S124.Results;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

internal sealed class JUnitReportTests
{
    [Test]
    public void Failures_errors_and_skips_are_counted_and_warnings_pass()
    {
        var root = Render(Mixed());

        Assert.That(new[] { "tests", "failures", "errors", "skipped" }.Select(total => (int)root.Attribute(total)!), Is.EqualTo(new[] { 128, 3, 1, 1 }));
        Assert.That(root.Elements("testsuite").Select(suite => (int)suite.Attribute("tests")!), Is.EqualTo(new[] { 126, 1, 1 }));
        Assert.That(Case(root, "purged").Elements().Select(child => child.Name.LocalName), Is.EqualTo(new[] { "system-out" }));
        Assert.That(Case(root, "crash").Element("system-err")!.Value, Does.Contain("KeyError"));
    }

    [Test]
    public void A_failure_gives_its_clause_its_step_and_its_replay()
    {
        var failure = Case(Render(Mixed()), "dropped").Element("failure")!;

        Assert.That((string?)failure.Attribute("message"), Is.EqualTo("PS 9.2.1: expected 41/26 is in force; actual it is not listed"));
        Assert.That(failure.Value, Does.Contain("> Then 41/26 is in force").And.EndWith("Replay: s124 run --tags @id:dropped"));
    }

    [Test]
    public void An_incomplete_run_is_an_error_though_nothing_failed()
    {
        var run = Run(Scenario("fine", Outcome.Passed));

        Assert.That((int)Render(run with { Run = run.Run with { Complete = false } }).Attribute("errors")!, Is.EqualTo(1));
    }

    [Test]
    public void Markup_and_control_characters_stay_text()
    {
        var root = Render(Everywhere(Markup));

        Assert.That(root.Descendants("system-err").Select(log => log.Value), Is.Not.Empty.And.All.EqualTo(MarkupAsSeen));
        Assert.That((string?)root.Descendants("skipped").Single().Attribute("message"), Is.EqualTo(MarkupAsSeen));
    }

    [Test]
    public void Half_a_surrogate_pair_is_shown_and_a_whole_one_is_kept() =>
        Assert.That(Render(Everywhere("\uD83D 🚢")).Descendants("system-err").First().Value, Is.EqualTo("\\uD83D 🚢"));

    [Test]
    public void Stderr_cannot_attach_a_file() => Assert.That(JUnitReport.Render(Everywhere("[[ATTACHMENT|a.txt]]")), Does.Not.Contain("<system-err>[[ATTACHMENT|"));

    private static XElement Render(RunResults results) => XDocument.Parse(JUnitReport.Render(results)).Root!;

    private static XElement Case(XElement root, string id) => root.Descendants("testcase").Single(test => test.Attribute("name")!.Value.EndsWith($"[{id}]", StringComparison.Ordinal));
}
