using S124.Conformance.Running.Proposals;
using S124.Results;
using S124.Workflows.Plugfests;

namespace S124.Workflows.Proposals;

/// <summary>
/// Judges stored results again under a proposal. A scenario whose outcome only a new run can show is left out, so it is
/// never counted as passed.
/// </summary>
internal sealed class ProposalRejudging(Proposal proposal, IReadOnlyList<Flip> flips)
{
    /// <summary>Why the run cannot be judged again, as the end of a sentence, or null.</summary>
    public string? Objection(RunResults results) =>
        results.Run switch
        {
            { Proposal: { } other } when other.Digest != proposal.Info.Digest =>
                $"was run under another proposal, \"{other.Title}\". Give a run under the standard.",
            { Fuzzed: not null } => "is a fuzz campaign, and not a run of the suite.",
            { Shard: not null } => "is one shard of a run. Join the shards with 's124 merge'.",
            _ => Rejudging.Objection(results, proposal.Decisions),
        };

    /// <summary>The ids of the scenarios that the implementation has to run before its verdicts are known.</summary>
    public List<LeftOutScenario> ToRun(RunResults results)
    {
        var roles = results.Implementation.Roles;
        var stored = results.Scenarios.ToDictionary(scenario => scenario.Id, scenario => scenario.Digest);
        var isUnderProposal = results.Run.Proposal is not null;
        var added = proposal
            .Scenarios.Added.Where(scenario => roles.Contains(scenario.Role.Name))
            .Where(scenario => !isUnderProposal || !stored.ContainsKey(scenario.Id))
            .Select(scenario => new LeftOutScenario(scenario.Id, scenario.Profiles));
        var flipped = flips
            .Where(flip => flip.First is not null && roles.Contains(flip.Scenario.Role))
            .Where(flip => isUnderProposal ? !stored.ContainsKey(flip.Scenario.Id) : IsUnknown(flip))
            .Select(flip => new LeftOutScenario(flip.Scenario.Id, flip.Scenario.Profiles));
        return [.. added.Concat(flipped).DistinctBy(scenario => scenario.Id)];

        bool IsUnknown(Flip flip) =>
            flip.NeedsNewRun || stored.GetValueOrDefault(flip.Scenario.Id) != flip.Scenario.Digest;
    }

    public RunResults Apply(RunResults results)
    {
        if (results.Run.Proposal is not null)
        {
            return results;
        }

        var toRun = ToRun(results);
        var gone = toRun.Select(scenario => scenario.Id).Concat(proposal.Scenarios.Withdrawn).ToHashSet();
        var decided = Rejudging.Under(proposal.Decisions, results);
        List<ScenarioResult> scenarios =
        [
            .. decided.Scenarios.Where(scenario => !gone.Contains(scenario.Id)).Select(proposal.Requirements.AppliedTo),
        ];
        List<LeftOutScenario> leftOut =
        [
            .. results.Run.LeftOut.Where(scenario => !gone.Contains(scenario.Id)),
            .. toRun,
        ];
        var requirements = results.Requirements is { } catalogue ? proposal.Requirements.AppliedTo(catalogue) : null;
        return decided with
        {
            Run = decided.Run with { Proposal = proposal.Info, LeftOut = leftOut, Baseline = null },
            Scenarios = scenarios,
            Requirements = requirements,
            Verdicts = ProfileVerdict.Of(scenarios, leftOut, requirements),
        };
    }
}
