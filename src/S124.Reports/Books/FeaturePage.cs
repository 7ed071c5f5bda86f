using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;

namespace S124.Reports.Books;

/// <summary>The scenarios of one feature file: their steps, what each requires, their pictures and their datasets.</summary>
internal sealed class FeaturePage(IReadOnlyList<ScenarioResult> cases, IReadOnlyDictionary<string, StoredFile> datasets)
{
    private const int MostRequired = 6;

    private readonly SentFiles files = new(datasets);

    public string Render()
    {
        var scenarios = cases.GroupBy(BookLinks.WrittenId).Select(written => Scenario(written.Key, [.. written]));
        var main = Html.Of($"""{BookLinks.Navigation()}<div id="scenarios">{Html.Join(scenarios, "\n")}</div>""");
        var page = new Page("The S-124 conformance suite", cases[0].Feature)
        {
            Styles = ["report.css", "pictures.css"],
            Scripts = ["archive.js", "datasets.js"],
        };
        return page.Render(main.Add($"{files.Render()}"));
    }

    private static Html Required(IEnumerable<Assertion> assertions)
    {
        var distinct = assertions.Where(one => one.Outcome != Outcome.Skipped).DistinctBy(one => one.Expected).ToList();
        var html = Html.Join(distinct.Take(MostRequired).Select(Requirement));
        var more = distinct.Count - MostRequired;
        return more > 0 ? html.Add($"""<p class="note">And {more:N0} more.</p>""") : html;

        static Html Requirement(Assertion assertion)
        {
            var level = assertion.Outcome == Outcome.Open ? "open" : assertion.Level.Name();
            var clause =
                assertion.Requirement.Length > 0 ? Html.Of($" ({BookLinks.ToClause(assertion.Requirement)})") : null;
            return Html.Of($"""<p class="note"><i>{level}:</i> {Visible.Start(assertion.Expected, 300)}{clause}</p>""");
        }
    }

    private Html Scenario(string id, List<ScenarioResult> rows)
    {
        var first = rows[0];
        List<Html> facts =
        [
            Html.Of($"""<a href="#{Links.Anchor(id)}"><code>{id}</code></a>"""),
            Widgets.Text(
                $"Role: {first.Role}. Profiles: {string.Join(", ", first.Profiles)}{(first.Provisional ? " (provisional)" : "")}"
            ),
            .. rows.SelectMany(row => row.ReadingsTaken())
                .Select(taken => taken.Question)
                .Distinct()
                .Select(BookLinks.ToQuestion),
        ];
        var others = rows.Skip(1)
            .Select(row =>
                Html.Of(
                    $"""<details class="folded" id="{Links.Anchor(row.Id)}"><summary>{row.Name}</summary>{Story(row)}</details>"""
                )
            );
        var more = rows.Count > 1 ? Html.Of($"""<p class="caption">Its other cases</p>{Html.Join(others)}""") : null;
        return Html.Of(
            $"""
            <article class="card" id="{Links.Anchor(id)}"><h2>{first.Name}</h2>
            <p class="quiet">{Html.Join(facts, " · ")}</p>{Story(first)}{more}</article>
            """
        );
    }

    private Html Story(ScenarioResult scenario)
    {
        var byStep = scenario.Assertions.ToLookup(assertion => assertion.Step);
        var steps = scenario.Steps.Select(
            (step, index) =>
                Html.Of(
                    $"""<li class="step">{ScenarioStory.Written(step, files, showFiles: false)}{Required(byStep[index])}</li>"""
                )
        );
        return Html.Of($"""<ol class="steps">{Html.Join(steps)}</ol>{ScenarioStory.Pictures(scenario.Exhibits)}""");
    }
}
