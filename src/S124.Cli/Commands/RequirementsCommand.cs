using System.CommandLine;
using S124.Adapters.Clients;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference;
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
        "The coverage as text or json, the catalogue itself as tsv, or the manual checklist as a sheet for 's124 run --answers'.",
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
            "List the requirements of S-124 with the scenarios and checks that test each.\nExample: s124 requirements 9.2 11"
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

    private static bool IsNamed(RequirementEntry entry, string name) =>
        entry.Id == name
        || $"{entry.Clause.Replace(' ', '-')}.".StartsWith(
            $"{name.Replace(' ', '-')}.",
            StringComparison.OrdinalIgnoreCase
        );

    /// <summary>The signed twins assert nothing that their originals do not, and take longest.</summary>
    private RunResults RunReference()
    {
        using var progress = new Progress(terminal, time);
        var done = 0;
        List<Scenario> scenarios =
        [
            .. BuiltInSuite.BuiltIn.Where(scenario => !scenario.Provisional && !scenario.Tags.Contains("@signed")),
        ];
        var settings = new RunSettings { Jobs = Environment.ProcessorCount, Finished = Count };
        return SuiteRunner.Run(() => new InProcessConnection(new ReferenceImplementation()), settings, scenarios);

        void Count(ScenarioRun run, ScenarioResult result)
        {
            done++;
            progress.Show(() => $"{done} of {scenarios.Count} scenarios");
        }
    }

    private int List(ParseResult parsed)
    {
        var run = parsed.GetValue(results) is { } path ? ResultsJson.Read(path) : null;
        var all = run is null
            ? RequirementCatalogue.BuiltIn
            : run.Requirements
                ?? throw new UsageException("Those results hold no requirements. Give the results.json of 's124 run'.");
        var chosen = Choose(all, parsed.GetValue(names) ?? [], parsed.GetValue(role));
        switch (format.Read(parsed))
        {
            case "tsv":
                var kept = chosen.Select(entry => entry.Id).Append("id").ToHashSet();
                terminal.Out.Write(
                    string.Concat(
                        RequirementCatalogue
                            .Text.Split('\n')
                            .Where(line => kept.Contains(line.Split('\t')[0]))
                            .Select(line => $"{line}\n")
                    )
                );
                break;
            case "checklist":
                terminal.OpenOutput().Write(AnswerSheet.Write(Checklist.Blank(chosen)));
                break;
            case "json":
                new CoverageOutput(terminal).PrintJson(chosen, Coverage.Of(run ?? RunReference()));
                break;
            default:
                new CoverageOutput(terminal).PrintText(chosen, Coverage.Of(run ?? RunReference()));
                break;
        }

        return ExitCodes.Success;
    }

    private static List<RequirementEntry> Choose(IReadOnlyList<RequirementEntry> all, string[] wanted, string? bound)
    {
        UsageException.ThrowIfUnknown("role", bound is null ? [] : [bound], all.Select(entry => entry.Role));
        return Array.Find(wanted, name => !all.Any(entry => IsNamed(entry, name))) is { } unknown
            ? throw new UsageException(
                $"No requirement has the clause or the id '{unknown}'. 's124 requirements --format tsv' lists them."
            )
            :
            [
                .. all.Where(entry =>
                    (bound is null || entry.Role == bound)
                    && (wanted.Length == 0 || wanted.Any(name => IsNamed(entry, name)))
                ),
            ];
    }
}
