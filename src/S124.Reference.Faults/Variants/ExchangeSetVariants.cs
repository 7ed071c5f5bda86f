using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Reference.Faults.Configurable;
using static S124.Reference.Faults.Variants.CorrectVariant;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference with another reading of an open question about exchange sets.</summary>
internal static class ExchangeSetVariants
{
    public static IEnumerable<CorrectVariant> All =>
        [
            Loading(
                FilelessAlone.Ignored,
                new() { Skips = (_, entry) => entry is { Kind: EntryKind.Dataset, Purpose: Purposes.Cancellation } }
            ),
            Loading(CancellationSignature.Obey, new() { CancelsByNameAlone = true }),
            Loading(ExtentDisagrees.Reject, new() { Skips = HasOtherExtent }),
            Loading(SeveralSignatures.All, new() { Skips = HasDisagreeingSignatures }),
            Loading(CatalogueVersion.AsPublished, new() { Skips = HasTabledVersion }),
            Loading(FaultySet.Reject, new() { Refusal = set => IsFaulty(set) ? "The set does not comply." : null }),
            Loading(CompressedDataset.Skips, new() { Skips = (_, entry) => entry.IsCompressed }),
            Loading(CompressedDataset.Reject, new() { Refusal = RefusalOfCompression }),
            Taking(BadSignature.Marked, () => new MarksUnauthentic()),
            Taking(EarlierEdition.Reject, () =>
                new OfOneEdition(Edition.Final) { NewLoader = new LoaderRules { Skips = IsOfEarlierEdition }.NewLoader }
            ),
        ];

    private static CorrectVariant Loading(VariantReading reading, LoaderRules rules) =>
        Taking(reading, () => new ConfigurableReceiver { NewLoader = rules.NewLoader });

    private static ReadResult? Read(ExchangeSet set, CatalogueEntry entry) =>
        !entry.Withdraws && set.FileOf(entry) is { } file ? DatasetReader.Read(file.Bytes) : null;

    private static bool HasOtherExtent(ExchangeSet set, CatalogueEntry entry) =>
        Read(set, entry)?.Dataset is { } dataset && dataset.Preamble.CancellationDate != entry.Ends;

    private static bool HasTabledVersion(ExchangeSet set, CatalogueEntry entry) =>
        entry.ProductVersion == "1.0.0" && Read(set, entry)?.Edition == Edition.Final;

    private static bool IsOfEarlierEdition(ExchangeSet set, CatalogueEntry entry) =>
        Read(set, entry)?.Edition is Edition.Edition10 or Edition.Edition15;

    private static string? RefusalOfCompression(ExchangeSet set) =>
        set.Entries.Any(entry => entry.IsCompressed) ? "The set holds a compressed file." : null;

    private static bool IsFaulty(ExchangeSet set)
    {
        var datasets = set.Entries.Where(entry => entry is { Withdraws: false, Kind: EntryKind.Dataset });
        return set.Unlisted.Any() || !datasets.All(entry => IsOfKnownProduct(entry) && IsInDatasetFolder(entry));

        static bool IsOfKnownProduct(CatalogueEntry entry) => entry.ClaimsS124 || entry.Product is "S-128" or "S-412";

        bool IsInDatasetFolder(CatalogueEntry entry) =>
            set.FileOf(entry) is { } file && file.Path.Contains("/DATASET_FILES/", StringComparison.Ordinal);
    }

    private static bool HasDisagreeingSignatures(ExchangeSet set, CatalogueEntry entry)
    {
        if (entry.Withdraws || entry.Signatures.Count < 2)
        {
            return false;
        }

        var verdicts = entry.Signatures.Select(signature =>
            set.Authenticate(entry with { Signatures = [signature] }, null).Status
        );
        return verdicts.Distinct().Count() > 1;
    }

    /// <summary>Loads what is not authentic too, and says so of all that the reference would have refused.</summary>
    private sealed class MarksUnauthentic : ReferenceImplementation
    {
        private static readonly LoaderRules Lenient = new()
        {
            AlsoAccepts = _ => true,
            LoadsUnlisted = true,
            ObeysAnyCatalogue = true,
        };

        private readonly ConfigurableReceiver lenient = new() { NewLoader = Lenient.NewLoader };

        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request)
                .AsReceiverOnly(Capability.Clock, Capability.ExchangeSet, Capability.History, Capability.Missing);

        public override void Reset(ResetRequest request)
        {
            base.Reset(request);
            lenient.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            base.Receive(request);
            return lenient.Receive(request);
        }

        public override ListReply List(ListRequest request)
        {
            var strict = base.List(request);
            var unauthentic = lenient
                .List(request)
                .Warnings.ExceptBy(strict.Warnings.Select(warning => warning.Id), warning => warning.Id)
                .Select(warning => warning with { Authenticated = false });
            return strict with { Warnings = [.. strict.Warnings, .. unauthentic] };
        }
    }
}
