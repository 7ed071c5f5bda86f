using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>Links within a run's report.</summary>
internal static class Links
{
    /// <summary>The fragment at which a scenario is found, from other pages too.</summary>
    public static string Anchor(string scenarioId) =>
        $"scenario-{Uri.EscapeDataString(scenarioId).Replace("%2F", "/", StringComparison.Ordinal)}";

    public static Html To(ScenarioResult scenario) =>
        Html.Of($"""<a href="#{Anchor(scenario.Id)}">{scenario.Name}</a>""");

    public static Html ToId(string scenarioId) =>
        Html.Of($"""<a href="#{Anchor(scenarioId)}"><code>{scenarioId}</code></a>""");

    /// <summary>A link to the list of scenarios, which a script narrows by these fields of the filter.</summary>
    public static Html ToList(string text, params IEnumerable<(string Field, string Value)> filter)
    {
        var query = string.Join('&', filter.Select(part => $"{part.Field}={Uri.EscapeDataString(part.Value)}"));
        return Html.Of($"""<a href="#scenarios" data-filter="{query}">{text}</a>""");
    }

    public static Html ToClause(string requirement) =>
        ToList(Wording.Clause(ClauseNames.Of(requirement)), ("clause", ClauseNames.Of(requirement)));

    /// <summary>A list that stays folded until it is asked for.</summary>
    public static Html Folded(string summary, IEnumerable<Html> items)
    {
        var list = Html.Join(items.Select(item => Html.Of($"<li>{item}</li>")));
        return Html.Of(
            $"""<details class="folded"><summary>{summary}</summary><ul tabindex="0">{list}</ul></details>"""
        );
    }
}
