using S124.Results;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

internal sealed class AuditReportTests
{
    /// <summary>One dataset, whose formal and critical finding is stored before its two harmful ones.</summary>
    public static RunResults Audited(string effect)
    {
        var item = Scenario("dataset/124XX00A1.GML", Outcome.Failed) with
        {
            Name = "The dataset NAVAREA I 1/26",
            Feature = "NAVAREA I",
            Profiles = [RunResults.AuditProfile],
            Steps = [new StepResult("Given ", "it is issued", Sent: [new SentFile("124XX00A1.GML", "hash")])],
            Assertions =
            [
                Finding("formal", Outcome.Failed, Harm.Other, new("critical", "A link is broken.", Line: 1)),
                Finding("dead", Outcome.Failed, Harm.DeadWarningShown, new("error", "", 1, "It stays.", "Cancel it.")),
                Finding("hidden", Outcome.Warned, Harm.LiveWarningHidden, new("warning", "", 2, effect, effect)),
            ],
        };
        return Run(item) with { Datasets = new Dictionary<string, StoredFile> { ["hash"] = new(Dataset) } };
    }

    [Test]
    public void Harm_comes_first_with_severities_and_nothing_is_called_a_scenario()
    {
        var results = Audited("It ends too early.");
        var page = Parse(HtmlReport.Render(results));

        Assert.That(Texts("#harm .effect > p"), Is.EqualTo(["It ends too early.", "It stays."]));
        Assert.That(Texts(".cause .badge"), Is.EqualTo(["warning", "error", "critical"]));
        Assert.That(Texts("#formal summary"), Is.EqualTo(["1 place in 1 file"]));
        Assert.That(page.Body!.TextContent + MarkdownReport.Render(results), Does.Not.Contain("scenario").IgnoreCase);

        IEnumerable<string> Texts(string selector) => page.QuerySelectorAll(selector).Select(one => one.TextContent);
    }

    [Test]
    public void Text_from_a_file_stays_text()
    {
        var page = Parse(HtmlReport.Render(Audited(Markup)));

        Assert.That(page.QuerySelector("#harm .effect > p")!.TextContent, Is.EqualTo(MarkupAsSeen));
    }

    [Test]
    public void Results_without_notes_are_shown_by_what_they_found()
    {
        var results = Audited("");
        var item = results.Scenarios[0];
        var old = item with { Assertions = [.. item.Assertions.Select(one => one with { Audit = null })] };

        var page = Parse(HtmlReport.Render(results with { Scenarios = [old] }));

        Assert.That(page.QuerySelector("#harm .effect > p")!.TextContent, Is.EqualTo("what was found"));
    }

    private static Assertion Finding(string rule, Outcome outcome, Harm harm, AuditNote note) =>
        new(0, rule, "9.3", Level.Must, outcome, "what is wanted", "what was found", "A rule.", null, harm, note);
}
