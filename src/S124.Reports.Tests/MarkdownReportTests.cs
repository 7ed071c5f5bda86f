using AngleSharp.Dom;
using Markdig;
using S124.Results;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

/// <summary>The summary as an independent Markdown parser reads it.</summary>
internal sealed class MarkdownReportTests
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseAutoLinks()
        .UseEmphasisExtras()
        .UseMathematics()
        .Build();

    [Test]
    public void It_gives_the_verdicts_and_the_most_harmful_failure_first()
    {
        var page = Render(Mixed());

        Assert.That(
            page.QuerySelectorAll("tbody tr")
                .Select(row => string.Join('|', row.Children.Select(cell => cell.TextContent))),
            Is.EqualTo(new[] { "lifecycle|fails|120|1|0|1|3|1", "geometry|conforms (provisional)|1|0|0|0|0|0" })
        );
        Assert.That(
            page.QuerySelector("li")!.TextContent,
            Does.StartWith("Hides a live warning (PS 9.2.1, 1 scenario)").And.Contain("s124 run --tags @id:dropped")
        );
        Assert.That(page.Body!.TextContent, Does.Contain("no type approval"));
    }

    [Test]
    public void It_stays_short_however_much_failed()
    {
        var summary = MarkdownReport.Render(
            Run([.. Enumerable.Range(0, 500).Select(number => Broken($"s{number}", $"rule{number}", Harm.Other))])
        );

        Assert.That(summary, Has.Length.LessThan(5000).And.Contain("And 490 more"));
    }

    [TestCase(Markup)]
    [TestCase("a\n\n# b\n- c\r\n| d |\n")]
    [TestCase("https://example.org www.example.org ~~a~~ $b$ _c_ ![d](e)")]
    [TestCase("`")]
    public void No_text_changes_its_structure(string text) =>
        Assert.That(
            Render(Everywhere(text)).All.Select(element => element.LocalName),
            Is.EqualTo(Render(Everywhere("x")).All.Select(element => element.LocalName))
        );

    [Test]
    public void Markup_reads_as_it_was_written() =>
        Assert.That(
            Render(Everywhere(Markup))
                .QuerySelectorAll("td:first-child, h2 code, li li code")
                .Select(text => text.TextContent),
            Is.Not.Empty.And.All.EqualTo(MarkupAsSeen)
        );

    private static IDocument Render(RunResults results) =>
        Parse(Markdown.ToHtml(MarkdownReport.Render(results), Pipeline));
}
