using S124.Conformance.Gherkin;
using S124.Results;

namespace S124.Conformance.Running;

/// <summary>What a run had done before it was cut. Those scenarios are not run again.</summary>
/// <param name="Scenarios">By id.</param>
/// <param name="Files">The files that those scenarios sent, by hash.</param>
/// <param name="Started">When the run first started. Null for a new run.</param>
/// <param name="Elapsed">How long it had run, without the pauses between its parts.</param>
internal sealed record EarlierResults(
    IReadOnlyDictionary<string, ScenarioResult> Scenarios,
    IReadOnlyDictionary<string, StoredFile> Files,
    DateTimeOffset? Started = null,
    TimeSpan Elapsed = default
)
{
    public static EarlierResults None { get; } =
        new(new Dictionary<string, ScenarioResult>(), new Dictionary<string, StoredFile>());

    public List<Scenario> NotDoneOf(IEnumerable<Scenario> planned) =>
        [.. planned.Where(scenario => !Scenarios.ContainsKey(scenario.Id))];

    /// <summary>These results and the later ones, in the order of the plan.</summary>
    public List<ScenarioResult> With(IEnumerable<ScenarioResult> later, IReadOnlyList<Scenario> planned)
    {
        if (Scenarios.Count == 0)
        {
            return [.. later];
        }

        var byId = Scenarios.Values.Concat(later).ToLookup(result => result.Id);
        return [.. planned.SelectMany(scenario => byId[scenario.Id])];
    }

    /// <summary>These files and the later ones, in the order of their hashes.</summary>
    public IReadOnlyDictionary<string, StoredFile> With(IReadOnlyDictionary<string, StoredFile> later) =>
        new SortedDictionary<string, StoredFile>(
            Files.UnionBy(later, file => file.Key).ToDictionary(),
            StringComparer.Ordinal
        );
}
