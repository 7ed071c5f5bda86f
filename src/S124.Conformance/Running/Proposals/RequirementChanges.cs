using S124.Checks;
using S124.Conformance.Core.Requirements;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Conformance.Running.Proposals;

/// <param name="Before">Null where the requirement is added.</param>
/// <param name="After">Null where it is withdrawn.</param>
internal sealed record RequirementChange(RequirementEntry? Before, RequirementEntry? After)
{
    public RequirementEntry Entry => (After ?? Before)!;

    /// <summary>What is withdrawn is left free.</summary>
    public Level Level => After?.Level ?? Level.May;

    public bool ChangesLevel => Level != Before?.Level;
}

/// <summary>The requirements that a proposal changes, and the levels that this gives to rules and checks.</summary>
internal sealed class RequirementChanges(IReadOnlyList<RequirementChange> changes)
{
    private readonly Dictionary<string, RequirementChange> byId = changes.ToDictionary(change => change.Entry.Id);

    public IReadOnlyList<RequirementChange> All => changes;

    /// <summary>The requirements of the standard that the proposal leaves as they are.</summary>
    public IEnumerable<RequirementEntry> Standing =>
        RequirementCatalogue.BuiltIn.Where(entry => !byId.ContainsKey(entry.Id));

    /// <summary>The severity of each check whose level changes. Null means that it no longer applies.</summary>
    public Dictionary<string, Severity?> Severities =>
        LevelsOf(entry => entry.Checks).ToDictionary(check => check.Key, check => SeverityOf(check.Value));

    private Dictionary<string, Level> RuleLevels => field ??= LevelsOf(Coverage.RulesOf);

    /// <summary>A requirement that the proposal adds or amends, or null.</summary>
    public RequirementEntry? Named(string id) => byId.GetValueOrDefault(id)?.After;

    /// <summary>A catalogue under the proposal. Its answers to the checklist stay.</summary>
    public List<RequirementEntry> AppliedTo(IEnumerable<RequirementEntry> catalogue)
    {
        var kept = catalogue.Select(entry =>
            byId.TryGetValue(entry.Id, out var change) ? WithAnswerOf(entry, change.After) : entry
        );
        var added = changes.Where(change => change.Before is null).Select(change => change.After);
        return [.. kept.Concat(added).OfType<RequirementEntry>().DistinctBy(entry => entry.Id)];
    }

    /// <summary>The result with each assertion at the level that its rule has under the proposal.</summary>
    public ScenarioResult AppliedTo(ScenarioResult result) =>
        result.With([
            .. result.Assertions.Select(assertion =>
                RuleLevels.TryGetValue(assertion.Rule, out var level) ? assertion.At(level) : assertion
            ),
        ]);

    private static RequirementEntry? WithAnswerOf(RequirementEntry answered, RequirementEntry? changed) =>
        changed is null ? null : changed with { Answer = answered.Answer, Note = answered.Note };

    private static Severity? SeverityOf(Level level) =>
        level switch
        {
            Level.Must => Severity.Error,
            Level.Should => Severity.Warning,
            _ => null,
        };

    /// <summary>A rule or check that several requirements share gets the strictest of their levels.</summary>
    private Dictionary<string, Level> LevelsOf(Func<RequirementEntry, IEnumerable<string>> namesIn)
    {
        var changed = changes
            .Where(change => change.ChangesLevel)
            .SelectMany(change => namesIn(change.Entry))
            .ToHashSet();
        var demands = changes
            .Select(change => (change.Entry, change.Level))
            .Concat(Standing.Select(entry => (Entry: entry, entry.Level)))
            .SelectMany(
                demand => namesIn(demand.Entry).Where(changed.Contains),
                (demand, name) => (name, demand.Level)
            );
        return demands
            .GroupBy(demand => demand.name, demand => demand.Level)
            .ToDictionary(levels => levels.Key, levels => levels.Min());
    }
}
