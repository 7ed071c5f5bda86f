namespace S124.Conformance.Gherkin;

/// <summary>The scenarios that a proposal adds to the suite, and the ids of those that it takes out.</summary>
internal sealed record SuiteChange(IReadOnlyList<Scenario> Added, IReadOnlySet<string> Withdrawn)
{
    public static SuiteChange None { get; } = new([], new HashSet<string>());

    public IEnumerable<Scenario> AppliedTo(IEnumerable<Scenario> suite) =>
        suite.Where(scenario => !Withdrawn.Contains(scenario.Id)).Concat(Added);

    public bool Adds(Scenario scenario) => !scenario.BuiltIn && Added.Any(added => added.Id == scenario.Id);
}
