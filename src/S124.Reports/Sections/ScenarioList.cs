using System.Text;
using System.Text.RegularExpressions;
using S124.Reports.Pages;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Sections;

/// <summary>
/// A row for every scenario, the worst first, under the search and the filters. The stories of the first that went wrong are plain HTML.
/// The others are packed and shown on demand, which keeps the file small and quick to open.
/// </summary>
internal static partial class ScenarioList
{
    /// <summary>With thousands of stories in the page itself, a browser takes seconds to open it.</summary>
    private const int MostPlainStories = 200;

    public static Html Render(RunResults results, IReadOnlyList<Cause> causes, SentFiles files, Coverage coverage)
    {
        var scenarios = results.Scenarios;
        Facet[] facets =
        [
            new("outcome", "Outcome", [.. Enum.GetValues<Outcome>().Reverse().Select(Wording.Name)], scenario =>
                [scenario.Outcome.Name()]
            ),
            new("role", "Role", [.. scenarios.Select(scenario => scenario.Role).Distinct()], scenario =>
                [scenario.Role]
            ),
            new("profile", "Profile", [.. scenarios.SelectMany(scenario => scenario.Profiles).Distinct()], scenario =>
                scenario.Profiles
            ),
            new(
                "clause",
                "Clause",
                [.. scenarios.SelectMany(Outcomes.Clauses).Distinct().OrderBy(ClauseOrder, StringComparer.Ordinal)],
                Outcomes.Clauses
            ),
        ];
        var html = Html.Of(
            $"""
            <form id="filter" class="scripted" role="search">
            <label class="wide">Search<input type="search" name="q" placeholder="Name, id, feature, tag or failure"></label>
            {Html.Join(facets.Select(facet => facet.Select()))}
            </form>
            <p class="scripted quiet"><span id="matches" role="status"></span> <button type="button" id="clear" hidden>Clear filters</button></p>
            <p class="unscripted quiet">The first {MostPlainStories} failures are shown in full. Search, filters and the steps of the other scenarios need scripts.</p>
            <div id="rows" class="card flush">
            """
        );
        var stories = new Archive("story");
        foreach (var (place, scenario) in WorstFirst(results, causes).Index())
        {
            var isPlain = scenario.Outcome.IsProblem() && place < MostPlainStories;
            var story = ScenarioStory.Render(scenario, files, coverage, showFiles: isPlain);
            var failures = scenario
                .Assertions.Where(assertion => !isPlain && assertion.Outcome.IsProblem())
                .Select(assertion => $"{assertion.Expected} {assertion.Actual}");
            var words = string.Join(
                ' ',
                scenario
                    .Tags.Where(tag => !tag.StartsWith("@id:", StringComparison.Ordinal))
                    .Prepend(scenario.Feature)
                    .Concat(failures)
            );
            var matches = string.Join(',', facets.Select(facet => facet.Of(scenario)));
            html.Add(
                $"""<details class="scenario {scenario.Outcome.Name()}" id="{Links.Anchor(scenario.Id)}" data-facets="{matches}" """
            );
            if (!isPlain)
            {
                html.Add($"""data-story="{stories.Add(Encoding.UTF8.GetBytes(story.ToString()))}" """);
            }

            html.Add(
                $"""data-words="{words}"><summary>{Widgets.Badge(scenario.Outcome.Name())} <span>{scenario.Name}</span> <code>{scenario.Id}</code></summary>"""
            );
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
            .Scenarios.OrderBy(scenario =>
                scenario.Outcome switch
                {
                    Outcome.Failed => 0,
                    Outcome.Error => 1,
                    Outcome.Warned => 2,
                    Outcome.Skipped => 4,
                    _ => 3,
                }
            )
            .ThenBy(scenario => rank.GetValueOrDefault(scenario.Id, int.MaxValue));
    }

    /// <summary>Puts 9.3 before 10.1.</summary>
    private static string ClauseOrder(string clause) =>
        Number().Replace(clause, number => number.Value.PadLeft(8, '0'));

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    /// <summary>One filter. A row names the options that it matches by their places in the list, which is short and needs no quoting.</summary>
    private sealed class Facet(
        string field,
        string label,
        IReadOnlyList<string> values,
        Func<ScenarioResult, IEnumerable<string>> valuesOf
    )
    {
        private readonly Dictionary<string, int> places = values
            .Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index + 1);

        public string Of(ScenarioResult scenario) =>
            string.Join(' ', valuesOf(scenario).Select(value => places[value]));

        public Html Select()
        {
            var options = values.Select(value =>
                Html.Of($"""<option value="{value}">{(field == "clause" ? Wording.Clause(value) : value)}</option>""")
            );
            return Html.Of(
                $"""<label>{label}<select name="{field}"><option value="">any</option>{Html.Join(options)}</select></label>"""
            );
        }
    }
}
