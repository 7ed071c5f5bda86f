using S124.Adapters;
using S124.Conformance.Judging;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>
/// What one <c>receive</c> request brings. It is packed when it is sent, and again each time that it is replayed.
/// </summary>
internal delegate PackedDelivery Delivery(Packing packing);

/// <summary>How this run writes datasets.</summary>
/// <param name="Now">The simulated time of the delivery.</param>
/// <param name="Time">
/// Gives the time to write for a simulated one. They differ only for an adapter without <c>clock</c>.
/// </param>
internal sealed record Packing(Edition Edition, DateTimeOffset Now, Func<DateTimeOffset, DateTimeOffset> Time)
{
    public Figures Figures { get; init; } = Figures.Standard;

    /// <summary>Gives the date range to write for a simulated one.</summary>
    public Func<FixedDateRange, FixedDateRange> Range { get; init; } = range => range;

    /// <summary>Gives the names to write for the scenario's own. They differ only in a packed run.</summary>
    public Naming Names { get; init; } = Naming.Own;
}

/// <summary>The files of a delivery, and what they mean to the judge.</summary>
/// <param name="Parcels">The datasets among the files that a receiver has to, or may, load.</param>
internal sealed record PackedDelivery(
    IReadOnlyList<FileContent> Files,
    IReadOnlyList<SentMessage> Parcels,
    IReadOnlyList<Withdrawal> Withdrawals
)
{
    /// <summary>The authentic S-128 lists among the files.</summary>
    public IReadOnlyList<ArrivedList> Lists { get; init; } = [];

    /// <summary>Whether the receiver has fetched the files itself, so that no <c>receive</c> request follows.</summary>
    public bool IsFetched { get; init; }

    /// <inheritdoc cref="History.NoLongerOffered"/>
    public IReadOnlyList<WarningId> NoLongerOffered { get; init; } = [];

    /// <summary>
    /// Whether the scenario asks only that the contents arrive, and nothing of the way in which they are laid out. A
    /// packed run may then send them together with those of other scenarios.
    /// </summary>
    public bool IsOrdinary { get; init; }

    /// <summary>The contents of an ordinary exchange set. Null for bare datasets.</summary>
    public IReadOnlyList<Publication>? Contents { get; init; }
}

/// <summary>A file that is no dataset, sent in a delivery at this place among the good ones.</summary>
internal sealed record BrokenFile(FileContent File, int Place)
{
    public FileContent Pack(Packing packing) => File with { Path = packing.Names.FileName(File.Path) };
}
