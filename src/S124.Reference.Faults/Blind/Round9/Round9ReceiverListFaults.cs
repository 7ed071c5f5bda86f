using System.Security.Cryptography.X509Certificates;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Receivers;
using S124.Reference.Receiving;
using S124.Signatures;
using S124.Xml;

namespace S124.Reference.Faults.Blind.Round9;

/// <summary>Mistakes in the list of warnings in force, and in loading exchange sets.</summary>
internal static class Round9ReceiverListFaults
{
    /// <summary>Given the files of a delivery, says what is stored for each of its datasets.</summary>
    private delegate Func<Dataset, Dataset> Import(IReadOnlyList<FileContent> files);

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        InImport(
            "own-identifier-is-first-in-file",
            "9.2.1",
            "The first messageSeriesIdentifier in the file is taken for the dataset's own, so a dataset whose "
                + "References stand before its preamble is filed as the warning that it names.",
            UnderFirstIdentifier
        ),
        InImport(
            "one-bulletin-applied-per-delivery",
            "9.2.1",
            "An import keeps the bulletin that it meets in one variable and applies it at the end, so of the "
                + "bulletins of several series in one delivery only the last ends anything.",
            WithLastBulletinOnly
        ),
        FaultyReceiver.InStatus(
            "plain-reference-shields-from-bulletin",
            "9.2.1",
            "The query for what a bulletin lists reads the whole table of references, so an omitted warning stays "
                + "in force if any other warning refers to it.",
            view => view.HasEnded && !IsOmittedButReferredTo(view)
        ),
        ReceiverFault.InRules(
            "references-keyed-by-target",
            "9.3",
            "A dataset's references are kept in a map from warning to category, so a cancellation is lost when a "
                + "later References also refers to the cancelled warning.",
            new StoreRules { Cancelled = CancelledByLastMention }
        ),
        ReceiverFault.InStore(
            "replacement-of-ended-warning-rolled-back",
            "9.2.1",
            "Cancelling a warning that has already ended is an illegal change of state that rolls back the import, "
                + "so the replacement of a warning that has just expired is never loaded.",
            () => new StrictStateStore()
        ),
        FaultyReceiver.InLoader(
            "refused-file-never-retried",
            "9.2.1",
            "A file's name is noted as processed before the file is verified, so after a damaged copy the sound "
                + "one that is sent again is passed over.",
            (store, trust) => new OneAttemptLoader(store, trust)
        ),
        FaultyReceiver.InLoader(
            "signature-on-data-element-unknown",
            "9.2.1",
            "Only the element S100_SE_DigitalSignature is looked for, so a dataset that is signed with "
                + "S100_SE_SignatureOnData counts as unsigned and is not loaded.",
            new LoaderRules { Skips = (_, entry) => HasOnlySignatureOnData(entry) }
        ),
        FaultyReceiver.InLoader(
            "signer-without-key-usage-refused",
            "9.2.1",
            "A certificate has to state the key usage of signing, so a set is refused whose certificate has no "
                + "extensions, like those that the commands of S-100 Part 15 make.",
            new LoaderRules { Refusal = set => LacksKeyUsage(set) ? "A certificate is not for signing." : null }
        ),
        FaultyReceiver.InLoader(
            "root-carried-by-set-trusted",
            "9.5",
            "Every certificate of a set goes into the store from which chains are built, so a stranger who "
                + "includes a self-signed root is trusted.",
            (store, trust) => new CarriedRootLoader(store, trust)
        ),
        FaultyReceiver.InLoader(
            "set-known-by-identifier-without-time",
            "9.2.1",
            "Imported sets are remembered by identifier without dateTime, so a new set from a service that keeps "
                + "one identifier is taken for a repeat.",
            (store, trust) => new OneSetPerIdentifierLoader(store, trust)
        ),
        FaultyReceiver
            .InLoader(
                "language-packs-keyed-by-supported-resource",
                "9.5",
                "A support file is stored under the resource that it supports, so the pack of a second language "
                    + "removes that of the first, which nothing has deleted.",
                (store, trust) => new OnePackPerResourceLoader(store, trust)
            )
            .Warned(),
        FaultyReceiver.InLoader(
            "entry-without-issue-time-dropped",
            "9.2.1",
            "The issueDate and the optional issueTime are joined and parsed as one value, so an entry with a date "
                + "alone fails to parse and is dropped.",
            new LoaderRules { Skips = (_, entry) => LacksIssueTime(entry) }
        ),
    ];

    private static SeededFault InImport(string id, string clause, string mistake, Import import) =>
        new(id, Role.Receiver, clause, mistake, () => new ImportingReceiver(import));

    private static IEnumerable<Dataset> DatasetsIn(IEnumerable<FileContent> files) =>
        files.Select(file => DatasetReader.Read(file.Bytes).Dataset).OfType<Dataset>();

    private static Func<Dataset, Dataset> UnderFirstIdentifier(IReadOnlyList<FileContent> files)
    {
        var misread = DatasetsIn(files.Where(StartsWithReferences)).ToHashSet();
        return dataset => misread.Contains(dataset) ? AsFirstNamed(dataset) : dataset;
    }

    private static bool StartsWithReferences(FileContent file)
    {
        var elements = XmlTree.Parse(file.Bytes).Root?.Descendants();
        return elements?.Find(element => element.Name == "messageSeriesIdentifier")?.Parent?.Name == "References";
    }

    private static Dataset AsFirstNamed(Dataset dataset)
    {
        var first = dataset.References.SelectMany(references => references.Warnings).FirstOrDefault(dataset.Id);
        return dataset with { Preamble = dataset.Preamble with { MessageSeriesIdentifier = first } };
    }

    private static Func<Dataset, Dataset> WithLastBulletinOnly(IReadOnlyList<FileContent> files)
    {
        var last = DatasetsIn(files).LastOrDefault(dataset => dataset.IsBulletin);
        return dataset => IsOverwritten(dataset) ? dataset with { References = [] } : dataset;

        bool IsOverwritten(Dataset dataset) =>
            dataset.IsBulletin && last is not null && SeriesKey.Of(dataset.Id) != SeriesKey.Of(last.Id);
    }

    private static bool IsOmittedButReferredTo(StoreView view) =>
        view.Ending?.Kind == EndingKind.Bulletin
        && !view.HasExpired
        && !view.CancellersOf(view.Dataset).Any()
        && view.Held.Any(other => other.Names(ReferenceCategory.WarningReference, view.Dataset));

    private static IEnumerable<WarningId> CancelledByLastMention(Dataset dataset) =>
        dataset
            .References.SelectMany(references => references.Warnings.Select(id => (Id: id, references.Category)))
            .GroupBy(mention => WarningKey.Of(mention.Id))
            .Select(mentions => mentions.Last())
            .Where(mention => mention.Category == ReferenceCategory.WarningCancellation)
            .Select(mention => mention.Id);

    private static bool HasOnlySignatureOnData(CatalogueEntry entry)
    {
        var names = entry.Source?.Descendants().ConvertAll(element => element.Name) ?? [];
        return names.Contains("S100_SE_SignatureOnData") && !names.Contains("S100_SE_DigitalSignature");
    }

    private static IEnumerable<Certificate> CertificatesIn(ExchangeSet set) =>
        set.Certificates().Select(listed => listed.Certificate).OfType<Certificate>();

    private static bool LacksKeyUsage(ExchangeSet set) =>
        CertificatesIn(set).Any(certificate => !certificate.X509.Extensions.OfType<X509KeyUsageExtension>().Any());

    private static bool LacksIssueTime(CatalogueEntry entry) =>
        entry.Kind == EntryKind.Dataset && entry.Source?.Child("issueTime") is null;

    private sealed class ImportingReceiver : ConfigurableReceiver
    {
        private readonly Import import;
        private Func<Dataset, Dataset> asStored = dataset => dataset;

        public ImportingReceiver(Import import)
        {
            this.import = import;
            NewStore = () => new FaultyReceiver.ChangingStore(dataset => asStored(dataset));
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            asStored = import(request.Files);
            return base.Receive(request);
        }
    }

    private sealed class StrictStateStore : ConfigurableStore
    {
        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            var cancelsEnded = Rules
                .Cancelled(dataset)
                .Select(id => Held.GetValueOrDefault(Rules.Key(id)))
                .OfType<Dataset>()
                .Any(target => EndOf(target, now) is not null);
            return cancelsEnded && !Holds(dataset.Id) ? "Its target has already ended." : base.Add(dataset, now);
        }
    }

    private sealed class OneAttemptLoader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        private readonly HashSet<string> processed = new(SetPath.Comparer);

        protected override DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic)
        {
            var bringsDataset = entry is { Kind: EntryKind.Dataset, Withdraws: false };
            var isRepeat = bringsDataset && !processed.Add(entry.Name);
            return isRepeat ? null : base.OpenEntry(set, entry, isCatalogueAuthentic);
        }
    }

    private sealed class CarriedRootLoader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        private bool leadsToOwnRoot;

        protected override IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
        {
            var selfSigned = CertificatesIn(set).Where(each => each.X509.Subject == each.X509.Issuer);
            leadsToOwnRoot = set.AuthenticateCatalogue(new TrustStore([.. selfSigned])).Status == Authenticity.Trusted;
            return base.OpenSet(set);
        }

        protected override bool IsAcceptable(Authenticity authenticity) =>
            base.IsAcceptable(authenticity) || (leadsToOwnRoot && authenticity == Authenticity.UnknownSigner);
    }

    private sealed class OneSetPerIdentifierLoader(IWarningStore store, TrustStore? trust)
        : DeliveryLoader(store, trust)
    {
        private readonly HashSet<string> imported = [];

        protected override IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
        {
            var identifier = set.Catalogue?.Source.Child("identifier")?.Child("identifier")?.Value;
            var isAuthentic = IsAcceptable(set.AuthenticateCatalogue(Trust).Status);
            var isRepeat = identifier is not null && isAuthentic && !imported.Add(identifier);
            return isRepeat ? [] : base.OpenSet(set);
        }
    }

    private sealed class OnePackPerResourceLoader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
    {
        private readonly Dictionary<string, DeliveredItem?> removals = [];

        protected override DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic)
        {
            var item = base.OpenEntry(set, entry, isCatalogueAuthentic);
            if (item?.Authentication is null || entry.SupportedResource is not { } resource)
            {
                return item;
            }

            var removalOfLast = removals.GetValueOrDefault(resource);
            removals[resource] = base.OpenEntry(set, entry with { Purpose = Purposes.Deletion }, true);
            return item with { Apply = now => removalOfLast?.Apply(now) ?? item.Apply(now) };
        }
    }
}
