using S124.Conformance.Gherkin;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Running;

namespace S124.Conformance.Packs;

/// <summary>Counts the requests of a run without sending any.</summary>
internal static class Counting
{
    /// <summary>Of a packed run.</summary>
    public static RequestCounts Of(PackPlan plan) =>
        RequestCounts.Sum(plan.Packs.Select(Of).Concat(plan.Alone.Select(alone => Of(alone.Script))));

    /// <summary>Of a run of these scenarios, packed or not as the settings say.</summary>
    public static RequestCounts Of(IReadOnlyList<Scenario> scenarios, AdapterInfo adapter, RunSettings settings)
    {
        if (settings.IsPacked)
        {
            return Of(PackPlan.Of(scenarios, adapter, settings));
        }

        var ofReceiver = scenarios.Where(scenario => PackPlan.ReachesReceiver(scenario, adapter));
        return RequestCounts.Sum(ofReceiver.Select(scenario => Of(Rehearsal.Of(scenario, adapter, settings))));
    }

    public static RequestCounts Of(Pack pack) =>
        new(
            Resets: 1,
            Restarts: pack.Timeline.Count(turn => turn.Kind == MoveKind.Restart),
            Imports: pack.Timeline.Count(turn => turn.Kind is MoveKind.Import or MoveKind.ImportApart),
            Lists: pack.Timeline.Sum(turn => turn.Questions.Count()),
            Waits: TimeSpan.FromTicks(pack.Timeline.Sum(turn => turn.Pause.Ticks))
        );

    public static RequestCounts Of(Script script) =>
        new(
            Resets: script.Requests.OfType<Reset>().Count(),
            Restarts: script.Requests.OfType<Restart>().Count(),
            Imports: script.Requests.OfType<Import>().Count(),
            Lists: script.Questions.Count(),
            script.Waits,
            Uncounted: script.IsWhole ? 0 : 1
        );
}
