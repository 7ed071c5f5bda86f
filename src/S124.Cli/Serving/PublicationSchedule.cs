using S124.Adapters;
using S124.Conformance.Roles.Services;
using S124.ExchangeSets;
using S124.Gml;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Reference.Serving;
using S124.Workflows;

namespace S124.Cli.Serving;

/// <summary>What <c>s124 serve</c> publishes, and when: each dataset at its <c>publicationTime</c>, and each fileless cancellation at its time of issue.</summary>
internal sealed class PublicationSchedule
{
    private readonly Queue<(DateTimeOffset At, Func<OfferedDatasets, string?> Apply)> events;

    /// <exception cref="UsageException">No dataset could be read.</exception>
    /// <param name="complain">Told of each file that is left out.</param>
    public PublicationSchedule(IReadOnlyList<string> paths, Action<string> complain)
    {
        var voyages = paths.ToLookup(path => path.EndsWith(".feature", StringComparison.OrdinalIgnoreCase));
        HasVoyage = voyages[true].Any();
        List<(DateTimeOffset At, Func<OfferedDatasets, string?>)> all =
        [
            .. voyages[true]
                .SelectMany(VoyagePublication.Issued)
                .Select(file => Publishing(DatasetReader.Read(file.Bytes).Dataset!.Preamble.PublicationTime, file)),
            .. FromFiles(ExchangeSetFiles.Read(voyages[false]), complain),
        ];
        events =
            all.Count > 0
                ? new(all.OrderBy(due => due.At))
                : throw new UsageException($"No S-124 dataset could be read in {string.Join(", ", paths)}.");
        First = events.Peek().At;
    }

    public bool HasVoyage { get; }

    public DateTimeOffset First { get; }

    public int ToCome => events.Count;

    /// <summary>Publishes what is due by the feed's clock, and gives what the feed refused.</summary>
    public List<string> Advance(OfferedDatasets feed)
    {
        var refusals = new List<string>();
        while (events.TryPeek(out var next) && next.At <= feed.Now)
        {
            if (events.Dequeue().Apply(feed) is { } refusal)
            {
                refusals.Add(refusal);
            }
        }

        return refusals;
    }

    private static (DateTimeOffset, Func<OfferedDatasets, string?>) Publishing(DateTimeOffset at, FileContent file) =>
        (at, feed => feed.Publish(file) is { } reason ? $"{file.Path}: {reason}" : null);

    /// <summary>How to get the bytes of each file by its path. Those in a set are unpacked only when asked for.</summary>
    private static Dictionary<string, Func<byte[]?>> Contents(InputSets found)
    {
        Dictionary<string, Func<byte[]?>> contents = [];
        foreach (var file in found.Loose)
        {
            contents.TryAdd(file.Path, () => file.Bytes);
        }

        foreach (var set in found.Sets)
        {
            foreach (var entry in set.Entries.Where(entry => set.FileOf(entry) is not null))
            {
                contents.TryAdd(set.PathOf(entry), () => set.ContentOf(entry));
            }
        }

        return contents;
    }

    /// <summary>The reference receiver authenticates the sets, and works out what their fileless entries cancel.</summary>
    private static IEnumerable<(DateTimeOffset, Func<OfferedDatasets, string?>)> FromFiles(
        InputSets found,
        Action<string> complain
    )
    {
        var store = new WarningStore();
        var contents = Contents(found);
        var items = new DeliveryLoader(store, trust: null).Open(found);
        foreach (var item in items.OrderBy(item => item.At).ThenBy(item => item.Path, StringComparer.Ordinal))
        {
            if (item.Apply(item.At ?? DateTimeOffset.MinValue) is { } reason)
            {
                complain($"{item.Path}{(item.Line is { } line ? $":{line}" : "")}: {reason}");
            }
            else if (item.Dataset is { } dataset)
            {
                yield return Publishing(
                    dataset.Preamble.PublicationTime,
                    new FileContent(SetPath.Name(item.Path), contents[item.Path]()!)
                );
            }
        }

        foreach (
            var (dataset, ending) in store
                .Entries(DateTimeOffset.MinValue)
                .Where(entry => entry.Ending?.Kind == EndingKind.FilelessCancellation)
        )
        {
            yield return (ending!.At, Withdraw);

            string? Withdraw(OfferedDatasets feed)
            {
                feed.Withdraw(dataset.Id);
                return null;
            }
        }
    }
}
