using System.CommandLine;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance.Core.Requirements;
using S124.Results;
using S124.Results.Requirements;
using S124.Workflows;
using S124.Workflows.ByHand;
using S124.Workflows.Certifying;

namespace S124.Cli.Commands;

/// <summary><c>s124 requirements</c>: what the PS requires, and what tests it.</summary>
internal sealed class RequirementsCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private readonly Argument<string[]> names = new("CLAUSE")
    {
        Description = "Only these clauses and those below them, or these ids.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> role = new("--role")
    {
        HelpName = "ROLE",
        Description = "Only what binds this role.",
    };
    private readonly Option<string> results = new("--results")
    {
        HelpName = "FILE",
        Description = "Show what this results.json judged. By default the suite is run on the reference.",
    };
    private readonly FormatOption format = new(
        "The coverage as text or json, the catalogue itself as tsv, "
            + "or the manual checklist as a sheet for 's124 run --answers'.",
        "text",
        "json",
        "tsv",
        "checklist"
    );

    public string Name => "requirements";

    public Command Create()
    {
        var command = new Command(
            Name,
            "List the requirements of S-124 with the scenarios and checks that test each.\n"
                + "Example: s124 requirements 9.2 11"
        )
        {
            names,
            role,
            results,
            format.Option,
        };
        command.SetAction(List);
        return command;
    }

    private static IReadOnlyList<RequirementEntry> RequirementsOf(RunResults run) =>
        run.Requirements
        ?? throw new UsageException("Those results hold no requirements. Give the results.json of 's124 run'.");

    private int List(ParseResult parsed)
    {
        var run = parsed.GetValue(results) is { } path ? ResultsJson.Read(path) : null;
        var isChecklist = format.Read(parsed) == "checklist";
        var catalogue = isChecklist ? RequirementCatalogue.OfAnyImplementation : RequirementCatalogue.BuiltIn;
        var all = run is null ? catalogue : RequirementsOf(run);
        var chosen = RequirementReview.Choose(all, parsed.GetValue(names) ?? [], parsed.GetValue(role));
        switch (format.Read(parsed))
        {
            case "tsv":
                terminal.Out.Write(RequirementReview.AsTable(chosen));
                break;
            case "checklist":
                terminal.OpenOutput().Write(AnswerSheet.Write(Checklist.Blank(chosen)));
                break;
            case "json":
                new CoverageOutput(terminal, Coverage.Of(run ?? RunReference())).PrintJson(chosen);
                break;
            default:
                new CoverageOutput(terminal, Coverage.Of(run ?? RunReference())).PrintText(chosen);
                break;
        }

        return ExitCodes.Success;
    }

    private RunResults RunReference()
    {
        using var progress = new Progress(terminal, time);
        return RequirementReview.RunReference((done, total) => progress.Show(() => $"{done} of {total} scenarios"));
    }
}
