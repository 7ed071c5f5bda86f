using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Account;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.Archives;
using S124.Workflows.ByHand;
using S124.Workflows.Fuzzing;
using S124.Workflows.Gating;
using S124.Workflows.Proposals;
using S124.Workflows.Resuming;

namespace S124.Cli.Commands;

/// <summary><c>s124 run</c>: the suite against one implementation.</summary>
internal sealed class RunCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private readonly AdapterOptions adapter = new();
    private readonly BaselineOptions baseline = new();
    private readonly AnswersOption answers = new();
    private readonly ArchiveOptions archive = new();
    private readonly ShardOption shard = new();
    private readonly EditionOption edition = new();
    private readonly DecideOption decide = new();
    private readonly ProposalOption proposed = new();
    private readonly JobsOption jobs = new();
    private readonly SecomListenOption secomListen = new();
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
    private readonly Option<bool> resume = new("--resume")
    {
        Description = "Go on with the run that was cut, from its journal in the folder of --out.",
    };
    private readonly Option<bool> packed = new("--packed")
    {
        Description = "Let receiver scenarios share resets and imports, for equipment that is slow at both.",
    };
    private readonly Option<bool> dryRun = new("--dry-run")
    {
        Description = "Count the resets, imports and lists that the receiver would get, and send only 'hello'.",
    };
    private readonly Option<string> authority = new("--authority")
    {
        HelpName = "DIR",
        Description =
            $"Keep the test authority that signs exchange sets here, "
            + $"so that its {TestAuthority.RootFile} can be installed by hand.",
    };

    public string Name => "run";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Run the suite against an implementation, by default the reference.\n"
                + "Example: s124 run --stdio \"python3 adapter.py\" --require lifecycle"
        );
        command.AddAll(adapter.All);
        command.AddAll(roles, tags, features, output, required, jobs.Option, authority);
        command.AddAll(answers.Option, shard.Option, decide.Option, edition.Option, secomListen.Option);
        command.AddAll(baseline.All);
        command.AddAll(packed, dryRun, resume);
        command.AddAll(archive.Paths, archive.Seed, proposed.Option);
        command.SetAction(parsed => archive.IsGiven(parsed) ? Replay(parsed) : Run(parsed));
        return command;
    }

    private static void RefuseConflicts(RunSettings settings, bool requiresProfiles, bool isAnswered)
    {
        if (requiresProfiles && settings.Shard is not null)
        {
            throw new UsageException("One shard cannot conform. Give --require to 's124 merge'.");
        }

        if (requiresProfiles && settings is { Decisions.Count: > 0, Proposal: null })
        {
            throw new UsageException(
                "A run with --decide cannot show that a profile conforms, so it takes no --require."
            );
        }

        if (isAnswered && settings.Edition is not null)
        {
            throw new UsageException("An answer sheet names its own edition, so --answers takes no --edition.");
        }
    }

    private int Run(ParseResult parsed)
    {
        StepEngine.Prepare();
        var proposal = proposed.Read(parsed);
        var selection = ReadSelection(parsed) with { Change = proposal?.Scenarios ?? SuiteChange.None };
        var selected = selection.OfEveryEdition();
        var profiles = parsed.GetValue(required) ?? [];
        var knownProfiles = BuiltInSuite.BuiltIn.Concat(selected).SelectMany(scenario => scenario.Profiles);
        UsageException.ThrowIfUnknown("profile", profiles, knownProfiles);
        if (selected.Count == 0)
        {
            throw new UsageException($"No scenario fits {ShellCommand.Join(selection.Arguments)}.");
        }

        var (sheet, scenarios, requirements) = answers.Read(parsed, adapter, selection, selected);
        var decisions = decide.Read(parsed);
        var settings = Settings(parsed, decisions) with { Selection = selection, Requirements = requirements };
        settings = settings.Under(proposal);
        RefuseConflicts(settings, requiresProfiles: profiles.Length > 0, isAnswered: sheet is not null);
        var outputPath = parsed.GetRequiredValue(output);
        var ownIds = BuiltInSuite.From(selection.Features).Select(scenario => scenario.Id);
        var gate = new RunGate(profiles, baseline.Open(parsed, outputPath, ownIds));
        gate.RefuseUnder(proposal?.Info);
        var connect = adapter.Connector(parsed);
        var listenAt = secomListen.Read(parsed);
        var resumes = parsed.GetValue(resume);
        if (resumes && sheet is not null)
        {
            throw new UsageException("An answer sheet is judged at once, so --answers takes no --resume.");
        }

        var isDry = parsed.GetValue(dryRun);
        if (sheet is not null && (isDry || settings.IsPacked))
        {
            throw new UsageException("An answer sheet has its own order, so --answers takes no --packed or --dry-run.");
        }

        if (isDry)
        {
            return CountRequests(connect, settings, scenarios, resumes);
        }

        AuthorityFolder.RequireOutsideReports(parsed.GetValue(authority), outputPath);

        // Nothing is made on the disk until every flag is known to be right.
        var keptAuthority = parsed.GetValue(authority) is { } keptIn ? TestAuthority.Keep(keptIn) : null;
        using var host = secomListen.Listen(listenAt, keptAuthority);
        var folder = OutputFolder.ForReports(outputPath);
        using var journal = sheet is null ? new Journal(folder, resumes, time, terminal.Complain) : null;
        using var interruption = terminal.WatchForInterruption();
        settings = settings with { Authority = keptAuthority, ServiceHost = host, Cancellation = interruption.Token };
        var executed = Execute(connect, sheet, settings, scenarios, journal);
        var results = gate.Mark(executed with { Inputs = InputAccount.Of(executed) });

        new RunSummary(terminal).Print(results, folder.Save(results));
        journal?.End(results);
        DecideOption.ReportUnused(settings.Decisions, terminal);
        var decision = gate.Decide(results);
        new GateOutput(terminal).Print(decision);
        return decision.ExitCode;
    }

    private int CountRequests(
        Func<IAdapterConnection> connect,
        RunSettings settings,
        IReadOnlyList<Scenario> scenarios,
        bool resumes
    )
    {
        if (resumes)
        {
            throw new UsageException("--dry-run counts a whole run, so it takes no --resume.");
        }

        terminal.Out.WriteLine(CountsText.Of(SuiteRunner.Count(connect, settings, scenarios)));
        return ExitCodes.Success;
    }

    private int Replay(ParseResult parsed)
    {
        StepEngine.Prepare();
        Option[] choosingScenarios = [roles, tags, features, answers.Option, shard.Option, proposed.Option];
        Option[] excluded = [.. choosingScenarios, packed, dryRun, resume, secomListen.Option, .. baseline.All];
        foreach (var other in excluded)
        {
            parsed.RequireAtMostOne(archive.Paths, other);
        }

        var profiles = parsed.GetValue(required) ?? [];
        UsageException.ThrowIfUnknown("profile", profiles, [ArchiveVoyage.Profile]);
        var decisions = decide.Read(parsed);
        var settings = archive.Read(parsed, parsed.GetRequiredValue(output), Settings(parsed, decisions));
        RefuseConflicts(settings.Run, requiresProfiles: profiles.Length > 0, isAnswered: false);
        var connect = adapter.Connector(parsed);
        var issued = Archive.Read([.. settings.Paths]);
        var keptAuthority = parsed.GetValue(authority) is { } keptIn ? TestAuthority.Keep(keptIn) : null;
        var folder = OutputFolder.ForReports(settings.Folder);
        new ArchiveOutput(terminal).Print(issued);

        using var interruption = terminal.WatchForInterruption();
        CampaignResults replay;
        using (var progress = new Progress(terminal, time))
        {
            var run = settings.Run with { Authority = keptAuthority, Cancellation = interruption.Token };
            replay = ArchiveReplay.Run(connect, issued, settings with { Run = run, Progress = progress.Show });
        }

        var shrunkFiles = replay.Failures.SelectMany(failure => failure.Files);
        folder.Write([.. shrunkFiles.Select(file => (file.Path, file.Bytes))]);
        new RunSummary(terminal).Print(replay.Results, folder.Save(replay.Results));
        DecideOption.ReportUnused(decisions, terminal);
        var decision = new RunGate(profiles, baseline: null).Decide(replay.Results);
        new GateOutput(terminal).Print(decision);
        return decision.ExitCode;
    }

    /// <param name="sheet">If there is one, it answers in place of the adapter.</param>
    private RunResults Execute(
        Func<IAdapterConnection> connect,
        IAnsweredSheet? sheet,
        RunSettings settings,
        IReadOnlyList<Scenario> scenarios,
        Journal? journal
    )
    {
        using var progress = new RunProgress(terminal, time, journal);
        var counted = progress.Follow(settings);
        try
        {
            return sheet is null ? SuiteRunner.Run(connect, counted, scenarios) : sheet.Run(counted, scenarios);
        }
        catch (AdapterException) when (settings.Cancellation.IsCancellationRequested)
        {
            throw new UsageException(
                "The run was interrupted before the adapter had answered 'hello', so there is no report."
            );
        }
    }

    private Selection ReadSelection(ParseResult parsed)
    {
        var roleNames = parsed.GetValue(roles) ?? [];
        UsageException.ThrowIfUnknown("role", roleNames, Role.Names);
        return new Selection
        {
            Roles = [.. roleNames.Select(name => Role.Named(name)!)],
            Tags = parsed.GetValue(tags),
            Features = parsed.GetValue(features) ?? [],
        };
    }

    private RunSettings Settings(ParseResult parsed, Decisions decisions) =>
        new()
        {
            ReplayArguments =
            [
                .. adapter.Arguments(parsed),
                .. parsed.Repeat(answers.Option),
                .. parsed.Repeat(edition.Option),
                .. parsed.Repeat(authority),
                .. parsed.Repeat(secomListen.Option),
                .. DecideOption.Arguments(decisions),
            ],
            Edition = edition.Read(parsed),
            Shard = shard.Read(parsed),
            Decisions = decisions,
            Pictures = archive.IsGiven(parsed) ? Pictures.OfFailuresAndVoyages : Pictures.OfAll,
            IsPacked = parsed.GetValue(packed),
            Counted = counts => terminal.Error.WriteLine(CountsText.Of(counts)),
            Jobs = jobs.Read(parsed, adapter),
            AllowsJobs = hello => adapter.AllowsParallel(parsed, hello),
        };
}
