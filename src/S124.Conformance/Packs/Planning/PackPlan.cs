using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Roles.Receivers.ExchangeSets;
using S124.Conformance.Running;

namespace S124.Conformance.Packs.Planning;

/// <summary>
/// Which scenarios share a store, and in what order all is sent. It follows from the scenarios and from <c>hello</c>.
/// </summary>
internal sealed class PackPlan
{
    /// <summary>The profile on which all others rest, so that its packs come first.</summary>
    public const string BaseProfile = "lifecycle";

    private readonly List<Pack> packs = [];
    private readonly List<(Script Script, string Reason)> alone = [];

    /// <summary>Plans scenarios that are already rehearsed.</summary>
    public PackPlan(IEnumerable<Script> scripts, AdapterInfo adapter, Load capacity)
    {
        var cutter = new EpisodeCutter(adapter.Declares(Capability.Clock));
        List<Episode> episodes = [];
        foreach (var script in scripts)
        {
            if (Sharing.ReasonToRunAlone(script, capacity) is { } reason)
            {
                alone.Add((script, reason));
            }
            else
            {
                episodes.AddRange(cutter.Cut(script));
            }
        }

        // The long episodes lay the timelines down, and the short ones fill them.
        var longestFirst = episodes.OrderByDescending(episode =>
            episode.Moves.Count(move => move.Kind == MoveKind.Import)
        );
        foreach (var episode in longestFirst)
        {
            PackFor(episode, capacity).Add(episode);
        }

        Packs = [.. packs.OrderByDescending(pack => IsOfBaseProfile(pack.Episodes[0].Script.Scenario))];
    }

    public IReadOnlyList<Pack> Packs { get; }

    /// <summary>The receiver's scenarios that need a store of their own, each with what it has that forbids sharing.</summary>
    public IReadOnlyList<(Script Script, string Reason)> Alone => alone;

    /// <summary>The signed twins that are not run, by the id of the scenario whose result each shares.</summary>
    public IReadOnlyDictionary<string, Scenario> Twins { get; private init; } = new Dictionary<string, Scenario>();

    /// <summary>The scenarios of other roles, and those that are skipped whole.</summary>
    public IReadOnlyList<Scenario> Others { get; private init; } = [];

    /// <exception cref="Core.ScenarioException">A scenario is written wrongly.</exception>
    public static PackPlan Of(IReadOnlyList<Scenario> scenarios, AdapterInfo adapter, RunSettings settings)
    {
        var reachesReceiver = scenarios.ToLookup(scenario => ReachesReceiver(scenario, adapter));
        var twins = adapter.Declares(Capability.ExchangeSetOnly) ? TwinsAmong([.. reachesReceiver[true]]) : [];
        var scripts = reachesReceiver[true]
            .ExceptBy(twins.Values.Select(twin => twin.Id), scenario => scenario.Id)
            .Select(scenario => Rehearsal.Of(scenario, adapter, settings));
        return new PackPlan(scripts, adapter, Load.Allowed(adapter.Hello.Capacity))
        {
            Twins = twins,
            Others = [.. reachesReceiver[false]],
        };
    }

    public static bool ReachesReceiver(Scenario scenario, AdapterInfo adapter) =>
        scenario.Role == Role.Receiver && adapter.ReasonToSkip(scenario) is null;

    public static bool IsOfBaseProfile(Scenario scenario) => scenario.Profiles.Contains(BaseProfile);

    private static Dictionary<string, Scenario> TwinsAmong(List<Scenario> scenarios) =>
        (
            from plain in scenarios
            join twin in scenarios on SignedRerun.TwinId(plain) equals twin.Id
            where plain.BuiltIn && twin.BuiltIn && twin.Digest == plain.Digest
            select (plain.Id, twin)
        ).ToDictionary();

    private Pack PackFor(Episode episode, Load capacity)
    {
        if (
            packs.Where(pack => pack.HasRoomFor(episode, capacity)).MinBy(pack => pack.ImportsAddedBy(episode)) is
            { } cheapest
        )
        {
            return cheapest;
        }

        packs.Add(new Pack(episode.Kind));
        return packs[^1];
    }
}
