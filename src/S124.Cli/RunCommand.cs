using System.CommandLine;
using S124.Cli.Changes;
using S124.Cli.Gating;
using S124.Conformance.ByHand;
using S124.Conformance.Drafts;
using S124.Conformance.Running;
using S124.Conformance.Suite;
using S124.Gml;
using S124.Results;
using S124.Signatures;

namespace S124.Cli;

/// <summary><c>s124 run</c>: the suite against one implementation.</summary>
internal sealed class RunCommand : ICliCommand
{
    private const int MostJobs = 256;

    private readonly AdapterOptions adapter = new();
    private readonly BaselineOptions baseline = new();
    private readonly AnswersOption answers = new();
    private readonly ShardOption shard = new();
    private readonly EditionOption edition = new();
    private readonly DecideOption decide = new();
    private readonly Option<string[]> roles = new("--role") { HelpName = "ROLE", Description = $"Run only this role: {string.Join(", ", Scenario.Roles)}. May be repeated." };
    private readonly Option<string> tags = new("--tags") { HelpName = "EXPR", Description = "Run only the scenarios whose tags fit, as in \"@req:9.3 and not @open\" or \"@id:ID\"." };
    private readonly Option<string[]> features = new("--features") { HelpName = "PATH", Description = "Run this feature file or folder in place of the suite. May be repeated." };
    private readonly Option<string> output = new("--out") { HelpName = "DIR", Description = "Where to write the report and results.json.", DefaultValueFactory = _ => "reports" };
    private readonly Option<string[]> required = new("--require") { HelpName = "PROFILE", Description = "Exit with 1 unless this profile conforms, such as lifecycle or ecdis. May be repeated." };
    private readonly Option<int> jobs = new("--jobs") { HelpName = "N", Description = "How many adapters run side by side.", DefaultValueFactory = _ => 1 };
    private readonly Option<string> authority = new("--authority") { HelpName = "DIR", Description = $"Keep the test authority that signs exchange sets here, so that its {TestAuthority.RootFile} can be installed by hand." };

    public string Name => "run";

    public static void RequireKnown(string what, IEnumerable<string> given, IEnumerable<string> known)
    {
        if (given.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw new UsageException($"There is no {what} '{unknown}'. Choose from: {string.Join(", ", known.Distinct())}.");
        }
    }

    public Command Create()
    {
        var command = new Command(Name, "Run the suite against an implementation, by default the reference.\nExample: s124 run --stdio \"python3 adapter.py\" --require lifecycle");
        adapter.AddTo(command);
        foreach (var option in (Option[])[roles, tags, features, output, required, jobs, authority, answers.Option, shard.Option, decide.Option, edition.Option, .. baseline.All])
        {
            command.Options.Add(option);
        }

        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var selection = new Selection { Roles = parsed.GetValue(roles) ?? [], Tags = parsed.GetValue(tags), Features = parsed.GetValue(features) ?? [] };
        RequireKnown("role", selection.Roles, Scenario.Roles);
        var scenarios = selection.OfEveryEdition();
        var profiles = parsed.GetValue(required) ?? [];
        RequireKnown("profile", profiles, Scenarios.BuiltIn.Concat(scenarios).SelectMany(scenario => scenario.Profiles));
        if (scenarios.Count == 0)
        {
            throw new UsageException($"No scenario fits {CommandLine.Join(selection.Arguments)}.");
        }

        (var sheet, scenarios, var requirements) = answers.Read(parsed, adapter, selection, scenarios);
        var (part, decisions, gate) = (shard.Read(parsed), decide.Read(parsed), baseline.Open(parsed, parsed.GetRequiredValue(output)));
        if (profiles.Length > 0 && (part is not null || decisions.Count > 0))
        {
            throw new UsageException(part is null ? "A run with --decide cannot show that a profile conforms, so it takes no --require." : "One shard cannot conform. Give --require to 's124 merge'.");
        }

        var judgedBy = edition.Read(parsed);
        if (sheet is not null && judgedBy is not null)
        {
            throw new UsageException("An answer sheet names its own edition, so --answers takes no --edition.");
        }

        var keptIn = parsed.GetValue(authority);
        var signing = keptIn is null ? null : TestAuthority.Keep(keptIn);
        var connect = adapter.Connector(parsed);
        var folder = new OutputFolder(parsed.GetRequiredValue(output));
        using var interruption = new Interruption();
        RunResults results;
        using (var progress = new Progress())
        {
            var (done, wrong, total) = (0, 0, EditionSuite.In(judgedBy ?? Edition.Final, scenarios).Where((_, index) => part?.Takes(index) != false).Count());
            var settings = new RunSettings
            {
                Selection = selection,
                ReplayArguments =
                [
                    .. adapter.Arguments(parsed), .. answers.Arguments(parsed), .. edition.Arguments(parsed),
                    .. keptIn is null ? [] : new[] { "--authority", keptIn }, .. DecideOption.Arguments(decisions),
                ],
                Requirements = requirements,
                Edition = judgedBy,
                Shard = part,
                Decisions = decisions,
                Authority = signing,
                Jobs = parsed.GetValue(jobs) is >= 1 and <= MostJobs and var count ? count : throw new UsageException($"--jobs needs a number from 1 to {MostJobs}."),
                AllowsJobs = hello => adapter.AllowsParallel(parsed, hello),
                Cancellation = interruption.Token,
                Finished = (_, result) =>
                {
                    (done, wrong) = (done + 1, wrong + (result.Outcome >= Outcome.Failed ? 1 : 0));
                    progress.Show(() => $"{done} of {total} scenarios, {wrong} failing");
                },
            };
            results = sheet is null ? SuiteRunner.Run(connect, settings, scenarios) : AnsweredRun.Run(sheet, settings, scenarios);
        }

        RunSummary.Print(results, folder.Save(results));
        DecideOption.ReportUnused(decisions);
        return Conclusion.Of(results, profiles, gate, selection.Features);
    }
}
