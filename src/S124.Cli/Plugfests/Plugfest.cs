using System.Diagnostics;
using System.Text;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Reports;
using S124.Results;
using S124.Results.Plugfests;
using S124.Workflows;
using S124.Workflows.Plugfests;

namespace S124.Cli.Plugfests;

/// <summary>Runs the entrants of a plugfest. Each run is an <c>s124 run</c> in a process of its own, so whatever befalls one leaves the rest alone.</summary>
/// <param name="output">The full path of the output folder.</param>
internal sealed class Plugfest(PlugfestFile file, string output, Terminal terminal, CancellationToken cancellation)
{
    public const string Interrupted = "The plugfest was interrupted.";

    private const int LongestProblem = 2_000;

    /// <summary>Narrows the suite for everyone. The producers' output is fed whole.</summary>
    public string? Tags { get; init; }

    /// <summary>Further arguments for every run.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    public IReadOnlyList<Participant> Run()
    {
        List<Participant> participants = [.. file.Entrants.Select(RunSuite)];
        var feeds = participants
            .Where(participant => participant.Produces)
            .Select(ProducerFeed.From)
            .Where(files => files.Count > 0)
            .ToList();
        var features = feeds
            .Select(files => new OutputFolder(Path.Combine(output, PlugfestFile.FeedFolder)).Write(files)[0])
            .ToList();
        return [.. file.Entrants.Zip(participants, (entrant, participant) => RunFeed(entrant, participant, features))];
    }

    private static IEnumerable<string> Spell(IEnumerable<(string Flag, string Value)> flags) =>
        flags.SelectMany(pair => new[] { pair.Flag, pair.Value });

    private void Tell(string name, (RunResults? Results, string? Problem) run) =>
        terminal.Out.WriteLine(
            $"{terminal.Bold(Visible.Text(name))}: {Visible.Text(run.Problem?.Split('\n')[0] ?? $"{Wording.Headline(run.Results!)}.")}"
        );

    private Participant RunSuite(Entrant entrant)
    {
        var folder = Path.Combine(output, entrant.Key);
        var run = entrant.Results is { } path
            ? Bring(path, folder)
            : Start([.. Spell(entrant.Flags), .. Tags is null ? [] : new[] { "--tags", Tags }], folder);
        Tell(entrant.Name, run);
        return new Participant(
            entrant.Name,
            entrant.Key,
            run.Results,
            Problem: run.Problem,
            Elsewhere: entrant.Results is not null
        )
        {
            Entered = [.. entrant.Flags.Where(pair => pair.Flag == "--role").Select(pair => pair.Value)],
        };
    }

    private Participant RunFeed(Entrant entrant, Participant participant, List<string> features)
    {
        var roles = participant.Consumes.ToList();
        var hasWork =
            roles.Count > 0 && BuiltInSuite.From(features).Any(scenario => roles.Contains(scenario.Role.Name));
        if (
            participant.Elsewhere
                ? entrant.Fed is null || participant.Suite is null
                : !hasWork || participant.Problem is not null
        )
        {
            return participant;
        }

        var folder = Path.Combine(output, entrant.Key, Participant.FedFolder);
        var flags = entrant
            .Flags.Where(pair => pair.Flag != "--role")
            .Concat(roles.Select(role => ("--role", role)))
            .Concat(features.Select(feature => ("--features", feature)));
        var run = entrant.Fed is { } path ? Bring(path, folder) : Start(Spell(flags), folder);
        Tell($"{entrant.Name}, given the producers' output", run);
        return participant with { Fed = run.Results, Problem = participant.Problem ?? run.Problem };
    }

    private (RunResults? Results, string? Problem) Bring(string path, string folder)
    {
        RunResults results;
        try
        {
            results = ResultsJson.Read(Path.Combine(file.Folder, path));
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return (null, failure.Message);
        }

        if (results.Run.Fuzzed is not null || results.Run.Shard is not null)
        {
            var what = results.Run.Shard is null
                ? "a fuzz campaign, and not a run of the suite"
                : "one shard of a run. Join the shards with 's124 merge'";
            return (null, $"{path} is {what}.");
        }

        new OutputFolder(folder).Save(results);
        return (results, results.Run.Complete ? null : Wording.Incomplete(results.Run));
    }

    private (RunResults? Results, string? Problem) Start(IEnumerable<string> flags, string folder)
    {
        if (cancellation.IsCancellationRequested)
        {
            return (null, Interrupted);
        }

        // The results of an earlier plugfest stay until new ones replace them, but must not stand in for an implementation that is now dead.
        var written = Path.Combine(folder, "results.json");
        var earlier = File.GetLastWriteTimeUtc(written);
        var (exitCode, error) = RunTool(["run", .. flags, .. Arguments, "--out", folder]);
        if (cancellation.IsCancellationRequested)
        {
            return (null, Interrupted);
        }

        var results =
            File.Exists(written) && File.GetLastWriteTimeUtc(written) != earlier ? ResultsJson.Read(written) : null;
        var message = error.Split("s124: ", 2) is [_, var said]
            ? said
            : $"Its run ended with exit code {exitCode}. {error}";

        // That --tags leaves an implementation nothing of its roles is no fault of its own.
        var wasMade =
            results is { Run.Complete: true }
            && (exitCode is ExitCodes.Success or ExitCodes.Failure || Tags is not null);
        return (results, wasMade ? null : Visible.Start(message.Trim(), LongestProblem));
    }

    private (int ExitCode, string Error) RunTool(IEnumerable<string> arguments)
    {
        var start = AdapterOptions.Self(arguments);
        (start.WorkingDirectory, start.StandardErrorEncoding) = (file.Folder, Encoding.UTF8);
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        process.BeginOutputReadLine();
        var error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, error);
    }
}
