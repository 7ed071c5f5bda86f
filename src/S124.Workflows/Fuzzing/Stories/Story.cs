using S124.Conformance.Gherkin;
using S124.Results;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>
/// A case about one function of a receiver, around a simple lifecycle. Its claims are worked out each time that it is
/// told, and an event that has lost its subject is passed over, so every cut of it is true as well.
/// </summary>
internal abstract record Story(IReadOnlyList<VoyageEvent> Events) : FuzzCase
{
    public override int Datasets => Events.Sum(voyageEvent => voyageEvent.Datasets);

    public override bool IsSound => Steps("").Any(IsClaim);

    public override IEnumerable<FuzzCase> Smaller() =>
        Cuts(Events)
            .Concat(WithOneSmaller(Events, voyageEvent => voyageEvent.Simpler()))
            .Select(events => this with { Events = events });

    /// <summary>
    /// A refusal is found at a delivery. The next claim stays with it, so that the scenario still judges a mended
    /// receiver.
    /// </summary>
    public override FuzzCase Stating(Assertion broken)
    {
        var claim = Steps("").ToList().FindIndex(broken.Step, IsClaim);
        return claim >= 0 ? new Excerpt(this, claim) : this;
    }

    private static bool IsClaim(Step step) => step.Keyword == StepWriter.Claim;

    /// <summary>A story as far as one claim, and without the claims before it.</summary>
    private sealed record Excerpt(Story Whole, int Last) : FuzzCase
    {
        public override string Noun => Whole.Noun;

        public override int Datasets => Whole.Datasets;

        public override IEnumerable<string> Tags => Whole.Tags;

        public override IEnumerable<Step> Steps(string folder) =>
            Whole.Steps(folder).Take(Last + 1).Where((step, index) => index == Last || !IsClaim(step));

        public override IEnumerable<FuzzCase> Smaller() => [];
    }
}
