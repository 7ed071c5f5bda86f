using S124.Reports.Pages;

namespace S124.Reports.Proposals;

/// <summary>The impact of a proposal, as one page for a meeting paper. All its texts are plain.</summary>
/// <param name="Reasons">The author's own words.</param>
internal sealed record Paper(
    string Title,
    string Reasons,
    IReadOnlyList<string> Summary,
    IReadOnlyList<PaperSection> Sections
)
{
    private const string Kind = "Impact of a proposal for S-124";

    private IEnumerable<string> Paragraphs =>
        Reasons
            .Split("\n\n", StringSplitOptions.RemoveEmptyEntries)
            .Select(paragraph => paragraph.ReplaceLineEndings(" "));

    public string ToHtml()
    {
        var sections = Sections
            .Select((section, index) => new PageSection($"part-{index + 1}", section.Heading, HtmlOf(section)))
            .ToList();
        var summary = Html.Join(Summary.Select(line => Html.Of($"<li>{line}</li>")));
        var opening = Html.Of($"""<section id="summary"><h2>In brief</h2><ul>{summary}</ul>""")
            .Add($"{Html.Join(Paragraphs.Select(paragraph => Html.Of($"<p>{paragraph}</p>")))}</section>");
        var page = new Page(Kind, Title)
        {
            Contents = [.. sections.Select(section => (section.Anchor, section.Heading))],
        };
        return page.Render(Html.Join([opening, Widgets.Sections(sections)], "\n"));
    }

    public string ToMarkdown()
    {
        string[] blocks =
        [
            $"# {Kind}: {Escaped(Title)}",
            string.Join('\n', Summary.Select(line => $"- {Escaped(line)}")),
            .. Paragraphs.Select(paragraph => $"> {Escaped(paragraph)}"),
            .. Sections.SelectMany(MarkdownOf),
            Wording.Independence,
        ];
        return $"{string.Join("\n\n", blocks)}\n";
    }

    private static string Escaped(string text) => MarkdownReport.Text(text, longest: int.MaxValue);

    private static Html HtmlOf(PaperSection section) =>
        section.Items.Count == 0
            ? Html.Of($"<p>{section.WhenEmpty}</p>")
            : Html.Join(section.Items.Select(HtmlOf), "\n");

    private static Html HtmlOf(PaperItem item)
    {
        if (item.IsSentence)
        {
            return Html.Of($"<p>{item.Title}</p>");
        }

        var steps = Html.Join(item.Story.Select(step => Html.Of($"<li>{step}</li>")));
        var story = steps.IsEmpty ? null : Html.Of($"<ul>{steps}</ul>");
        var facts = Widgets.Facts(item.Facts.Select(fact => (fact.Name, (Html?)Widgets.Text(fact.Value))));
        return Html.Of($"""<div class="card"><h3>{item.Title}</h3>{story}{facts}</div>""");
    }

    private static IEnumerable<string> MarkdownOf(PaperSection section) =>
        [$"## {section.Heading}", .. section.Items.SelectMany(MarkdownOf).DefaultIfEmpty(section.WhenEmpty)];

    private static IEnumerable<string> MarkdownOf(PaperItem item)
    {
        string[] blocks =
        [
            item.IsSentence ? Escaped(item.Title) : $"### {Escaped(item.Title)}",
            string.Join("\\\n", item.Story.Select(step => $"> {Escaped(step)}")),
            string.Join('\n', item.Facts.Select(fact => $"- **{fact.Name}:** {Escaped(fact.Value)}")),
        ];
        return blocks.Where(block => block.Length > 0);
    }
}

internal sealed record PaperSection(string Heading, IReadOnlyList<PaperItem> Items, string WhenEmpty);

/// <summary>A sentence, or a titled card with the steps of a story and some named facts.</summary>
internal sealed record PaperItem(
    string Title,
    IReadOnlyList<string> Story,
    IReadOnlyList<(string Name, string Value)> Facts
)
{
    public PaperItem(string sentence)
        : this(sentence, [], []) => IsSentence = true;

    public bool IsSentence { get; }
}
