using S124.Conformance.Core.Questions;
using S124.Conformance.Running.Proposals;
using S124.Model;
using S124.Reports;
using S124.Reports.Proposals;
using S124.Results;
using S124.Workflows.Changes;

namespace S124.Workflows.Proposals;

/// <summary>Words the answer to "if we change this, what breaks, and whose product has to change?".</summary>
internal sealed class ImpactPaper
{
    private const int MostSteps = 6;
    private const int MostNamed = 10;

    private readonly Proposal proposal;
    private readonly ProposalRuns runs;
    private readonly List<Flip> flips;

    public ImpactPaper(Proposal proposal)
    {
        this.proposal = proposal;
        runs = new ProposalRuns(proposal);
        flips = Flip.Among(runs);
    }

    /// <param name="vendors">Stored results, each with its path.</param>
    public Paper Write(CorpusImpact? corpus, IReadOnlyList<(string Path, RunResults Results)> vendors)
    {
        var conflicts = new Conflicts(proposal, runs).Find();
        var added = runs.After.Where(result => proposal.Scenarios.Added.Any(scenario => scenario.Id == result.Id));
        var addedItems = ByWrittenScenario(added, result => result, AddedItem);
        var flipItems = ByWrittenScenario(flips, flip => flip.Scenario, FlipItem);
        var rejudging = new ProposalRejudging(proposal, flips);
        var standings = vendors.Select(vendor => VendorStanding.Of(vendor.Path, vendor.Results, rejudging)).ToList();
        string?[] summary =
        [
            $"Scenarios added: {addedItems.Count}. Scenarios whose expectation flips: {flipItems.Count}.",
            $"Contradictions with rules that stay: {conflicts.Count}.",
            corpus is null ? null : $"Files that become invalid: {corpus.Invalidated.Count} of {corpus.Files}.",
            standings.Count == 0 ? null : VendorStanding.Summary(standings),
        ];
        PaperSection?[] sections =
        [
            new("What is proposed", Changes(), "Nothing is changed."),
            new("Contradictions", conflicts.ConvertAll(text => new PaperItem(text)), "None was found."),
            standings.Count == 0
                ? null
                : new("Whose product has to change", standings.ConvertAll(one => one.Item()), ""),
            new("Expectations that flip", flipItems, "No built-in scenario changes its expectation."),
            new("Scenarios that are added", addedItems, "None."),
            corpus is null ? null : new("Files that become invalid", CorpusItems(corpus), "None."),
        ];
        return new Paper(
            proposal.Info.Title,
            proposal.Reasons,
            [.. summary.OfType<string>()],
            [.. sections.OfType<PaperSection>()]
        );
    }

    /// <summary>A rerun in signed sets, or by SECOM, tells the same story, so it is not told again.</summary>
    private static List<PaperItem> ByWrittenScenario<T>(
        IEnumerable<T> cases,
        Func<T, ScenarioResult> resultOf,
        Func<T, PaperItem> item
    ) => [.. cases.DistinctBy(each => (resultOf(each).File, resultOf(each).Line, resultOf(each).Name)).Select(item)];

    private static PaperItem FlipItem(Flip flip)
    {
        var scenario = flip.Scenario;
        var title = $"{scenario.Name} ({scenario.Id})";
        if (flip.First is not { } difference)
        {
            return new PaperItem(
                title,
                Story(scenario, scenario.Steps.Count),
                [("Before", "as the story says"), ("After", "withdrawn")]
            );
        }

        return new PaperItem(
            title,
            Story(scenario, difference.Step + 1),
            [("Before", Some(difference.Before)), ("After", Some(difference.After))]
        );
    }

    private static PaperItem AddedItem(ScenarioResult result)
    {
        var broken = result.Assertions.FirstOrDefault(assertion =>
            assertion.Outcome is Outcome.Failed or Outcome.Warned
        );
        var today = broken is null ? "meets it" : $"does not meet it: {broken.Actual}";
        return new PaperItem(
            $"{result.Name} ({result.Id})",
            Story(result, result.Steps.Count),
            [("The reference of today", today)]
        );
    }

