using S124.Conformance.Running;
using S124.Conformance.Running.Proposals;

namespace S124.Workflows.Proposals;

/// <summary>Puts a run under a proposal.</summary>
internal static class ProposedSettings
{
    public static RunSettings Under(this RunSettings settings, Proposal? proposal) =>
        proposal is null
            ? settings
            : settings with
            {
                Proposal = proposal,
                Selection = settings.Selection with { Change = proposal.Scenarios },
                Decisions = settings.Decisions.With(proposal.Decisions),
                Requirements = proposal.Requirements.AppliedTo(settings.Requirements),
                ReplayArguments = [.. settings.ReplayArguments, "--proposal", proposal.Path],
            };
}
