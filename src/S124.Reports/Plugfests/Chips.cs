using S124.Reports.Pages;

namespace S124.Reports.Plugfests;

/// <summary>
/// The rows of a plugfest's page. Each has a heading and a chip for each thing that is compared. Chips wrap, so that no
/// number of entrants or profiles hides one, and each names its own subject.
/// </summary>
internal static class Chips
{
    public static Html List(IEnumerable<Html> rows) =>
        Html.Of($"""<ul class="card flush entries">{Html.Join(rows, "\n")}</ul>""");

    public static Html Row(Html heading, IEnumerable<Html> chips, Html? remark = null) =>
        Html.Of(
            $"""<li class="compared"><div>{heading}</div><div class="chips">{Html.Join(chips)}</div>{remark}</li>"""
        );

    /// <param name="tone">The name of a verdict or an outcome, which gives the colour.</param>
    /// <param name="link">Where it leads, if anywhere.</param>
    public static Html Chip(string tone, string subject, string word, string? detail = null, string? link = null)
    {
        var content = Html.Of($"<span>{subject}</span> <b>{word}</b> <small>{detail}</small>");
        return link is null
            ? Html.Of($"""<span class="chip {tone}">{content}</span>""")
            : Html.Of($"""<a class="chip {tone}" href="{link}">{content}</a>""");
    }
}
