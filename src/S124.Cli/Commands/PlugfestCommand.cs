using System.CommandLine;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Reports;
using S124.Results;
using S124.Results.Plugfests;
using S124.Workflows;
using S124.Workflows.Plugfests;

namespace S124.Cli.Commands;

/// <summary><c>s124 plugfest</c>: several implementations, against the suite and against each other.</summary>
internal sealed class PlugfestCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description =
            "A JSON file that lists the implementations. Its commands are run, so read one that is not yours.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write the page and each one's report.",
        DefaultValueFactory = _ => "reports/plugfest",
    };
    private readonly Option<string> tags = new("--tags")
    {
        HelpName = "EXPR",
        Description = "Run only the scenarios whose tags fit.",
    };
    private readonly DecideOption decide = new();
    private readonly ProposalOption proposed = new();

    public string Name => "plugfest";

    /// <summary>The flags of <c>s124 run</c> that an entry of the file may have, without their dashes.</summary>
    public static IReadOnlyList<string> EntryFlags =>
        [.. new AdapterOptions().All.Select(option => option.Name.TrimStart('-')), "role", "jobs", "authority"];

    public Command Create()
    {
        var command = new Command(
            Name,
            "Run several implementations, feed each producer's output to the others, and show where they disagree.\n"
                + "Example: s124 plugfest examples/plugfest.json"
        )
        {
            file,
            output,
            tags,
            decide.Option,
            proposed.Option,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var plan = PlugfestFile.Read(parsed.GetRequiredValue(file), EntryFlags);
        var decisions = decide.Read(parsed);
        var proposal = proposed.Read(parsed);
        var selection = new Selection
        {
            Tags = parsed.GetValue(tags),
            Change = proposal?.Scenarios ?? SuiteChange.None,
        };
        if (selection.Tags is not null && selection.Pick().Count == 0)
        {
            throw new UsageException($"No scenario fits --tags '{selection.Tags}'.");
        }

        var folder = OutputFolder.For(parsed.GetRequiredValue(output), OutputFolder.PageFile);
        using var interruption = terminal.WatchForInterruption();
        var runner = new EntrantRunner(AdapterOptions.Self, plan.Folder, interruption.Token);
        var plugfest = new Plugfest(plan, folder.FullPath, runner)
        {
            Tags = selection.Tags,
            Arguments = [.. DecideOption.Arguments(decisions)],
            Decisions = decisions.With(proposal?.Decisions ?? Decisions.None),
            Proposal = proposal,
            Finished = PrintRun,
        };
        var participants = plugfest.Run();

        var page = folder.Write(
            OutputFolder.PageFile,
            PlugfestReport.Render(plan.Title, participants, OpenQuestion.Texts)
        );
        PrintSummary(participants, page);
        return Plugfest.ExitCodeOf(participants);
    }

    private void PrintRun(string title, EntrantRun run) =>
        terminal.Out.WriteLine($"{terminal.Bold(Visible.Text(title))}: {Visible.Text(run.Headline)}");

    private void PrintSummary(IReadOnlyList<Participant> participants, string page)
    {
        var runs = participants.Select(participant => participant.Suite).OfType<RunResults>();
        foreach (var decided in runs.Select(results => Wording.Decided(results.Run)).OfType<string>().Distinct())
        {
            terminal.Out.WriteLine(Visible.Text(decided));
        }

        terminal.Out.WriteLine($"\n{PlugfestReport.Headline(participants)}.\nReport: {page}");
    }
}
