using System.Collections.Concurrent;
using System.Security.Cryptography;
using S124.Adapters;
using S124.Model;
using S124.Reference.Serving.Secom;
using S124.Routes;
using S124.Secom;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Reference.Serving;

/// <summary>A dataset that the service distributes, byte for byte as it was published.</summary>
/// <param name="targets">What the dataset cancels, of all that was published earlier.</param>
internal sealed class PublishedDataset(
    int sequence,
    FileContent file,
    Dataset dataset,
    bool isPlaced,
    IReadOnlyList<PublishedDataset> targets
)
{
    /// <summary>Its place in the order of publication.</summary>
    public int Sequence => sequence;

    public FileContent File => file;

    public Dataset Dataset => dataset;

    public IReadOnlyList<PublishedDataset> Targets => targets;

    public bool IsBulletin { get; } = dataset.IsBulletin;

    public SeriesName Series => new(dataset.Id.Agency, dataset.Id.Series);

    /// <summary>SECOM's <c>dataReference</c>. It follows from the content, so it outlives a restart.</summary>
    public Guid Reference { get; } = new(SHA256.HashData(file.Bytes).AsSpan(0, 16));

    /// <summary>Empty where the warning may lie anywhere: it has no geometry, or one that is in doubt.</summary>
    public IReadOnlyList<Planar> Places => field ??= FindPlaces();

    /// <summary>The signature of the IALA web service that was last made for it.</summary>
    public TimedSignature? IalaSignature { get; set; }

    /// <summary>An exchange set that holds it alone, once made.</summary>
    public byte[]? ZippedSet { get; set; }

    /// <summary>What SECOM sends for it in each container, once signed.</summary>
    public ConcurrentDictionary<SecomContainer, SignedData> SecomData { get; } = new(concurrencyLevel: 1, capacity: 2);

    /// <summary>This dataset, its targets, the targets of those, and so on.</summary>
    public IEnumerable<PublishedDataset> WithAllItCancels() => targets.Count == 0 ? [this] : WalkTargets();

    private IEnumerable<PublishedDataset> WalkTargets()
    {
        var pending = new Stack<PublishedDataset>([this]);
        var seen = new HashSet<PublishedDataset>();
        while (pending.TryPop(out var next))
        {
            yield return next;
            foreach (var target in next.Targets.Where(seen.Add))
            {
                pending.Push(target);
            }
        }
    }

    private List<Planar> FindPlaces()
    {
        var extents = RouteFilter.ShapesOf(dataset).Select(shape => Extent.Of(shape).Geometry).ToList();
        return isPlaced && !extents.Contains(null) ? [.. extents.OfType<Planar>()] : [];
    }
}

/// <summary>A signature over a dataset and a time.</summary>
internal sealed record TimedSignature(DateTimeOffset At, string Signature);
