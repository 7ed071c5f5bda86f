using S124.Gml;
using S124.Model;
using S124.Signatures;

namespace S124.Reference.ExchangeSets;

/// <summary>One thing that a delivery brings: a dataset, a fileless entry, a support file, a catalogue.</summary>
/// <param name="At">When the item was published or issued, where that is known.</param>
/// <param name="Apply">Makes the item take effect at a time, or says why the item is refused.</param>
internal sealed record DeliveredItem(string Path, DateTimeOffset? At, Func<DateTimeOffset, string?> Apply)
{
    /// <summary>What the item's signatures say, if it was accepted by them.</summary>
    public Authentication? Authentication { get; init; }

    public Dataset? Dataset { get; init; }

    /// <summary>The unpacked file, if it was accepted by its signatures and read as S-124.</summary>
    public byte[]? Content { get; init; }

    /// <summary>What came of reading <see cref="Content"/>.</summary>
    public ReadResult? Reading { get; init; }

    /// <summary>Whether the item is an S-412 dataset that could be read.</summary>
    public bool IsWeather { get; init; }

    /// <summary>Whether the item is an S-128 dataset.</summary>
    public bool IsList { get; init; }

    /// <summary>Where a file that cannot be read goes wrong.</summary>
    public int? Line { get; init; }

    public static DeliveredItem Refused(string path, DateTimeOffset? at, string reason) => new(path, at, _ => reason);
}
