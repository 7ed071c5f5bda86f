using System.CommandLine;
using System.Globalization;
using S124.Adapters;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance.Running;
using S124.Reports;
using S124.Results;
using S124.Workflows;
using S124.Workflows.Fuzzing;

namespace S124.Cli.Commands;

/// <summary><c>s124 fuzz</c>: generated cases against one implementation.</summary>
internal sealed class FuzzCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private const int DefaultCases = 500;
    private const int MostDays = 30;

    private static readonly string[] Roles = [.. CaseSource.All.Select(source => source.Role.Name)];

    private readonly AdapterOptions adapter = new();
    private readonly NumberOption<long> seed = new(
        "--seed",
        least: 0,
        long.MaxValue,
        "The same seed gives the same cases. By default a new one is drawn."
    );
    private readonly NumberOption<long> cases = new(
        "--cases",
        least: 1,
        long.MaxValue,
        $"How many cases each role gets; {DefaultCases} unless --duration is given."
    );
    private readonly Option<string> duration = new("--duration")
    {
        HelpName = "TIME",
        Description = "Stop making cases after this long: 90, 90s, 10m or 8h.",
    };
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
        adapter.AddTo(command);
        foreach (
            var option in new Option[]
            {
                seed.Option,
                cases.Option,
                duration,
                roles,
                edition.Option,
                jobs.Option,
                shard.Option,
                output,
            }
        )
        {
            command.Options.Add(option);
        }

        command.SetAction(Run);
        return command;
    }

    private static TimeSpan Duration(string text)
    {
        var unit = text switch
        {
            [.., 'h'] => 3600,
            [.., 'm'] => 60,
            _ => 1,
        };
        var digits = text is [.., 'h' or 'm' or 's'] ? text[..^1] : text;
        return
            double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count)
            && count * unit is > 0 and <= MostDays * 86_400
            ? TimeSpan.FromSeconds(count * unit)
            : throw new UsageException(
                $"--duration needs a time such as 90s, 10m or 8h, of at most {MostDays} days, not '{text}'."
            );
    }

    private int Run(ParseResult parsed)
    {
        var settings = Settings(parsed);
        var connect = adapter.Connector(parsed);
        var folder = new OutputFolder(settings.Folder);
        using var interruption = terminal.WatchForInterruption();
        CampaignResults campaign;
        using (var progress = new Progress(terminal, time))
        {
            campaign = Campaign.Run(
                connect,
                settings with
                {
                    Run = settings.Run with { Cancellation = interruption.Token },
                    Progress = progress.Show,
                }
            );
        }

        var results = campaign.Results;
        folder.Write([
            .. campaign.Failures.SelectMany(failure => failure.Files).Select(file => (file.Path, file.Bytes)),
        ]);
        new RunSummary(terminal).Print(results, folder.Save(results));
        terminal.Out.WriteLine($"Repeat it: {Visible.Text(results.Run.Command)}");
        return results.Run.Stopped is { } stopped ? throw new UsageException(stopped)
            : results.Scenarios.Count == 0
                ? throw new UsageException(
                    "No case could be judged: each needs a capability or an edition that the adapter does not declare."
                )
            : results.Scenarios.Any(scenario => scenario.Outcome >= Outcome.Failed) ? ExitCodes.Failure
            : ExitCodes.Success;
    }

    private FuzzSettings Settings(ParseResult parsed)
    {
        var settings = new FuzzSettings(seed.Read(parsed) ?? Random.Shared.Next(1_000_000))
        {
            Cases = cases.Read(parsed) ?? (parsed.GetValue(duration) is null ? DefaultCases : null),
            Duration = parsed.GetValue(duration) is { } text ? Duration(text) : null,
            Roles = [.. (parsed.GetValue(roles) ?? []).Distinct().Select(FuzzableRole)],
            Shard = shard.Read(parsed),
            Folder = parsed.GetRequiredValue(output),
            Run = new RunSettings
            {
                Edition = edition.Read(parsed),
                ReplayArguments = [.. adapter.Arguments(parsed), .. edition.Arguments(parsed)],
                Jobs = jobs.Read(parsed),
                AllowsJobs = hello => adapter.AllowsParallel(parsed, hello),
            },
        };
        var problem =
            settings.Cases < settings.Shard?.Number
                ? $"--cases {settings.Cases} leaves no case for shard {settings.Shard}."
            : settings.Shard?.Count > 1 && seed.Read(parsed) is null
                ? "--shard needs --seed, so that all shards are of one campaign."
            : null;
        return problem is null ? settings : throw new UsageException(problem);
    }

    private static Role FuzzableRole(string name) =>
        Roles.Contains(name)
            ? Role.Named(name)!
            : throw new UsageException($"The role '{name}' cannot be fuzzed. Choose from: {string.Join(", ", Roles)}.");
}
