using System.Net;
using System.Text.RegularExpressions;

namespace S124.Cli.Tests;

internal sealed partial class BookTests
{
    [Test]
    [Category("Slow")]
    public void The_book_has_every_picture_and_no_link_that_leads_nowhere()
    {
        using var scratch = new ScratchFolder();

        var ran = Tool.Run("export", "--format", "html", "--out", scratch["book"]);

        Assert.That(ran.Output, Does.Contain("written scenarios"), $"{ran}");
        var pages = Directory.GetFiles(scratch["book"]).ToDictionary(path => Path.GetFileName(path), File.ReadAllText);
        var targets = pages
            .SelectMany(page => Id().Matches(page.Value).Select(id => $"{page.Key}#{id.Groups[1]}").Append(page.Key))
            .ToHashSet();
        var links = pages.SelectMany(page =>
            Link()
                .Matches(page.Value)
                .Select(link => link.Groups[1].Value)
                .Select(to => to[0] == '#' ? page.Key + to : to)
        );
        Assert.That(links.Distinct().Except(targets), Is.Empty);
        Assert.That(pages["feature-geometry-points.html"], Does.Contain("class=\"map\"").And.Contain("DE-9IM"));
        Assert.That(
            pages["feature-receiver-4-bulletins.html"],
            Does.Contain("class=\"timeline\"").And.Contain(".GML</a>")
        );
        Assert.That(targets, Is.SupersetOf(["clauses.html#clause-9.3", "questions.html#cancellation-instant"]));
        Assert.That(
            WebUtility.HtmlDecode(pages["index.html"]),
            Does.Contain("A bulletin works with itself in its list")
        );
    }

    [GeneratedRegex(" id=\"([^\"]+)\"")]
    private static partial Regex Id();

    [GeneratedRegex("<a href=\"([^\"]+)\"")]
    private static partial Regex Link();
}