    private static List<string> Story(ScenarioResult scenario, int length)
    {
        var steps = scenario.Steps.Take(length).Select(step => $"{step.Keyword} {step.Text}").ToList();
        var skipped = steps.Count - MostSteps;
        return skipped > 0 ? [$"({Wording.Count(skipped, "earlier step")})", .. steps.TakeLast(MostSteps)] : steps;
    }

    private static string Some(IReadOnlyList<string> items)
    {
        var named = string.Join("; ", items.Take(MostNamed).DefaultIfEmpty("nothing more"));
        return items.Count > MostNamed ? $"{named}; and {items.Count - MostNamed} more" : named;
    }

    private static List<PaperItem> CorpusItems(CorpusImpact corpus) =>
        [
            .. corpus.Invalidated.Select(file => FileItem(file, "becomes invalid")),
            .. corpus.Worsened.Select(file => FileItem(file, "was invalid, and gains an error")),
            .. corpus.Cured.Select(path => new PaperItem($"{path} becomes valid.")),
            .. corpus.Unreadable.Select(reason => new PaperItem($"Not checked: {reason}")),
        ];

    private static PaperItem FileItem(NewErrors file, string fate) =>
        new(
            $"{file.Path} {fate}: {Some([.. file.Errors.Select(error => $"{error.CheckId}, {error.Message}").Distinct()])}"
        );

    private static string Describe(RequirementChange change)
    {
        var entry = change.Entry;
        var subject = $"The requirement {entry.Id} ({Wording.Clause(entry.Clause)})";
        return change switch
        {
            { Before: null } => $"{subject} is added as \"{entry.Level.Name()}\": {entry.Summary}",
            { After: null } => $"{subject} is withdrawn: {entry.Summary}",
            { ChangesLevel: true } =>
                $"{subject} goes from \"{change.Before.Level.Name()}\" to \"{entry.Level.Name()}\": {entry.Summary}",
            _ => $"{subject} now reads: {entry.Summary}",
        };
    }

    private List<PaperItem> Changes()
    {
        var decisions = Decisions.Spell(proposal.Decisions).Select(decision => decision.Split('='));
        var catalogue = ModelItem.Differences(Catalogue.FeatureCatalogue.BuiltIn, proposal.Validation.Catalogue);
        var spoiled = runs.WithSpoiledData.Order(StringComparer.Ordinal).ToList();
        IEnumerable<string> sentences =
        [
            .. proposal.Requirements.All.Select(Describe),
            .. decisions.Select(parts =>
                $"The open question {parts[0]} is settled as \"{parts[1]}\". {OpenQuestion.Named(parts[0]).Question}"
            ),
            .. FigureTable
                .ChangedIn(proposal.Figures)
                .Select(figure =>
                    $"The figure {figure.Name} goes from {figure.ValueIn(Figures.Standard)} to {figure.ValueIn(proposal.Figures)}."
                ),
            .. catalogue.Select(found => $"The {found.Change.Item} {found.Change.Name} is {found.Change.Verb}."),
            .. proposal.Validation.Schemas is null ? [] : new[] { "Datasets have to fit the proposed schemas." },
            .. spoiled.Count == 0
                ? []
                : new[]
                {
                    $"Data that is valid today becomes invalid in {Wording.Count(spoiled.Count, "built-in case")}: {Some(spoiled)}.",
                },
        ];
        var scenarios = proposal.Scenarios.Added.Count + proposal.Scenarios.Withdrawn.Count;
        return
        [
            .. sentences
                .Distinct()
                .DefaultIfEmpty(scenarios > 0 ? "Only scenarios are changed." : null)
                .OfType<string>()
                .Select(text => new PaperItem(text)),
        ];
    }
}
