using S124.Adapters;
using S124.ExchangeSets;
using S124.Reference.ExchangeSets;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in importing a set, by a receiver that declares <c>s-98</c>.</summary>
internal static class S98ImportFaults
{
    private const string Updates = "S-98 19.4.3";
    private const string AppendixB = "S-98 Appendix B";

    public static IEnumerable<SeededFault> All =>
        [
            InLoader(
                "s98-last-entry-not-verified",
                Updates,
                "Verifies every dataset of a set but the last.",
                new() { IsUnverified = (set, entry) => ReferenceEquals(entry, set.Entries[^1]) }
            ),
            InLoader(
                "s98-only-first-entry-verified",
                Updates,
                "Verifies the first dataset of a set, and trusts the others.",
                new() { IsUnverified = (set, entry) => !ReferenceEquals(entry, set.Entries[0]) }
            ),
            Fault("s98-refuses-in-silence", Updates, "Tells nobody of a file that it refuses.", () =>
                new() { ChangeReceipt = _ => new ReceiveReply() }
            ),
            InLoader(
                "s98-installs-from-forged-catalogue",
                AppendixB,
                "Installs the sound datasets of a catalogue that is not authentic.",
                new() { VerifiesCatalogue = false }
            ),
            InLoader(
                "s98-catalogue-not-validated",
                AppendixB,
                "Installs from a catalogue that breaks its schema.",
                new() { ValidatesCatalogue = false }
            ),
            InLoader(
                "s98-first-signature-only",
                AppendixB,
                "Verifies only the first signature of a dataset.",
                new()
                {
                    Entry = entry =>
                        entry.Withdraws ? entry : entry with { Signatures = [.. entry.Signatures.Take(1)] },
                }
            ),
            InLoader(
                "s98-no-coordinators",
                AppendixB,
                "Trusts only a signer that the root has certified itself.",
                new() { HasExpired = (issuers, now) => issuers.Count() > 1 || issuers.Last().NotAfter < now }
            ),
            Fault("s98-keeps-first-root", AppendixB, "Holds one root, and keeps the first.", () =>
                new() { ChangeReset = reset => reset with { Trust = reset.Trust?.Take(1).ToList() } }
            ),
            Fault("s98-keeps-last-root", AppendixB, "Holds one root, and keeps the last.", () =>
                new() { ChangeReset = reset => reset with { Trust = reset.Trust?.TakeLast(1).ToList() } }
            ),
            InLoader(
                "s98-root-judged-at-issue",
                AppendixB,
                "Judges the root by the time of issue, and not by the system date.",
                new() { HasExpired = (issuers, now) => issuers.SkipLast(1).Any(issuer => issuer.NotAfter < now) }
            ),
            InLoader(
                "s98-coordinator-judged-at-issue",
                AppendixB,
                "Judges a domain coordinator by the time of issue, and not by the system date.",
                new() { HasExpired = (issuers, now) => issuers.Last().NotAfter < now }
            ),
            InLoader(
                "s98-any-signer-cancels",
                AppendixB,
                "Obeys a fileless cancellation with any valid signature of the file.",
                new() { TakesAnySigner = true }
            ),
            InLoader(
                "s98-countersignature-optional",
                AppendixB,
                "Obeys a fileless cancellation that has no cancellation signature.",
                new() { NeedsCancellationSignature = false }
            ),
        ];

    private static SeededFault Fault(string id, string clause, string mistake, Func<S98Receiver> create) =>
        new(id, Role.Receiver, clause, mistake, create);

    private static SeededFault InLoader(string id, string clause, string mistake, Departures departures) =>
        Fault(id, clause, mistake, () => new() { NewLoader = (store, trust) => new Loader(store, trust, departures) });

    /// <summary>Where a loader departs from the reference's. By default it departs nowhere.</summary>
    private sealed record Departures
    {
        public Func<ExchangeSet, CatalogueEntry, bool> IsUnverified { get; init; } = (_, _) => false;

        /// <summary>What the loader takes an entry to say.</summary>
        public Func<CatalogueEntry, CatalogueEntry> Entry { get; init; } = entry => entry;

        public Func<IEnumerable<Certificate>, DateTimeOffset, bool>? HasExpired { get; init; }

        public bool VerifiesCatalogue { get; init; } = true;

        public bool ValidatesCatalogue { get; init; } = true;

        public bool NeedsCancellationSignature { get; init; } = true;

        public bool TakesAnySigner { get; init; }
    }

    private sealed class Loader(IWarningStore store, TrustStore? trust, Departures departures) : S98Loader(store, trust)
    {
        private bool isUnverified;

        protected override DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic)
        {
            isUnverified = departures.IsUnverified(set, entry);
            var item = base.OpenEntry(set, departures.Entry(entry), isCatalogueAuthentic);
            isUnverified = false;
            return item;
        }

        protected override bool IsAcceptable(Authenticity authenticity) =>
            isUnverified || base.IsAcceptable(authenticity);

        protected override string? AuthenticityRefusal(ExchangeSet set) =>
            departures.VerifiesCatalogue ? base.AuthenticityRefusal(set) : null;

        protected override string? SchemaRefusal(ExchangeSet set) =>
            departures.ValidatesCatalogue ? base.SchemaRefusal(set) : null;

        protected override bool HasCancellationSignature(CatalogueEntry entry) =>
            !departures.NeedsCancellationSignature || base.HasCancellationSignature(entry);

        protected override bool HasExpired(IEnumerable<Certificate> issuers, DateTimeOffset now) =>
            departures.HasExpired?.Invoke(issuers, now) ?? base.HasExpired(issuers, now);

        protected override bool Identifies(FilelessCancellation cancellation, LoadedFile file) =>
            departures.TakesAnySigner
                ? cancellation.Set.Identifies(cancellation.Entry, file.Bytes, file.Signatures)
                : base.Identifies(cancellation, file);
    }
}
