using S124.Adapters;
using S124.Broadcasts;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Workflows.Converting;

namespace S124.Workflows.Archives;

/// <summary>What coordinators have really issued: datasets, exchange sets and broadcast text.</summary>
/// <param name="Datasets">In order of issue. Equal files count as one.</param>
/// <param name="Refusals">Each file or message that gave no dataset, and why.</param>
/// <param name="FilelessCancellations">
/// How many catalogue entries cancel a file. They are not replayed: only their producer can sign them.
/// </param>
internal sealed record Archive(
    IReadOnlyList<ArchivedDataset> Datasets,
    IReadOnlyList<string> Refusals,
    int FilelessCancellations
)
{
    /// <summary>A list is asked for in each week, so one mistyped year could ask for a hundred thousand.</summary>
    public const int MostYears = 50;

    /// <summary>The years that a step can write, with room for the weeks after the last dataset.</summary>
    private const int FirstYear = 1970;
    private const int LastYear = 8990;

    /// <exception cref="UsageException">A path does not exist, holds no dataset, or spans too many years.</exception>
    /// <exception cref="InvalidDataException">A file passes a limit.</exception>
    public static Archive Read(string[] paths)
    {
        var broadcasts = BroadcastInput.Read(paths);
        var files = ExchangeSetFiles.Read(paths);
        var collector = new Collector();
        collector.AddBroadcasts(broadcasts, files.Sets);
        collector.AddSets(files.Sets);
        collector.AddLoose(files.Loose);
        if (collector.Found.Count == 0)
        {
            var cause = collector.Refusals is [var first, ..] ? $" {first}" : "";
            throw new UsageException(
                $"No S-124 dataset or broadcast warning could be read in {string.Join(", ", paths)}.{cause}"
            );
        }

        List<FoundDataset> found =
        [
            .. collector.Found.OrderBy(each => (each.Published, each.Dataset.Id.FullYear, each.Dataset.Id.Number)),
        ];
        RefuseLongSpan(found[0], found[^1]);
        return new Archive(WithOwnPaths(found), collector.Refusals, collector.FilelessCancellations);
    }

    private static void RefuseLongSpan(FoundDataset first, FoundDataset last)
    {
        if (last.Published.Year - first.Published.Year > MostYears)
        {
            throw new UsageException(
                $"An archive may span {MostYears} years, but {first.Place} is of {first.Published.Year} "
                    + $"and {last.Place} is of {last.Published.Year}."
            );
        }
    }

    /// <summary>A file keeps its name. Where another file has that name already, it goes into a numbered folder.</summary>
    private static List<ArchivedDataset> WithOwnPaths(List<FoundDataset> found)
    {
        var byName = new Dictionary<string, List<byte[]>>(StringComparer.OrdinalIgnoreCase);
        var datasets = new List<ArchivedDataset>();
        foreach (var each in found)
        {
            var name = PlainName(each.Name);
            byName.TryAdd(name, []);
            var namesakes = byName[name];
            if (namesakes.Exists(bytes => bytes.AsSpan().SequenceEqual(each.Bytes)))
            {
                continue;
            }

            namesakes.Add(each.Bytes);
            var path = namesakes.Count == 1 ? name : $"{namesakes.Count}/{name}";
            datasets.Add(new ArchivedDataset(new FileContent(path, each.Bytes), each.Dataset));
        }

        return datasets;
    }

    /// <summary>A name that can stand in a step and on any disk. Those that follow PS 9.7 are unchanged.</summary>
    private static string PlainName(string name)
    {
        var plain = string.Concat(
            name.Select(sign => char.IsAsciiLetterOrDigit(sign) || sign is '.' or '-' ? sign : '_')
        );
        return SetPath.MayBeDataset(plain) ? plain : $"{plain}.GML";
    }

    /// <param name="Place">Where the user finds it.</param>
    private sealed record FoundDataset(string Place, string Name, byte[] Bytes, Dataset Dataset)
    {
        public DateTimeOffset Published => Dataset.Preamble.PublicationTime;
    }

    private sealed class Collector
    {
        private readonly HashSet<string> broadcastFiles = [];

        public List<FoundDataset> Found { get; } = [];

        public List<string> Refusals { get; } = [];

        public int FilelessCancellations { get; private set; }

        /// <summary>A text file in an exchange set supports a dataset, and is no broadcast.</summary>
        public void AddBroadcasts(BroadcastArchive broadcasts, IReadOnlyList<ExchangeSet> sets)
        {
            var inSets = sets.SelectMany(set => set.Files).Select(file => Path.GetFullPath(file.Path)).ToHashSet();
            foreach (var converted in broadcasts.Messages.Where(each => IsBroadcast(each.Message.Source)))
            {
                Add(new($"{converted.Message.Source}", converted.FileName, converted.Bytes, converted.Dataset));
            }

            foreach (var refusal in broadcasts.Refusals.Where(each => IsBroadcast(each.Source)))
            {
                Refusals.Add($"{refusal.Source}: {refusal.Reason}");
            }

            bool IsBroadcast(SourcePlace source)
            {
                var path = Path.GetFullPath(source.Path);
                broadcastFiles.Add(path);
                return !inSets.Contains(path);
            }
        }

        public void AddSets(IReadOnlyList<ExchangeSet> sets)
        {
            foreach (var set in sets)
            {
                if (set.Catalogue is null)
                {
                    Refusals.Add($"{set.CataloguePath}: The set has no readable {SetPath.Catalogue}.");
                }

                OpenedEntry.AllOf(set).FindAll(opened => opened.IsWarning).ForEach(AddEntry);
                AddLoose(set.Unlisted.Where(file => SetPath.MayBeDataset(file.Path)));
            }
        }

        public void AddLoose(IEnumerable<SetFile> files)
        {
            foreach (var file in files.Where(file => !broadcastFiles.Contains(Path.GetFullPath(file.Path))))
            {
                Add(file.Path, file.Bytes);
            }
        }

        private void AddEntry(OpenedEntry opened)
        {
            var path = opened.Set.PathOf(opened.Entry);
            if (opened.Content is { } content)
            {
                Add(path, content);
            }
            else if (opened.File is null && opened.Entry.Withdraws)
            {
                FilelessCancellations++;
            }
            else
            {
                Refusals.Add(
                    $"{path}: {opened.PackingFault ?? "The catalogue lists it, and it is absent or encrypted."}"
                );
            }
        }

        private void Add(string path, byte[] bytes)
        {
            var read = DatasetReader.Read(bytes);
            if (read.Dataset is { } dataset)
            {
                Add(new FoundDataset(path, SetPath.Name(path), bytes, dataset));
            }
            else
            {
                Refusals.Add($"{new SourcePlace(path, read.Problem!.Line)}: {read.Problem.Message}");
            }
        }

        private void Add(FoundDataset found)
        {
            if (found.Published.UtcDateTime.Year is < FirstYear or > LastYear)
            {
                Refusals.Add($"{found.Place}: Its publicationTime is not between {FirstYear} and {LastYear}.");
                return;
            }

            Found.Add(found);
        }
    }
}
