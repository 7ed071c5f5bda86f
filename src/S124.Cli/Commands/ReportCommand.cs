using System.CommandLine;
using S124.Cli.Output;
using S124.Results;
using S124.Workflows;

namespace S124.Cli.Commands;

/// <summary><c>s124 report</c>: the reports of a run, made again from its results alone.</summary>
internal sealed class ReportCommand(Terminal terminal) : ICliCommand
{
    private readonly Argument<string> results = new("RESULTS.json")
    {
        Description = "The results.json that 's124 run' wrote.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write. The default is the folder of the results file.",
    };

    public string Name => "report";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Write index.html, junit.xml and summary.md from a results file.\n"
                + "Example: s124 report reports/results.json --out site"
        )
        {
            results,
            output,
        };
        command.SetAction(Render);
        return command;
    }

    private int Render(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(results);
        var run = ResultsJson.Read(path);
        var folder = new OutputFolder(parsed.GetValue(output) ?? Path.GetDirectoryName(Path.GetFullPath(path))!);
        foreach (var file in folder.SaveReports(run))
        {
            terminal.Out.WriteLine(file);
        }

        return ExitCodes.Success;
    }
}
