using S124.Adapters;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Geometry.Routes;
using S124.Gml;
using S124.Model;
using S124.Reference.Displaying;
using S124.Reference.ExchangeSets;
using static S124.Reference.Variants.CorrectVariant;

namespace S124.Reference.Variants;

/// <summary>The reference, and the reference with another reading of an open question about exchange sets, the route filter or the display.</summary>
internal sealed class EcdisVariants : IVariantSource
{
    private static readonly IntakeRules Standard = IntakeRules.Standard;

    public IEnumerable<CorrectVariant> Variants =>
    [
        new("reference", () => new ReferenceImplementation()),
        Intake("fileless-alone=ignored", Standard with { Entries = set => set.Entries.Where(entry => (entry.Kind, entry.Purpose) != (EntryKind.Dataset, Purposes.Cancellation)) }),
        Intake("cancellation-signature=obey", Standard with { Identifies = (_, _, _) => true }),
        Intake("unauthentic-catalogue=obey", Standard with { ObeysCatalogue = _ => true }),
        Intake("extent-disagrees=reject", Standard with { Entries = set => set.Entries.Where(entry => !ExtentDisagrees(set, entry)) }),
        Intake("several-signatures=all", Standard with { Entries = set => set.Entries.Where(entry => entry.Withdraws || EachSignatureHolds(set, entry)) }),
        Intake("faulty-set=reject", Standard with
        {
            Refusal = set => set.Unlisted.Any() || set.Entries.Any(entry => !entry.Withdraws && entry.Kind == EntryKind.Dataset && set.FileOf(entry) is null) ? "The set does not comply." : null,
        }),
        Taking("bad-signature=marked", () => new Marking()),
        Filter("filter-no-geometry=hidden", (filter, warning) => RouteFilter.ShapesOf(warning).Any(filter.Meets)),
        Filter("filter-affected-area=hidden", (filter, warning) => filter.Concerns(warning with { Parts = [.. warning.Parts.Select(part => part with { AreasAffected = [] })] })),
        Taking("on-chart-filtered=no", () => new ReferenceImplementation
        {
            DisplayRules = new DisplayRules { IsDrawn = (row, _) => row is { InForce: true, Classification: Classification.OnChart, PassesFilter: true } },
        }),
    ];

    private static CorrectVariant Intake(string reading, IntakeRules rules) => Taking(reading, () => new ReferenceImplementation { IntakeRules = rules });

    private static CorrectVariant Filter(string reading, Func<RouteFilter, Dataset, bool> concerns) => Taking(reading, () => new ReferenceImplementation
    {
        NewFilter = (IReadOnlyList<Shape> route, double buffer) => warning => concerns(new RouteFilter(route, buffer), warning),
    });

    private static bool ExtentDisagrees(ExchangeSet set, CatalogueEntry entry) =>
        !entry.Withdraws && set.FileOf(entry) is { } file && DatasetReader.Read(file.Bytes).Dataset is { } dataset && dataset.Preamble.CancellationDate != entry.Ends;

    private static bool EachSignatureHolds(ExchangeSet set, CatalogueEntry entry) =>
        entry.Signatures.Count < 2 || entry.Signatures.Select(signature => set.Authenticate(entry with { Signatures = [signature] }, null).Status).Distinct().Count() == 1;

    /// <summary>Loads what is not authentic too, and says so of all that the reference would have refused.</summary>
    private sealed class Marking : ReferenceImplementation
    {
        private readonly ReferenceImplementation lenient = new() { IntakeRules = Standard with { Accepts = (_, _) => true, LoadsUnlisted = true, ObeysCatalogue = _ => true } };

        public override HelloReply Hello(HelloRequest request) => base.Hello(request) with { Roles = ["receiver"], Capabilities = ["clock", "exchange-set", "history", "missing"] };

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
            var doubtful = lenient.List(request).Warnings.ExceptBy(strict.Warnings.Select(warning => warning.Id), warning => warning.Id);
            return strict with { Warnings = [.. strict.Warnings, .. doubtful.Select(warning => warning with { Authenticated = false })] };
        }
    }
}
