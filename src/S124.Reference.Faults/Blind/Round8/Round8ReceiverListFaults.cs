using S124.ExchangeSets;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Blind.Round8;

/// <summary>Mistakes in the list of warnings in force, and in loading exchange sets.</summary>
internal static class Round8ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyReceiver.InStoring(
            "expiry-stored-on-twelve-hour-clock",
            "9.2.1",
            "The cancellationDate is stored with hh for HH, so a warning that ends at 18:00 ends at 06:00.",
            dataset => WithExpiry(dataset, OnTwelveHourClock(dataset.Preamble.CancellationDate))
        ),
        FaultyReceiver.InLoader(
            "entries-paired-with-files-by-position",
            "9.2.1",
            "Entries are paired with the sorted folder listing, so in any other order a file fails its signature.",
            (store, trust) => new PairingLoader(store, trust)
        ),
    ];

    private static DateTimeOffset? OnTwelveHourClock(DateTimeOffset? time) =>
        time?.UtcDateTime.Hour > 12 ? time.Value.AddHours(-12) : time;

    private static Dataset WithExpiry(Dataset dataset, DateTimeOffset? expiry) =>
        dataset with
        {
            Preamble = dataset.Preamble with { CancellationDate = expiry },
        };

    private static DeliveredItem Mismatch(ExchangeSet set, CatalogueEntry entry) =>
        DeliveredItem.Refused(set.PathOf(entry), entry.Issued, "It does not match its signature.");

    private sealed class PairingLoader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        protected override DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic)
        {
            var entries = set.Entries.Where(other => BringsWarning(set, other)).ToList();
            var listing = entries.Select(other => other.Name).Order(StringComparer.Ordinal);
            var isMispaired = entries.Zip(listing).Any(pair => pair.First == entry && pair.Second != entry.Name);
            return isMispaired ? Mismatch(set, entry) : base.OpenEntry(set, entry, isCatalogueAuthentic);
        }

        private static bool BringsWarning(ExchangeSet set, CatalogueEntry entry) =>
            entry is { Kind: EntryKind.Dataset, ClaimsS124: true, Withdraws: false } && set.FileOf(entry) is not null;
    }
}
