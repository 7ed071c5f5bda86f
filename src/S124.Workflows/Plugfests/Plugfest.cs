using S124.Conformance;
using S124.Conformance.Core.Questions;
using S124.Conformance.Running.Proposals;
using S124.Reports;
using S124.Results;
using S124.Results.Plugfests;
using S124.Workflows.Proposals;

namespace S124.Workflows.Plugfests;

/// <summary>Runs each entrant of a plugfest against the suite, and then against what the producers issued.</summary>
/// <param name="output">The full path of the output folder.</param>
internal sealed class Plugfest(PlugfestFile file, string output, EntrantRunner runner)
{
    private const string RoleFlag = "--role";

    /// <summary>Narrows the suite for everyone. The producers' output is fed whole.</summary>
    public string? Tags { get; init; }

    /// <summary>Further arguments for every run.</summary>
    public IReadOnlyList<string> Arguments { get; init; } = [];

    /// <summary>What a run that was made elsewhere is judged again by.</summary>
    public Decisions Decisions { get; init; } = Decisions.None;

    /// <summary>The change to the standard that every entrant is judged by, if any.</summary>
    public Proposal? Proposal { get; init; }

    /// <summary>Told the title of each run and what came of it, as soon as it ends.</summary>
    public Action<string, EntrantRun>? Finished { get; init; }

    /// <summary>It takes two runs of the suite, so it is made only for an entrant that ran elsewhere.</summary>
    private ProposalRejudging? UnderProposal =>
        field ??= Proposal is null ? null : new ProposalRejudging(Proposal, Flip.Among(new ProposalRuns(Proposal)));

    /// <exception cref="UsageException">The plugfest was interrupted.</exception>
    public static int ExitCodeOf(IReadOnlyList<Participant> participants)
    {
        var interrupted = EntrantRun.Interrupted.Problem!;
        if (participants.Any(participant => participant.Problem == interrupted))
        {
            throw new UsageException(interrupted);
        }

        var scenarios = participants.SelectMany(participant => participant.Suite?.Scenarios ?? []);
        return scenarios.Any(scenario => scenario.WasJudged())
            ? ExitCodes.For(passed: !participants.Any(participant => participant.Fails))
            : ExitCodes.NotRun;
    }

    public IReadOnlyList<Participant> Run()
    {
        var folder = new PlugfestFolder(file, output);
        folder.RequireUsable();
        List<Participant> participants = [.. file.Entrants.Select(RunSuite)];
        var feeds = WriteFeeds(participants.Where(participant => participant.Produces));

        // A feed's first file is its feature.
        var features = feeds.ConvertAll(feed => feed[0]);
        List<Participant> fed =
        [
            .. file.Entrants.Zip(participants, (entrant, participant) => RunFeeds(entrant, participant, features)),
        ];
        folder.RemoveStale(fed, feeds.SelectMany(feed => feed));
        return fed;
    }

    private static bool TakesFeeds(Entrant entrant, Participant participant, List<string> features)
    {
        if (participant.Elsewhere)
        {
            return entrant.Fed is not null && participant.Suite is not null;
        }

        var roles = participant.Consumes.ToList();
        return participant.Problem is null
            && roles.Count > 0
            && BuiltInSuite.From(features).Any(scenario => roles.Contains(scenario.Role.Name));
    }

    private Participant RunSuite(Entrant entrant)
    {
        var folder = Path.Combine(output, entrant.Key);
        var flags = Tags is null ? entrant.Flags : [.. entrant.Flags, ("--tags", Tags)];
        var run = entrant.Results is { } path ? Import(path, folder) : Start(flags, folder);
        Finished?.Invoke(entrant.Name, run);

        var ranElsewhere = entrant.Results is not null;
        return new Participant(entrant.Name, entrant.Key, run.Results, Problem: run.Problem, Elsewhere: ranElsewhere)
        {
            Entered = [.. entrant.Flags.Where(pair => pair.Flag == RoleFlag).Select(pair => pair.Value)],
        };
    }

    /// <summary>Writes what each producer issued as a feature, and gives the paths of each feed's files.</summary>
    private List<IReadOnlyList<string>> WriteFeeds(IEnumerable<Participant> producers)
    {
        var folder = Path.Combine(output, PlugfestFile.FeedFolder);
        var feeds = producers.Select(ProducerFeed.From).Where(files => files.Count > 0).ToList();
        return feeds.ConvertAll(files => new OutputFolder(folder).Write(files));
    }

    private Participant RunFeeds(Entrant entrant, Participant participant, List<string> features)
    {
        if (!TakesFeeds(entrant, participant, features))
        {
            return participant;
        }

        var folder = Path.Combine(output, entrant.Key, Participant.FedFolder);
        List<(string Flag, string Value)> flags =
        [
            .. entrant.Flags.Where(pair => pair.Flag != RoleFlag),
            .. participant.Consumes.Select(role => (RoleFlag, role)),
            .. features.Select(feature => ("--features", feature)),
        ];
        var run = entrant.Fed is { } path ? Import(path, folder) : Start(flags, folder);
        Finished?.Invoke($"{entrant.Name}, given the producers' output", run);
        return participant with { Fed = run.Results, Problem = participant.Problem ?? run.Problem };
    }

    private EntrantRun Start(IEnumerable<(string Flag, string Value)> flags, string folder)
    {
        var own = flags.SelectMany(pair => new[] { pair.Flag, pair.Value });
        string[] proposal = Proposal is null ? [] : ["--proposal", Path.GetFullPath(Proposal.Path)];

        // An implementation is not at fault if --tags leaves it no scenario of its roles.
        return runner.Run([.. own, .. Arguments, .. proposal], folder, mayJudgeNothing: Tags is not null);
    }

    /// <summary>Reads the results of a run that was made elsewhere, and writes their report into the folder.</summary>
    private EntrantRun Import(string path, string folder)
    {
        RunResults results;
        try
        {
            results = ResultsJson.Read(Path.Combine(file.Folder, path));
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            return new EntrantRun(Results: null, failure.Message);
        }

        if (results.Run.Shard is not null)
        {
            return new EntrantRun(Results: null, $"{path} is one shard of a run. Join the shards with 's124 merge'.");
        }

        if (results.Run.Fuzzed is not null)
        {
            return new EntrantRun(Results: null, $"{path} is a fuzz campaign, and not a run of the suite.");
        }

        if ((UnderProposal?.Objection(results) ?? Rejudging.Objection(results, Decisions)) is { } objection)
        {
            return new EntrantRun(Results: null, $"{path} {objection}");
        }

        var isSavedOverItself =
            Path.GetFullPath(Path.Combine(file.Folder, path)) == Path.Combine(folder, OutputFolder.ResultsFile);
        if ((Decisions.Count > 0 || Proposal is not null) && isSavedOverItself)
        {
            return new EntrantRun(Results: null, $"{path} would be replaced by its decided copy. Give another --out.");
        }

        results = Rejudging.Under(Decisions, UnderProposal?.Apply(results) ?? results);
        new OutputFolder(folder).Save(results);
        return new EntrantRun(results, results.Run.Complete ? null : Wording.Incomplete(results.Run));
    }
}
