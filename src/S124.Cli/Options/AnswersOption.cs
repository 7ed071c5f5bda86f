using System.CommandLine;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results.Requirements;
using S124.Workflows;
using S124.Workflows.ByHand;
using S124.Workflows.ByHand.Producers;
using S124.Workflows.Certifying;

namespace S124.Cli.Options;

/// <summary><c>--answers</c>: a sheet that answers the manual checklist, replaces the adapter, or both.</summary>
internal sealed class AnswersOption
{
    public Option<string> Option { get; } =
        new("--answers")
        {
            HelpName = "FILE",
            Description =
                "The filled-in manual checklist, or the answer sheet of 's124 export' in place of an adapter.",
        };

    /// <returns>
    /// The sheet, if it replaces the adapter; the scenarios to run; and the requirements with their answers.
    /// </returns>
    public (
        IAnsweredSheet? Answers,
        IReadOnlyList<Scenario> Scenarios,
        IReadOnlyList<RequirementEntry> Requirements
    ) Read(ParseResult parsed, AdapterOptions adapter, Selection selection, IReadOnlyList<Scenario> selected)
    {
        if (parsed.GetValue(Option) is not { } path)
        {
            return (null, selected, RequirementCatalogue.BuiltIn);
        }

        var sheet = AnswerSheet.Load(path);
        IAnsweredSheet answers = OrderAnswers.Fits(sheet) ? new OrderAnswers(sheet) : new Answers(sheet);
        var requirements = Checklist.Answered(sheet);
        var isOnlyAChecklist = sheet.Rows.Count > 0 && sheet.Rows.All(row => row.Kind == Checklist.Kind);
        if (isOnlyAChecklist)
        {
            return (null, selected, requirements);
        }

        if (adapter.Arguments(parsed) is [var flag, ..])
        {
            throw new UsageException($"--answers takes the place of an adapter, so it cannot go with {flag}.");
        }

        var available = new Selection { Features = selection.Features }.Pick();
        var onSheet = answers.Among(available).Select(scenario => scenario.Id).ToHashSet();
        var scenarios = selected.Where(scenario => onSheet.Contains(scenario.Id)).ToList();
        if (scenarios.Count == 0)
        {
            throw new UsageException($"No scenario of {path} fits {ShellCommand.Join(selection.Arguments)}.");
        }

        return (answers, scenarios, requirements);
    }
}
