using System.CommandLine;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results.Requirements;
using S124.Workflows;
using S124.Workflows.ByHand;
using S124.Workflows.Certifying;

namespace S124.Cli.Options;

/// <summary><c>--answers</c>: a filled-in sheet answers the manual checklist, stands where the adapter would, or both.</summary>
internal sealed class AnswersOption
{
    public Option<string> Option { get; } =
        new("--answers")
        {
            HelpName = "FILE",
            Description =
                "The filled-in manual checklist, or the answer sheet of 's124 export' in place of an adapter.",
        };

    public IReadOnlyList<string> Arguments(ParseResult parsed) =>
        parsed.GetValue(Option) is { } path ? [Option.Name, path] : [];

    /// <summary>The sheet, if it stands for the adapter; the scenarios to run; and the requirements with their answers.</summary>
    public (Answers? Answers, IReadOnlyList<Scenario> Scenarios, IReadOnlyList<RequirementEntry> Requirements) Read(
        ParseResult parsed,
        AdapterOptions adapter,
        Selection selection,
        IReadOnlyList<Scenario> selected
    )
    {
        if (parsed.GetValue(Option) is not { } path)
        {
            return (null, selected, RequirementCatalogue.BuiltIn);
        }

        var sheet = AnswerSheet.Load(path);
        var (answers, requirements) = (new Answers(sheet), Checklist.Answered(sheet));
        if (sheet.Rows.Count > 0 && sheet.Rows.All(row => row.Kind == Checklist.Kind))
        {
            return (null, selected, requirements);
        }

        if (adapter.Arguments(parsed) is [var flag, ..])
        {
            throw new UsageException($"--answers takes the place of an adapter, so it cannot go with {flag}.");
        }

        var onSheet = answers
            .Among(new Selection { Features = selection.Features }.Pick())
            .Select(scenario => scenario.Id)
            .ToHashSet();
        return selected.Where(scenario => onSheet.Contains(scenario.Id)).ToList() is [_, ..] both
            ? (answers, both, requirements)
            : throw new UsageException($"No scenario of {path} fits {ShellCommand.Join(selection.Arguments)}.");
    }
}
