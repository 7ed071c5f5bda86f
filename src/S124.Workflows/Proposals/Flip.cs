using S124.Reports;
using S124.Results;

namespace S124.Workflows.Proposals;

/// <summary>What a scenario demands at one step under only the standard, and under only the proposal.</summary>
internal sealed record Difference(int Step, IReadOnlyList<string> Before, IReadOnlyList<string> After);

/// <summary>A built-in scenario whose expectation a proposal changes.</summary>
/// <param name="Scenario">As it runs under the standard.</param>
/// <param name="First">Its first difference, or null where it is withdrawn.</param>
/// <param name="NeedsNewRun">Whether stored results cannot show who meets the new expectation.</param>
internal sealed record Flip(ScenarioResult Scenario, Difference? First, bool NeedsNewRun)
{
    /// <summary>The rule under which the judge accepts the rest of a list. It says nothing of any one warning.</summary>
    private const string WholeList = "whole-list";

    public static List<Flip> Among(ProposalRuns runs)
    {
        var after = runs.After.ToDictionary(result => result.Id);
        var narrowed = runs.Narrowed.ToLookup(found => found.Id, found => found.Difference);
        return
        [
            .. runs
                .Before.Select(before => Of(before, after.GetValueOrDefault(before.Id), narrowed[before.Id]))
                .OfType<Flip>(),
        ];
    }

    private static Flip? Of(ScenarioResult before, ScenarioResult? after, IEnumerable<Difference> ofJudge)
    {
        if (after is null)
        {
            return new Flip(before, First: null, NeedsNewRun: false);
        }

        if (after.Digest != before.Digest)
        {
            var (old, now) = (Statements(before), Statements(after));
            return new Flip(
                before,
                new Difference(before.Steps.Count - 1, [.. old.Except(now)], [.. now.Except(old)]),
                NeedsNewRun: true
            );
        }

        var stated = Enumerable.Range(0, before.Steps.Count).Select(step => At(step, before, after));
        var first = stated.FirstOrDefault(found => found.Before.Count > 0 && found.After.Count > 0)
            ?? ofJudge.FirstOrDefault();
        var onlyLevelsDiffer = Expectations(before).SequenceEqual(Expectations(after)) && !ofJudge.Any();
        return first is null ? null : new Flip(before, first, NeedsNewRun: !onlyLevelsDiffer && before.Reading is null);
    }

    private static Difference At(int step, ScenarioResult before, ScenarioResult after)
    {
        var (old, now) = (Demands(before), Demands(after));
        return new Difference(step, [.. old.Except(now)], [.. now.Except(old)]);

        List<string> Demands(ScenarioResult result) =>
            [
                .. result
                    .Assertions.Where(assertion => assertion.Step == step && assertion.Rule != WholeList)
                    .Select(assertion => $"{assertion.Level.Name()}: {assertion.Expected}"),
            ];
    }

    private static List<string> Statements(ScenarioResult result) => [.. result.Steps.Select(step => step.Text)];

    private static IEnumerable<string> Expectations(ScenarioResult result) =>
        result.Assertions.Select(assertion => assertion.Expected);
}
