using System.CommandLine;
using S124.Conformance.Running.Proposals;
using S124.Workflows.Proposals;

namespace S124.Cli.Options;

/// <summary><c>--proposal DIR</c>.</summary>
internal sealed class ProposalOption
{
    public Option<string> Option { get; } =
        new("--proposal")
        {
            HelpName = "DIR",
            Description = "Judge by a proposed change to the standard. 's124 init proposal' writes one to fill in.",
        };

    public Proposal? Read(ParseResult parsed) => parsed.GetValue(Option) is { } path ? ProposalFolder.Read(path) : null;
}
