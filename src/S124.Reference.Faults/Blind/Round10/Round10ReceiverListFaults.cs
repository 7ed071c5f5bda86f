using S124.ExchangeSets;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.Faults.Blind.Round10;

/// <summary>Mistakes in the list of warnings in force, and in loading exchange sets.</summary>
internal static class Round10ReceiverListFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        ReceiverFault.InRules(
            "no-warning-types-read-in-order-of-warning-types",
            "8.1.4",
            "The warning types 5 to 8 are taken to run from local to NAVAREA, so a no-message bulletin ends nothing.",
            new StoreRules { Series = SeriesWithAscendingNoWarningTypes }
        ),
        FaultyReceiver.InLoader(
            "set-rolled-back-when-cancelled-file-is-unknown",
            "9.3",
            "A fileless cancellation of a file never received rolls the import back, so the new warning is lost.",
            (store, trust) => new RollingBackLoader(store, trust)
        ),
        FaultyReceiver.InLoader(
            "signer-trusted-by-name-of-issuer",
            "9.5",
            "A certificate is trusted if its issuer has the root's name, so a set from a look-alike root is loaded.",
            (store, trust) => new IssuerNameLoader(store, trust)
        ),
    ];

    private static SeriesKey SeriesWithAscendingNoWarningTypes(WarningId id) =>
        id.Type == id.Scope.NoWarning ? SeriesKey.Of(id) with { Scope = (Scope)((int)id.Type - 4) } : SeriesKey.Of(id);

    private sealed class RollingBackLoader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        private readonly HashSet<string> receivedNames = new(SetPath.Comparer);

        protected override IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
        {
            receivedNames.UnionWith(set.Files.Select(file => file.Name));
            return set.Entries.Any(CancelsUnknownFile)
                ? RefuseWhole(set, "The dataset to cancel was not found.")
                : base.OpenSet(set);
        }

        private bool CancelsUnknownFile(CatalogueEntry entry) =>
            entry is { Kind: EntryKind.Dataset, Withdraws: true } && !receivedNames.Contains(entry.Name);
    }

    private sealed class IssuerNameLoader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        private bool issuersHaveRootName;

        protected override IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
        {
            issuersHaveRootName = set.Certificates() is [_, ..] certificates && certificates.TrueForAll(NamesRoot);
            return base.OpenSet(set);
        }

        protected override bool IsAcceptable(Authenticity authenticity) =>
            base.IsAcceptable(authenticity) || (authenticity == Authenticity.UnknownSigner && issuersHaveRootName);

        private bool NamesRoot(ListedCertificate listed) =>
            Trust is not null && Trust.Anchors.Any(root => root.Name == listed.Certificate?.IssuerName);
    }
}
