using System.CommandLine;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Cli.Plugfests;
using S124.Conformance;
using S124.Reports;
using S124.Workflows;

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

    public string Name => "plugfest";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Run several implementations, feed each producer's output to the others, and show where they disagree.\nExample: s124 plugfest examples/plugfest.json"
        )
        {
            file,
            output,
            tags,
            decide.Option,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var plan = PlugfestFile.Read(parsed.GetRequiredValue(file));
        var decisions = decide.Read(parsed);
        var expression = parsed.GetValue(tags);
        if (
            expression is not null
            && new Selection { Tags = expression }
                .Pick()
                .Count == 0
        )
        {
            throw new UsageException($"No scenario fits --tags '{expression}'.");
        }

        var folder = new OutputFolder(parsed.GetRequiredValue(output));
        using var interruption = terminal.WatchForInterruption();
        var participants = new Plugfest(
            plan,
            Path.GetFullPath(parsed.GetRequiredValue(output)),
            terminal,
            interruption.Token
        )
        {
            Tags = expression,
            Arguments = [.. DecideOption.Arguments(decisions)],
        }.Run();

        var page = folder.Write("index.html", PlugfestReport.Render(plan.Title, participants));
        foreach (
            var decided in participants
                .Select(participant => participant.Suite is { } suite ? Wording.Decided(suite.Run) : null)
                .OfType<string>()
                .Distinct()
        )
        {
            terminal.Out.WriteLine(Visible.Text(decided));
        }

        terminal.Out.WriteLine($"\n{PlugfestReport.Headline(participants)}.\nReport: {page}");
        if (participants.Any(participant => participant.Problem == Plugfest.Interrupted))
        {
            throw new UsageException(Plugfest.Interrupted);
        }

        var wasJudged = participants.Any(participant =>
            participant.Suite?.Scenarios.Any(scenario => scenario.WasJudged()) == true
        );
        return !wasJudged ? ExitCodes.NotRun
            : participants.Any(participant => participant.Fails) ? ExitCodes.Failure
            : ExitCodes.Success;
    }
}
