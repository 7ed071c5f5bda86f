using S124.ExchangeSets;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Mistakes in the list of warnings in force, and in the loading of exchange sets.</summary>
internal static class Round7ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        ReceiverFault.InRules(
            "cancellation-reaches-only-lower-numbers",
            "9.3",
            "A check that the target is earlier compares numbers without years, so 2/27 cannot cancel 310/26.",
            new StoreRules { Cancelled = TargetsWithLowerNumbers }
        ),
        ReceiverFault.InStore(
            "expiry-timer-never-brought-forward",
            "9.3",
            "One timer serves all expiries and is set only when idle, so a short warning waits for a longer one.",
            () => new SingleTimerStore()
        ),
        ReceiverFault.InRules(
            "sub-area-no-warning-missing-from-switch",
            "8.1.4",
            "The switch over warningType lacks the code 6, so a sub-area's bulletin of no warnings ends nothing.",
            new StoreRules
            {
                IsBulletin = dataset => dataset.IsBulletin && dataset.Id.Type != WarningType.SubAreaNoWarning,
            }
        ),
        FaultyReceiver.InLoader(
            "dataset-subfolders-not-searched",
            "9.2.1",
            "DATASET_FILES is listed without recursion, so a dataset in a subfolder of its own is not loaded.",
            new LoaderRules { Skips = (_, entry) => IsInSubfolder(entry) }
        ),
        FaultyReceiver.InLoader(
            "line-ends-translated-before-verifying",
            "9.2.1",
            "A dataset is opened in text mode to be hashed, so one that was signed with CR LF fails and is left out.",
            new LoaderRules { Skips = HasWindowsLineEnds }
        ),
        FaultyReceiver.InLoader(
            "set-without-datasets-taken-for-empty",
            "10.4",
            "The import returns early if a catalogue has no dataset, so a lone deletion of a support file is lost.",
            new LoaderRules { Skips = (set, _) => set.Entries.All(entry => entry.Kind != EntryKind.Dataset) }
        ),
        FaultyReceiver.InLoader(
            "certificates-cached-by-catalogue-id",
            "9.2.1",
            "Certificates are cached by their id in the catalogue, so a set that has a new key under an old id fails.",
            (store, trust) => new CertificateCachingLoader(store, trust)
        ),
    ];

    private static IEnumerable<WarningId> TargetsWithLowerNumbers(Dataset dataset) =>
        dataset.Named(ReferenceCategory.WarningCancellation).Where(target => target.Number < dataset.Id.Number);

    private static bool IsInSubfolder(CatalogueEntry entry) => entry.Path?.Split('/') is [_, "DATASET_FILES", _, _, ..];

    private static bool HasWindowsLineEnds(ExchangeSet set, CatalogueEntry entry) =>
        entry is { Kind: EntryKind.Dataset, IsCompressed: false }
        && set.FileOf(entry) is { } file
        && file.Bytes.AsSpan().IndexOf("\r\n"u8) >= 0;

    private sealed class SingleTimerStore : ConfigurableStore
    {
        private DateTimeOffset? timer;
        private DateTimeOffset lastSweep;

        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            SweepIfDue(now);
            var refusal = base.Add(dataset, now);
            timer ??= NextExpiryAfter(now);
            return refusal;
        }

        public override Ending? EndOf(Dataset dataset, DateTimeOffset now)
        {
            SweepIfDue(now);
            DateTimeOffset[] inspections = [ReceivedAt(dataset), lastSweep];
            return base.EndOf(dataset, inspections.Max());
        }

        private void SweepIfDue(DateTimeOffset now)
        {
            if (timer <= now)
            {
                lastSweep = now;
                timer = NextExpiryAfter(now);
            }
        }

        private DateTimeOffset? NextExpiryAfter(DateTimeOffset now) =>
            Held.Values.Select(dataset => dataset.Preamble.CancellationDate).Where(date => date > now).Min();
    }

    private sealed class CertificateCachingLoader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        private readonly Dictionary<string, string?> cache = [];

        protected override IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
        {
            if (!IsAcceptable(set.AuthenticateCatalogue(Trust).Status))
            {
                return base.OpenSet(set);
            }

            var certificates = set.Certificates();
            certificates.ForEach(listed => cache.TryAdd(listed.Id, KeyOf(listed)));
            var isCacheStale = certificates.Exists(listed => cache[listed.Id] != KeyOf(listed));
            return isCacheStale ? RefuseWhole(set, "It does not match its signature.") : base.OpenSet(set);
        }

        private static string? KeyOf(ListedCertificate listed) => listed.Certificate?.X509.GetPublicKeyString();
    }
}
