using System.CommandLine;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance.Running;
using S124.Reports;
using S124.Workflows;
using S124.Workflows.Fuzzing;
using S124.Workflows.Gating;

namespace S124.Cli.Commands;

/// <summary><c>s124 fuzz</c>: generated cases against one implementation.</summary>
internal sealed class FuzzCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private const int DefaultCases = 500;
    private const int DrawnSeeds = 1_000_000;

    private static readonly string[] Roles = [.. CaseSource.All.Select(source => source.Role.Name)];

    private readonly AdapterOptions adapter = new();
    private readonly CaseOptions generation = new(
        seedHelp: "The same seed gives the same cases. By default a new one is drawn.",
        casesHelp: $"How many cases each role gets; {DefaultCases} unless --duration is given."
    );
    private readonly DurationOption duration = new();
    private readonly Option<string[]> roles = new("--role")
    {
        HelpName = "ROLE",
        Description = $"Fuzz only this role: {string.Join(", ", Roles)}. May be repeated.",
    };
    private readonly JobsOption jobs = new();
    private readonly EditionOption edition = new();
    private readonly ShardOption shard = new();
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write the report and the shrunk features.",
        DefaultValueFactory = _ => "reports",
    };

    public string Name => "fuzz";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Run generated cases against an implementation, and cut each failure down to a short scenario.\n"
                + "Example: s124 fuzz --stdio \"python3 adapter.py\" --duration 5m"
        );
        command.AddAll(adapter.All);
        command.AddAll(generation.Seed, generation.Cases, duration.Option, roles);
        command.AddAll(edition.Option, jobs.Option, shard.Option, output);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var settings = Settings(parsed);
        var connect = adapter.Connector(parsed);
        var folder = OutputFolder.ForReports(settings.Folder);
        using var interruption = terminal.WatchForInterruption();
        var campaign = RunCampaign(connect, settings, interruption.Token);

        var results = campaign.Results;
        var shrunkFiles = campaign.Failures.SelectMany(failure => failure.Files);
        folder.Write([.. shrunkFiles.Select(file => (file.Path, file.Bytes))]);
        new RunSummary(terminal).Print(results, folder.Save(results));
        terminal.Out.WriteLine($"Repeat it: {Visible.Text(results.Run.Command)}");
        return RunGate.ExitCodeOfCampaign(results);
    }

    private CampaignResults RunCampaign(
        Func<IAdapterConnection> connect,
        FuzzSettings settings,
        CancellationToken cancellation
    )
    {
        using var progress = new Progress(terminal, time);
        var run = settings.Run with { Cancellation = cancellation };
        return Campaign.Run(connect, settings with { Run = run, Progress = progress.Show });
    }

    private FuzzSettings Settings(ParseResult parsed)
    {
        var seed = generation.ReadSeed(parsed);
        var cases = generation.ReadCases(parsed);
        var timeLimit = duration.Read(parsed);
        var settings = new FuzzSettings(seed ?? Random.Shared.Next(DrawnSeeds))
        {
            Cases = timeLimit is null ? cases ?? DefaultCases : cases,
            Duration = timeLimit,
            Roles = [.. (parsed.GetValue(roles) ?? []).Distinct().Select(FuzzableRole)],
            Shard = shard.Read(parsed),
            Folder = parsed.GetRequiredValue(output),
            Run = new RunSettings
            {
                Edition = edition.Read(parsed),
                ReplayArguments = [.. adapter.Arguments(parsed), .. parsed.Repeat(edition.Option)],
                Jobs = jobs.Read(parsed, adapter),
                AllowsJobs = hello => adapter.AllowsParallel(parsed, hello),
            },
        };
        if (settings is { Cases: { } count, Shard: { } part } && count < part.Number)
        {
            throw new UsageException($"--cases {count} leaves no case for shard {part}.");
        }

        if (settings.Shard is { Count: > 1 } && seed is null)
        {
            throw new UsageException("--shard needs --seed, so that all shards are of one campaign.");
        }

        return settings;
    }

    private static Role FuzzableRole(string name) =>
        Roles.Contains(name)
            ? Role.Named(name)!
            : throw new UsageException($"The role '{name}' cannot be fuzzed. Choose from: {string.Join(", ", Roles)}.");
}
