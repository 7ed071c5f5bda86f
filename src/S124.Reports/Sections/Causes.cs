using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>What went wrong, a card for each cause, with the shortest scenario that shows it.</summary>
internal static class Causes
{
    public static Html Render(IEnumerable<Cause> causes) => Html.Join(causes.Select(Card), "\n");

    public static Html RenderErrors(RunResults results) =>
        Html.Join(results.AdapterErrors().Select(error => Card(error.Key, [.. error])), "\n");

    private static Html Card(Cause cause)
    {
        var example = cause.Scenarios[0];
        var badge = Widgets.Badge(cause.Outcome.Name(), cause.Harm.Name());
        var clause = Links.ToClause(cause.Requirement);
        var heading = cause.Statement.Length > 0 ? cause.Statement : cause.Rule;
        return Html.Of(
            $"""
            <article class="card cause {cause.Outcome.Name()}">
            <p class="labels">{badge} <span class="clause">{clause}</span> <code>{cause.Rule}</code></p>
            <h3>{heading}</h3>
            <p>Seen in {Links.To(example)}</p>
            {ScenarioStory.Comparison(cause.Example())}{Widgets.Command(example.Replay)}{Others(cause.Scenarios)}
            </article>
            """
        );
    }

    private static Html Card(string reason, IReadOnlyList<ScenarioResult> scenarios)
    {
        var example = scenarios.FirstOrDefault(scenario => !string.IsNullOrEmpty(scenario.Log)) ?? scenarios[0];
        return Html.Of(
            $"""
            <article class="card cause error">
            <h3>{Visible.Start(reason, 400)}</h3>
            <p>Seen in {Links.To(example)}</p>
            {ScenarioStory.Log(example)}{Widgets.Command(example.Replay)}{Others(scenarios)}
            </article>
            """
        );
    }

    private static Html? Others(IReadOnlyList<ScenarioResult> scenarios) =>
        scenarios.Count > 1
            ? Links.Folded($"All {scenarios.Count:N0} scenarios with this cause", scenarios.Select(Links.To))
            : null;
}
