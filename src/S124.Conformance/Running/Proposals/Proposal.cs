using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Running.Proposals;

/// <summary>A change to the standard, under which the suite can run. docs/changing-the-standard.md has its files.</summary>
/// <param name="Path">The folder, as the user gave it.</param>
internal sealed record Proposal(string Path, ProposalInfo Info)
{
    /// <summary>Why it is proposed, in its author's words.</summary>
    public string Reasons { get; init; } = "";

    public SuiteChange Scenarios { get; init; } = SuiteChange.None;

    public RequirementChanges Requirements { get; init; } = new([]);

    public Decisions Decisions { get; init; } = Decisions.None;

    /// <summary>Its figures, feature catalogue, schemas and severities.</summary>
    public ValidationOptions Validation { get; init; } = new();

    /// <summary>Whether a file can be valid under only one of the standard and the proposal.</summary>
    public bool ChangesValidity => Validation != new ValidationOptions();

    public Figures Figures => Validation.Figures;

    /// <summary>
    /// The rule that a scenario of the proposal states: that of the requirement which a <c>@req:</c> tag names by id.
    /// </summary>
    public Rule? RuleStatedBy(Scenario scenario) =>
        Scenarios.Adds(scenario)
        && scenario.Requirements.Select(Requirements.Named).FirstOrDefault(entry => entry is not null) is { } named
            ? new Rule(named.Id, Clause.Parse(named.Clause), named.Level, named.Summary)
            : null;
}
