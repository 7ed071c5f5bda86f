using S124.ExchangeSets;
using S124.Model;
using S124.S128;

namespace S124.Reference.Receiving;

/// <summary>
/// The S-128 lists that a receiver holds (PS 8.1.3). A list names files, so it is the bulletin of each series of which
/// it names a file that is held (the open question <c>s128-reach</c>). Only the latest list of a series counts.
/// </summary>
internal class InForceLists
{
    private readonly List<HeldList> lists = [];
    private readonly List<(string FileName, WarningId Id)> files = [];
    private Dictionary<string, Latest>? latestByReach;

    /// <summary>What the latest lists name, and has never been loaded.</summary>
    public IEnumerable<string> MissingFiles
    {
        get
        {
            var held = files.Select(file => InForceList.KeyOf(file.FileName)).ToHashSet();
            var lastOfEachProducer = lists
                .GroupBy(list => list.Producer)
                .Select(own => own.MaxBy(list => list.Issued)!);
            return LatestByReach
                .Values.Select(latest => latest.List)
                .Union(lastOfEachProducer)
                .SelectMany(list => list.Warnings)
                .Where(file => !held.Contains(file.Key))
                .Select(file => file.Name)
                .Distinct(SetPath.Comparer);
        }
    }

    private Dictionary<string, Latest> LatestByReach => latestByReach ??= FindLatest();

    /// <summary>Takes a list, or says why not.</summary>
    /// <param name="issued">When the list was issued, or the earliest that it can have been.</param>
    public virtual string? Add(InForceList list, string fileName, DateTimeOffset? issued)
    {
        List<ListedFile> own = [.. list.OwnWarnings(fileName)];
        if (own.Count == 0)
        {
            return "The S-128 dataset lists no S-124 dataset of its own producer, so it ends no warning.";
        }

        if (issued is not { } time)
        {
            return "The S-128 dataset states no date, so it ends no warning.";
        }

        lists.Add(new HeldList(fileName, time, own));
        latestByReach = null;
        return null;
    }

    /// <summary>Notes the names by which a list may know a dataset: that of its file, and the one that it states.</summary>
    public void Add(Dataset dataset, string fileName)
    {
        files.Add((fileName, dataset.Id));
        files.Add((dataset.Identification.FileIdentifier, dataset.Id));
        latestByReach = null;
    }

    /// <summary>How the latest list of its series ends a warning, or null if it does not.</summary>
    public Ending? EndOf(Dataset dataset)
    {
        if (lists.Count == 0 || !LatestByReach.TryGetValue(ReachOf(dataset.Id), out var latest))
        {
            return null;
        }

        var isOmitted = IsPrior(dataset, latest.List.Issued) && !latest.Listed.Contains(WarningKey.Of(dataset.Id));
        return isOmitted
            ? new Ending(EndingKind.InForceList, latest.List.Issued) { ListName = latest.List.Name }
            : null;
    }

    /// <summary>Two warnings for which one list speaks have the same text.</summary>
    protected virtual string ReachOf(WarningId id) => $"{SeriesKey.Of(id)}";

    protected virtual bool IsPrior(Dataset dataset, DateTimeOffset issued) => dataset.Preamble.PublicationTime < issued;

    private Dictionary<string, Latest> FindLatest()
    {
        var idsByFile = files.ToLookup(file => InForceList.KeyOf(file.FileName), file => file.Id);
        var found = new Dictionary<string, Latest>(StringComparer.Ordinal);
        foreach (var list in lists.OrderByDescending(list => list.Issued))
        {
            var ids = list.Warnings.SelectMany(file => idsByFile[file.Key]);
            foreach (var reached in ids.GroupBy(ReachOf, WarningKey.Of))
            {
                found.TryAdd(reached.Key, new Latest(list, []));

                // Of two lists of one time, neither is known to be the later, so a warning in either stays.
                if (found[reached.Key].List.Issued == list.Issued)
                {
                    found[reached.Key].Listed.UnionWith(reached);
                }
            }
        }

        return found;
    }

    private sealed record HeldList(string Name, DateTimeOffset Issued, List<ListedFile> Warnings)
    {
        public string? Producer => SetPath.ProducerCode(Warnings[0].Name);
    }

    private sealed record Latest(HeldList List, HashSet<WarningKey> Listed);
}
