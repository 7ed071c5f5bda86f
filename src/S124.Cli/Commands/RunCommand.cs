using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Cli.Gating;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.ByHand;

namespace S124.Cli.Commands;

/// <summary><c>s124 run</c>: the suite against one implementation.</summary>
internal sealed class RunCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private readonly AdapterOptions adapter = new();
    private readonly BaselineOptions baseline = new();
    private readonly AnswersOption answers = new();
    private readonly ShardOption shard = new();
    private readonly EditionOption edition = new();
    private readonly DecideOption decide = new();
    private readonly JobsOption jobs = new();
    private readonly Option<string[]> roles = new("--role")
    {
        HelpName = "ROLE",
        Description = $"Run only this role: {string.Join(", ", Role.Names)}. May be repeated.",
    };
    private readonly Option<string> tags = new("--tags")
    {
        HelpName = "EXPR",
        Description = "Run only the scenarios whose tags fit, as in \"@req:9.3 and not @open\" or \"@id:ID\".",
    };
    private readonly Option<string[]> features = new("--features")
    {
        HelpName = "PATH",
        Description = "Run this feature file or folder in place of the suite. May be repeated.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write the report and results.json.",
        DefaultValueFactory = _ => "reports",
    };
    private readonly Option<string[]> required = new("--require")
    {
        HelpName = "PROFILE",
        Description = "Exit with 1 unless this profile conforms, such as lifecycle or ecdis. May be repeated.",
    };
    private readonly Option<string> authority = new("--authority")
    {
        HelpName = "DIR",
        Description =
            $"Keep the test authority that signs exchange sets here, so that its {TestAuthority.RootFile} can be installed by hand.",
    };

    public string Name => "run";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Run the suite against an implementation, by default the reference.\nExample: s124 run --stdio \"python3 adapter.py\" --require lifecycle"
        );
        adapter.AddTo(command);
        Option[] own =
        [
            roles,
            tags,
            features,
            output,
            required,
            jobs.Option,
            authority,
            answers.Option,
            shard.Option,
            decide.Option,
            edition.Option,
            .. baseline.All,
        ];
        Array.ForEach(own, command.Add);
        command.SetAction(Run);
        return command;
    }

    private RunResults Execute(
        Func<IAdapterConnection> connect,
        Answers? sheet,
        RunSettings settings,
        IReadOnlyList<Scenario> scenarios
    )
    {
        using var progress = new Progress(terminal, time);
        var total = EditionSuite
            .In(settings.Edition ?? Edition.Final, scenarios)
            .Where((_, index) => settings.Shard?.Takes(index) != false)
            .Count();
        var (done, wrong) = (0, 0);
        settings = settings with
        {
            Finished = (_, result) =>
            {
                (done, wrong) = (done + 1, wrong + (result.Outcome >= Outcome.Failed ? 1 : 0));
                progress.Show(() => $"{done} of {total} scenarios, {wrong} failing");
            },
        };
        try
        {
            return sheet is null
                ? SuiteRunner.Run(connect, settings, scenarios)
                : AnsweredRun.Run(sheet, settings, scenarios);
        }
        catch (AdapterException) when (settings.Cancellation.IsCancellationRequested)
        {
            throw new UsageException(
                "The run was interrupted before the adapter had answered 'hello', so there is no report."
            );
        }
    }

    private int Run(ParseResult parsed)
    {
        StepEngine.Prepare();
        var roleNames = parsed.GetValue(roles) ?? [];
        UsageException.ThrowIfUnknown("role", roleNames, Role.Names);
        var selection = new Selection
        {
            Roles = [.. roleNames.Select(name => Role.Named(name)!)],
            Tags = parsed.GetValue(tags),
            Features = parsed.GetValue(features) ?? [],
        };
        var scenarios = selection.OfEveryEdition();
        var profiles = parsed.GetValue(required) ?? [];
        UsageException.ThrowIfUnknown(
            "profile",
            profiles,
            BuiltInSuite.BuiltIn.Concat(scenarios).SelectMany(scenario => scenario.Profiles)
        );
        if (scenarios.Count == 0)
        {
            throw new UsageException($"No scenario fits {ShellCommand.Join(selection.Arguments)}.");
        }

        (var sheet, scenarios, var requirements) = answers.Read(parsed, adapter, selection, scenarios);
        var decisions = decide.Read(parsed);
        var settings = Settings(parsed, decisions) with { Selection = selection, Requirements = requirements };
        var conflict =
            profiles.Length > 0 && settings.Shard is not null
                ? "One shard cannot conform. Give --require to 's124 merge'."
            : profiles.Length > 0 && decisions.Count > 0
                ? "A run with --decide cannot show that a profile conforms, so it takes no --require."
            : sheet is not null && settings.Edition is not null
                ? "An answer sheet names its own edition, so --answers takes no --edition."
            : null;
        if (conflict is not null)
        {
            throw new UsageException(conflict);
        }

        var gate = baseline.Open(parsed, parsed.GetRequiredValue(output), terminal);
        var connect = adapter.Connector(parsed);

        // Nothing is made on the disk until every flag is known to be right.
        var signing = parsed.GetValue(authority) is { } keptIn ? TestAuthority.Keep(keptIn) : null;
        var folder = new OutputFolder(parsed.GetRequiredValue(output));
        using var interruption = terminal.WatchForInterruption();
        var results = Execute(
            connect,
            sheet,
            settings with
            {
                Authority = signing,
                Cancellation = interruption.Token,
            },
            scenarios
        );
        results = gate?.Mark(results, selection.Features) ?? results;
        new RunSummary(terminal).Print(results, folder.Save(results));
        DecideOption.ReportUnused(decisions, terminal);
        return new Conclusion(terminal).Of(results, profiles, gate, selection.Features);
    }

    private RunSettings Settings(ParseResult parsed, Decisions decisions)
    {
        string[] signing = parsed.GetValue(authority) is { } keptIn ? [authority.Name, keptIn] : [];
        return new RunSettings
        {
            ReplayArguments =
            [
                .. adapter.Arguments(parsed),
                .. answers.Arguments(parsed),
                .. edition.Arguments(parsed),
                .. signing,
                .. DecideOption.Arguments(decisions),
            ],
            Edition = edition.Read(parsed),
            Shard = shard.Read(parsed),
            Decisions = decisions,
            Jobs = jobs.Read(parsed),
            AllowsJobs = hello => adapter.AllowsParallel(parsed, hello),
        };
    }
}
