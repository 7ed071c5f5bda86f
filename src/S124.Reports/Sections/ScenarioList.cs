using System.Text;
using S124.Reports.Pages;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Sections;

/// <summary>
/// A row for every scenario, the worst first, under the search and the filters. The stories of the first that went
/// wrong are plain HTML. The others are packed and shown on demand, which keeps the file small and quick to open.
/// </summary>
internal static class ScenarioList
{
    /// <summary>With thousands of stories in the page itself, a browser takes seconds to open it.</summary>
    private const int MostPlainStories = 200;

    public static Html Render(RunResults results, IReadOnlyList<Cause> causes, SentFiles files, Coverage coverage)
    {
        var facets = Facet.For(results.Scenarios);
        var html = Html.Of(
            $"""
            <form id="filter" class="scripted" role="search">
            <label class="wide">Search<input type="search" name="q" placeholder="Name, step, clause, rule or failure"></label>
            {Html.Join(facets.Select(facet => facet.Render()))}
            </form>
            <p class="scripted quiet"><span id="matches" role="status" tabindex="-1"></span> <button type="button" id="clear" hidden>Clear filters</button></p>
            <p class="unscripted quiet">The first {MostPlainStories} failures are shown in full. Search, filters and the steps of the other scenarios need scripts.</p>
            <p id="unknown" class="notice warned" tabindex="-1" hidden></p>
            <div id="rows" class="card flush">
            """
        );
        var stories = new Archive("story");
        foreach (var (place, scenario) in WorstFirst(results, causes).Index())
        {
            var isPlain = scenario.Outcome.IsProblem() && place < MostPlainStories;
            var story = ScenarioStory.Render(scenario, files, coverage, showFiles: isPlain);
            var matches = string.Join(',', facets.Select(facet => facet.PlacesOf(scenario)));
            var outcome = scenario.Outcome.Name();
            html.Add($"""<details class="scenario {outcome}" id="{Links.Anchor(scenario.Id)}" """);
            html.Add($"""data-facets="{matches}" """);
            html.Add(
                $"""data-broken="{string.Join(' ', scenario.Assertions.Where(IsBroken).Select(one => one.Rule).Distinct())}" """
            );
            if (!isPlain)
            {
                html.Add($"""data-story="{stories.Add(Encoding.UTF8.GetBytes(story.ToString()))}" """);
            }

            html.Add($"""data-words="{SearchWords(scenario, isPlain)}"><summary>{Widgets.Badge(outcome)} """);
            html.Add($"<span>{scenario.Name}</span> <code>{scenario.Id}</code></summary>");
            html.Add($"{(isPlain ? story : null)}</details>\n");
        }

        return html.Add(
            $"""</div><p class="scripted"><button type="button" id="more" hidden></button></p>{stories.Render()}"""
        );
    }

    /// <summary>Problems in the order of their causes; then what was judged, and last what was not.</summary>
    private static IEnumerable<ScenarioResult> WorstFirst(RunResults results, IReadOnlyList<Cause> causes)
    {
        var rank = causes
            .SelectMany(cause => cause.Scenarios)
            .Select(scenario => scenario.Id)
            .Distinct()
            .Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index);
        return results
            .Scenarios.OrderBy(scenario => Rank(scenario.Outcome))
            .ThenBy(scenario => rank.GetValueOrDefault(scenario.Id, int.MaxValue));
    }

    private static int Rank(Outcome outcome) =>
        outcome switch
        {
            Outcome.Failed => 0,
            Outcome.Error => 1,
            Outcome.Warned => 2,
            Outcome.Skipped => 4,
            _ => 3,
        };

    private static bool IsBroken(Assertion assertion) => assertion.Outcome.IsProblem();

    /// <summary>What the search finds beyond a row's own text, each word once. A plain story already holds its steps.</summary>
    private static string SearchWords(ScenarioResult scenario, bool isPlain)
    {
        var tags = scenario.Tags.Where(tag => !tag.StartsWith("@id:", StringComparison.Ordinal));
        var rules = scenario.Assertions.Select(assertion => assertion.Rule);
        var failures = scenario
            .Assertions.Where(IsBroken)
            .Select(assertion => $"{assertion.Expected} {assertion.Actual}");
        var story = isPlain ? [] : scenario.Steps.Select(step => Visible.Start(step.Text, 200)).Concat(failures);
        var matrix = scenario.Exhibits?.Matrices is [_, ..] ? "DE-9IM matrix" : "";
        IEnumerable<string> texts = [scenario.Feature, matrix, .. tags, .. rules, .. story];
        return string.Join(' ', texts.SelectMany(text => text.Split(' ')).Distinct());
    }
}
