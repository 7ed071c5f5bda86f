using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Reports.Books;

/// <summary>The suite as a site for those who will never run it. It needs no server.</summary>
/// <param name="run">A run against a correct implementation, which supplies the datasets and the pictures.</param>
internal sealed class Book(RunResults run, IReadOnlyList<QuestionText> questions)
{
    private const string Kind = "The S-124 conformance suite";

    private readonly Coverage coverage = Coverage.Of(run);

    private readonly ILookup<string, RequirementEntry> requirementsByClause = (run.Requirements ?? []).ToLookup(entry =>
        ClauseNames.Of(entry.Clause)
    );

    /// <summary>The first case of each written scenario, by its id.</summary>
    private readonly Dictionary<string, ScenarioResult> written = run
        .Scenarios.DistinctBy(BookLinks.WrittenId)
        .ToDictionary(BookLinks.WrittenId);

    public IEnumerable<(string Name, string Html)> Pages() =>
        [
            (BookLinks.Index, IndexPage()),
            (BookLinks.Clauses, ClausePage()),
            (BookLinks.Questions, QuestionPage()),
            .. run
                .Scenarios.GroupBy(BookLinks.PageOf)
                .Select(feature => (feature.Key, new FeaturePage([.. feature], run.Datasets).Render())),
        ];

    private static Html ReadingItem(ReadingText reading, QuestionText question)
    {
        var risk = reading.Risk is null
            ? null
            : Html.Of($"""<p class="notice warned">{Widgets.Prose(reading.Risk)}</p>""");
        return Html.Of($"<li><code>{reading.Name}</code> {OpenPoints.Sentence(question, reading.Name)}{risk}</li>");
    }

    private static Html Statement(RequirementEntry entry) => Html.Of($"<b>{entry.Level.Name()}</b> {entry.Summary}");

    private string IndexPage()
    {
        var rows = written.Values.Select(first =>
            Html.Of(
                $"""
                <div data-words="{string.Join(' ', first.Clauses().Select(Wording.Clause))}">{BookLinks.ToScenario(
                    first
                )}
                <span class="quiet">{first.Role} · {first.Feature} · <code>{BookLinks.WrittenId(
                    first
                )}</code></span></div>
                """
            )
        );
        var main = Html.Of(
            $"""
            {BookLinks.Navigation()}
            <p class="lead">This is what the suite asks of a product that claims S-124, Navigational Warnings, Edition {run.Edition}.
            It has {Wording.Cases(run.Scenarios)}, {Wording.Count(
                coverage.Requirements.Count,
                "requirement"
            )} and {Wording.Count(questions.Count, "open question")}.</p>
            <p>PS is the Product Specification of S-124. Requirements are in our own words: the standard itself is the authority.
            To cite something, give its address and the suite’s version, {run.Suite.Version}. Ids do not change between versions.</p>
            {Widgets.Section(
                "scenarios",
                "Scenarios",
                Widgets.Searchable("scenarios", "scenarios", "Name, role, clause or id", rows)
            )}
            """
        );
        return new Page(Kind, "Scenarios") { Scripts = ["search.js"] }.Render(main);
    }

    private string ClausePage()
    {
        var scenariosByClause = run
            .Scenarios.SelectMany(scenario => scenario.Clauses(), (scenario, clause) => (scenario, clause))
            .ToLookup(pair => pair.clause, pair => pair.scenario);
        var questionsByClause = questions
            .SelectMany(question => question.Clauses, (question, clause) => (question, clause))
            .ToLookup(pair => ClauseNames.Of(pair.clause), pair => pair.question);
        var clauses = requirementsByClause
            .Select(group => group.Key)
            .Union(scenariosByClause.Select(group => group.Key))
            .Union(questionsByClause.Select(group => group.Key))
            .OrderBy(ClauseNames.Order, StringComparer.Ordinal);
        var cards = clauses.Select(clause => Clause(clause, scenariosByClause[clause], [.. questionsByClause[clause]]));
        return new Page(Kind, "Clauses").Render(BookLinks.Navigation().Add($"{Html.Join(cards, "\n")}"));
    }

    private Html Clause(string clause, IEnumerable<ScenarioResult> scenarios, List<QuestionText> open)
    {
        var anchor = BookLinks.AnchorOf(clause);
        var questionLinks = Html.Join(open.Select(question => BookLinks.ToQuestion(question.Id)), ", ");
        return Html.Of(
            $"""
            <article class="card" id="{anchor}"><h2><a href="#{anchor}">{Wording.Clause(clause)}</a></h2>
            {Html.Join(requirementsByClause[clause].Select(Requirement))}
            {(open.Count > 0 ? Html.Of($"<p>Open questions: {questionLinks}</p>") : null)}
            {Scenarios("Cited by", scenarios)}</article>
            """
        );
    }

    private Html Requirement(RequirementEntry entry)
    {
        var testedBy = entry.Manual is { } why
            ? Html.Of($"""<p class="quiet">No program can test this. {why}</p>""")
            : Scenarios("Tested by", coverage.For(entry).Select(evidence => evidence.Scenario));
        return Html.Of(
            $"""<p id="requirement-{entry.Id}">{Statement(entry)} <a href="#requirement-{entry.Id}"><code>{entry.Id}</code></a> <span class="quiet">{entry.Role}</span></p>{testedBy}"""
        );
    }

    private Html? Scenarios(string lead, IEnumerable<ScenarioResult> cases)
    {
        var links = cases
            .Select(BookLinks.WrittenId)
            .Distinct()
            .Select(id => BookLinks.ToScenario(written[id]))
            .ToList();
        return links.Count == 0 ? null : Links.Folded($"{lead} {Wording.Count(links.Count, "scenario")}", links);
    }

    private string QuestionPage()
    {
        var byQuestion = run
            .Scenarios.SelectMany(scenario => scenario.ReadingsTaken(), (scenario, taken) => (scenario, taken.Question))
            .ToLookup(pair => pair.Question, pair => pair.scenario);
        var main = Html.Of(
            $"""
            {BookLinks.Navigation()}
            <p class="lead">Here the clauses of the standard contradict each other, or are silent. The suite accepts each reading, and says which can harm a ship.</p>
            {Html.Join(questions.Select(question => Question(question, byQuestion[question.Id])), "\n")}
            """
        );
        return new Page(Kind, "Open questions").Render(main);
    }

    private Html Question(QuestionText question, IEnumerable<ScenarioResult> scenarios)
    {
        var behind = question.Clauses.Select(clause =>
        {
            var said = Html.Join(
                requirementsByClause[ClauseNames.Of(clause)].Select(entry => Html.Of($"<li>{Statement(entry)}</li>"))
            );
            return Html.Of(
                $"<li>{BookLinks.ToClause(clause)}{(said.IsEmpty ? null : Html.Of($"<ul>{said}</ul>"))}</li>"
            );
        });
        var clauses = string.Join(", ", question.Clauses.Select(Wording.Clause));
        return Html.Of(
            $"""
            <article class="card" id="{question.Id}"><h2>{Widgets.Prose(question.Question)}</h2>
            <p class="quiet">{BookLinks.ToQuestion(question.Id)}</p>
            <ul>{Html.Join(question.Readings.Select(reading => ReadingItem(reading, question)))}</ul>
            <details class="folded"><summary>The clauses in tension: {clauses}</summary><ul tabindex="0">{Html.Join(
                behind
            )}</ul></details>
            {Scenarios("Shown by", scenarios)}</article>
            """
        );
    }
}
