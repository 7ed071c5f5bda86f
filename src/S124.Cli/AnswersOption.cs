using System.CommandLine;
using S124.Conformance.ByHand;
using S124.Conformance.Running;
using S124.Conformance.Suite;

namespace S124.Cli;

/// <summary><c>--answers</c>: a filled-in sheet stands where the adapter would.</summary>
internal sealed class AnswersOption
{
    public Option<string> Option { get; } = new("--answers") { HelpName = "FILE", Description = "Judge the answer sheet of 's124 export', in place of an adapter." };

    public IReadOnlyList<string> Arguments(ParseResult parsed) => parsed.GetValue(Option) is { } path ? [Option.Name, path] : [];

    /// <summary>The sheet, if one was given, and those of the selected scenarios that it is about.</summary>
    public (Answers? Answers, IReadOnlyList<Scenario> Scenarios) Read(ParseResult parsed, AdapterOptions adapter, Selection selection, IReadOnlyList<Scenario> selected)
    {
        if (parsed.GetValue(Option) is not { } path)
        {
            return (null, selected);
        }

        if (adapter.Arguments(parsed) is [var flag, ..])
        {
            throw new UsageException($"--answers takes the place of an adapter, so it cannot go with {flag}.");
        }

        var answers = new Answers(AnswerSheet.Load(path));
        var onSheet = answers.Among(new Selection { Features = selection.Features }.Pick()).Select(scenario => scenario.Id).ToHashSet();
        return selected.Where(scenario => onSheet.Contains(scenario.Id)).ToList() is [_, ..] both
            ? (answers, both)
            : throw new UsageException($"No scenario of {path} fits {CommandLine.Join(selection.Arguments)}.");
    }
}
