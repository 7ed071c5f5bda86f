using S124.Adapters;
using S124.ExchangeSets;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in taking exchange sets.</summary>
internal static class ExchangeSetFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            Fault(
                "set-first-entry-only",
                "9.2.1",
                "Loads only the first dataset of a set.",
                new() { Skips = (set, entry) => !ReferenceEquals(entry, set.Entries[0]) }
            ),
            Fault(
                "set-spoilt-by-one-file",
                "9.2.1",
                "Refuses a whole set when one of its datasets is altered.",
                Refusing((set, entry) => set.Authenticate(entry, null).Status == Authenticity.Altered)
            ),
            Fault(
                "fileless-taken-for-missing-file",
                "9.3",
                "Refuses a set whose fileless cancellation has no file.",
                Refusing((set, entry) => entry.Withdraws && set.FileOf(entry) is null)
            ),
            new(
                "fileless-cancels-whole-producer",
                Role.Receiver,
                "8.1.3",
                "Matches a fileless cancellation by the producer's part of the name.",
                () => new ConfigurableReceiver { NewLoader = (store, trust) => new CancelsWholeProducer(store, trust) }
            ),
            Warned(
                "set-needs-version-2",
                "12.2.2.4",
                "Refuses the product version that PS 12.2.2.4 prescribes.",
                Refusing((_, entry) => entry.ProductVersion == "1.0.0")
            ),
            Fault(
                "set-of-one-edition",
                "10.5",
                "Drops the datasets of an earlier edition that it declares.",
                new() { Skips = (set, entry) => set.FileOf(entry)?.Bytes.AsSpan().IndexOf("S124/1.0"u8) >= 0 }
            ),
            Fault(
                "support-file-never-deleted",
                "10.4",
                "Keeps a support file that is marked for deletion.",
                Skipping(EntryKind.SupportFile, Purposes.Deletion)
            ),
            Fault(
                "support-file-never-replaced",
                "10.4",
                "Keeps the first edition of a support file.",
                Skipping(EntryKind.SupportFile, Purposes.Replacement)
            ),
            Warned(
                "fileless-ignored",
                "9.3",
                "Acts on no fileless cancellation.",
                Skipping(EntryKind.Dataset, Purposes.Cancellation)
            ),
            Warned(
                "fileless-by-name-alone",
                "9.3",
                "Obeys a fileless cancellation whatever its signature.",
                new() { CancelsByNameAlone = true }
            ),
            Fault(
                "catalogue-not-verified",
                "9.5",
                "Obeys a fileless cancellation in a catalogue that is not authentic.",
                new() { ObeysAnyCatalogue = true }
            ),
            Fault("signature-not-verified", "9.5", "Loads an altered dataset.", Accepting(Authenticity.Altered)),
            Fault("signature-optional", "9.5", "Loads an unsigned dataset.", Accepting(Authenticity.Unsigned)),
            Fault(
                "chain-not-verified",
                "9.5",
                "Trusts any certificate that comes with a set.",
                Accepting(Authenticity.UnknownSigner)
            ),
            Fault(
                "certificate-dates-ignored",
                "9.5",
                "Trusts an expired certificate.",
                Accepting(Authenticity.Expired)
            ),
            Fault(
                "unlisted-file-loaded",
                "9.5",
                "Loads every dataset in the folder, listed or not.",
                new() { LoadsUnlisted = true }
            ),
            Warned(
                "set-paths-match-case",
                "9.2.1",
                "Refuses a set whose medium changed the letter case of its names.",
                Refusing((set, entry) => set.FileOf(entry) is { } file && set.PathOf(file) != entry.Path)
            ),
        ];

    private static LoaderRules Refusing(Func<ExchangeSet, CatalogueEntry, bool> isBad) =>
        new() { Refusal = set => set.Entries.Any(entry => isBad(set, entry)) ? "The set is invalid." : null };

    private static LoaderRules Skipping(EntryKind kind, string purpose) =>
        new() { Skips = (_, entry) => entry.Kind == kind && entry.Purpose == purpose };

    private static LoaderRules Accepting(Authenticity also) =>
        new() { AlsoAccepts = authenticity => authenticity == also };

    private static SeededFault Fault(string id, string clause, string mistake, LoaderRules rules) =>
        new(id, Role.Receiver, clause, mistake, () => new ConfigurableReceiver { NewLoader = rules.NewLoader });

    private static SeededFault Warned(string id, string clause, string mistake, LoaderRules rules) =>
        Fault(id, clause, mistake, rules).Warned();

    /// <summary>Ends every file, held or still to come, whose name starts as that of a cancelled file does.</summary>
    private sealed class CancelsWholeProducer(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        /// <summary>PS 9.7: a name starts with the product's three digits and the producer's four characters.</summary>
        private const int PrefixLength = 7;

        private readonly List<(string Prefix, WarningId Id)> loaded = [];
        private readonly Dictionary<string, Ending> cancelledPrefixes = new(SetPath.Comparer);

        protected override DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic)
        {
            var item = base.OpenEntry(set, entry, isCatalogueAuthentic);
            var prefix = entry.Name[..Math.Min(PrefixLength, entry.Name.Length)];
            if (item?.Dataset is { } dataset)
            {
                return item with { Apply = now => item.Apply(now) ?? Load(prefix, dataset.Id) };
            }

            if (item is not null && isCatalogueAuthentic && entry is { Withdraws: true, Kind: EntryKind.Dataset })
            {
                return item with { Apply = now => Cancel(prefix, item.At ?? now) };
            }

            return item;
        }

        protected override bool Identifies(FilelessCancellation cancellation, LoadedFile file) => true;

        private string? Load(string prefix, WarningId id)
        {
            loaded.Add((prefix, id));
            if (cancelledPrefixes.TryGetValue(prefix, out var ending))
            {
                Store.Cancel(id, ending);
            }

            return null;
        }

        private string? Cancel(string prefix, DateTimeOffset at)
        {
            cancelledPrefixes.TryAdd(prefix, new Ending(EndingKind.FilelessCancellation, at));
            foreach (var file in loaded.Where(file => SetPath.Comparer.Equals(file.Prefix, prefix)))
            {
                Store.Cancel(file.Id, cancelledPrefixes[prefix]);
            }

            return null;
        }
    }
}
