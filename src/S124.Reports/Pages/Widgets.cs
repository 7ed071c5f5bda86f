namespace S124.Reports.Pages;

/// <summary>The parts that <c>page.css</c> styles, for any page.</summary>
internal static class Widgets
{
    /// <param name="tone">The name of an outcome or a verdict, which gives the colour.</param>
    public static Html Badge(string tone, string? text = null) =>
        Html.Of($"""<span class="badge {tone}">{text ?? tone}</span>""");

    public static Html Section(string anchor, string heading, Html content) =>
        Html.Of($"""<section id="{anchor}"><h2>{heading}</h2>{content}</section>""");

    /// <summary>The sections one after the other, a line for each.</summary>
    public static Html Sections(IEnumerable<PageSection> sections) =>
        Html.Join(sections.Select(section => Section(section.Anchor, section.Heading, section.Content)), "\n");

    /// <summary>A card without padding, which a table fills.</summary>
    public static Html TableCard(IEnumerable<string> headings, IEnumerable<IEnumerable<Html>> rows) =>
        Html.Of($"""<div class="card flush">{Table(headings, rows)}</div>""");

    public static Html Code(string text) => Html.Of($"<code>{text}</code>");

    /// <summary>
    /// Text with its line breaks. The parser drops a line feed that follows the tag, so one is given for it to drop.
    /// </summary>
    public static Html Preformatted(string text) => Html.Of($"<pre>\n{text}</pre>");

    public static Html Command(string command) => Html.Of($"""<p class="command"><code>{command}</code></p>""");

    /// <summary>Names and their values. A pair without a value is left out.</summary>
    public static Html Facts(params IEnumerable<(string Name, Html? Value)> facts)
    {
        var pairs = facts
            .Where(fact => fact.Value is { IsEmpty: false })
            .Select(fact => Html.Of($"<dt>{fact.Name}</dt><dd>{fact.Value}</dd>"));
        return Html.Of($"""<dl class="facts">{Html.Join(pairs)}</dl>""");
    }

    /// <summary>A table that scrolls sideways, by keyboard too, where the screen is too narrow for it.</summary>
    public static Html Table(IEnumerable<string> headings, IEnumerable<IEnumerable<Html>> rows)
    {
        var table = Html.Of($"""<div class="scroll" tabindex="0"><table><thead><tr>""");
        foreach (var heading in headings)
        {
            table.Add($"<th>{heading}</th>");
        }

        table.Add($"</tr></thead><tbody>");
        foreach (var row in rows)
        {
            table.Add($"<tr>");
            foreach (var cell in row)
            {
                table.Add($"<td>{cell}</td>");
            }

            table.Add($"</tr>");
        }

        return table.Add($"</tbody></table></div>");
    }

    /// <summary>A sentence of the suite's own tables, in which backticks enclose code.</summary>
    public static Html Prose(string? text) =>
        Html.Join((text ?? "").Split('`').Select((piece, index) => index % 2 == 0 ? Text(piece) : Code(piece)));

    /// <summary>A list that <c>search.js</c> narrows as the reader types, and whose view is in the address.</summary>
    /// <param name="anchor">The id of the section that holds it.</param>
    /// <param name="rows">Each is one element, and is found by its text.</param>
    public static Html Searchable(string anchor, string noun, string hint, IEnumerable<Html> rows) =>
        Html.Of(
            $"""
            <div class="searchable" data-anchor="{anchor}" data-noun="{noun}">
            <p class="search" hidden><label>Search <input type="search" placeholder="{hint}"></label> <span class="quiet" role="status" tabindex="-1"></span></p>
            <div class="card flush entries">{Html.Join(rows, "\n")}</div>
            <p><button type="button" hidden></button></p></div>
            """
        );

    /// <summary>A link that searches a <see cref="Searchable"/> list of this page.</summary>
    public static Html SearchLink(string anchor, string words, Html text) =>
        Html.Of($"""<a href="#{anchor}?q={Uri.EscapeDataString(words)}">{text}</a>""");

    public static Html Text(string? text) => Html.Of($"{text}");
}
