using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;
using S124.Reference.ExchangeSets;
using static S124.Reference.Faults.Variants.CorrectVariant;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference with another reading of an open question about exchange sets.</summary>
internal sealed class ExchangeSetVariants : IVariantSource
{
    private static readonly IntakeRules Standard = IntakeRules.Standard;

    public IEnumerable<CorrectVariant> Variants =>
        [
            Intake(
                "fileless-alone=ignored",
                Skipping((_, entry) => entry is { Kind: EntryKind.Dataset, Purpose: Purposes.Cancellation })
            ),
            Intake("cancellation-signature=obey", Standard with { Identifies = (_, _, _) => true }),
            Intake("unauthentic-catalogue=obey", Standard with { ObeysCatalogue = _ => true }),
            Intake(
                "extent-disagrees=reject",
                Skipping(
                    (set, entry) =>
                        Read(set, entry)?.Dataset is { } dataset && dataset.Preamble.CancellationDate != entry.Ends
                )
            ),
            Intake(
                "several-signatures=all",
                Skipping((set, entry) => !entry.Withdraws && SignaturesDisagree(set, entry))
            ),
            Intake(
                "catalogue-version=as-published",
                Skipping((set, entry) => entry.ProductVersion == "1.0.0" && Read(set, entry)?.Edition == Edition.Final)
            ),
            Intake(
                "faulty-set=reject",
                Standard with
                {
                    Refusal = set => IsFaulty(set) ? "The set does not comply." : null,
                }
            ),
            Taking("bad-signature=marked", () => new Marking()),
            Taking("earlier-edition=reject", () =>
                new OfOneEdition(Edition.Final)
                {
                    IntakeRules = Skipping(
                        (set, entry) => Read(set, entry)?.Edition is Edition.Edition10 or Edition.Edition15
                    ),
                }
            ),
        ];

    private static CorrectVariant Intake(string reading, IntakeRules rules) =>
        Taking(reading, () => new ReferenceImplementation { IntakeRules = rules });

    private static IntakeRules Skipping(Func<ExchangeSet, CatalogueEntry, bool> skips) =>
        Standard with
        {
            Entries = set => set.Entries.Where(entry => !skips(set, entry)),
        };

    private static ReadResult? Read(ExchangeSet set, CatalogueEntry entry) =>
        !entry.Withdraws && set.FileOf(entry) is { } file ? DatasetReader.Read(file.Bytes) : null;

    private static bool IsFaulty(ExchangeSet set) =>
        set.Unlisted.Any()
        || set.Entries.Any(entry =>
            entry is { Withdraws: false, Kind: EntryKind.Dataset }
            && set.FileOf(entry)?.Path.Contains(Publication.DatasetFolder, StringComparison.Ordinal) != true
        );

    private static bool SignaturesDisagree(ExchangeSet set, CatalogueEntry entry) =>
        entry.Signatures.Count > 1
        && entry
            .Signatures.Select(signature => set.Authenticate(entry with { Signatures = [signature] }, null).Status)
            .Distinct()
            .Count() > 1;

    /// <summary>Loads what is not authentic too, and says so of all that the reference would have refused.</summary>
    private sealed class Marking : ReferenceImplementation
    {
        private readonly ReferenceImplementation lenient = new()
        {
            IntakeRules = Standard with { Accepts = (_, _) => true, LoadsUnlisted = true, ObeysCatalogue = _ => true },
        };

        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Roles = ["receiver"],
                Capabilities = ["clock", "exchange-set", "history", "missing"],
            };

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
            var doubtful = lenient
                .List(request)
                .Warnings.ExceptBy(strict.Warnings.Select(warning => warning.Id), warning => warning.Id);
            return strict with
            {
                Warnings = [.. strict.Warnings, .. doubtful.Select(warning => warning with { Authenticated = false })],
            };
        }
    }
}
