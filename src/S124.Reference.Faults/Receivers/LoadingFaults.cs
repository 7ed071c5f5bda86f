using System.Text;
using S124.Adapters;
using S124.Geometry;
using S124.Gml;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Receivers.ReceiverFault;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in taking valid datasets in, and in listing them.</summary>
internal static class LoadingFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            InTaking("needs-geometry", "9.2.1", "Refuses a warning that has no geometry.", (dataset, _) =>
                IsPlain(dataset) && dataset.Parts.All(part => part.Geometry.Count == 0)
            ),
            InTaking("refuses-circles", "9.2.1", "Knows no circle.", (dataset, _) =>
                dataset
                    .Parts.SelectMany(part => part.Geometry)
                    .Any(shape => shape is SurfaceShape { Exterior.Segments: [ArcByCentre] })
            ),
            InTaking("ascii-only", "9.2.1", "Refuses text beyond ASCII.", (dataset, _) =>
                dataset.Parts.SelectMany(part => part.Information).Any(text => !Ascii.IsValid(text.Text))
            ),
            InTaking("four-digit-numbers", "9.2.1", "Has room for numbers up to 9999.", (dataset, _) =>
                dataset.Id.Number > 9999
            ),
            InTaking("holds-64-warnings", "9.2.1", "Takes no more once it is full.", (_, held) => held.Count() >= 64),
            InTaking(
                "skips-lower-numbers",
                "9.2.1",
                "Takes a number below the highest of its series for a repeat.",
                (dataset, held) => held.Any(other => IsLaterInYear(other.Id, dataset.Id))
            ),
            InTaking(
                "needs-referenced-warning",
                "9.2.1",
                "Refuses a replacement whose target it does not hold.",
                (dataset, held) => dataset.Parts.Count > 0 && !HoldsEveryTarget(held, dataset)
            ),
            InDelivery("first-file-only", "9.2.1", "Expects one file in a delivery.", files => files.Take(1)),
            InDelivery("stops-at-broken-file", "9.2.1", "Gives up on a delivery at its first broken file.", files =>
                files.TakeWhile(IsReadable)
            ),
            InDelivery(
                "broken-file-spoils-delivery",
                "9.2.1",
                "Rolls a whole delivery back when one file is broken.",
                files => files.All(IsReadable) ? files : []
            ),
            Refuses("one-form-of-time", "Cannot read a time with a fraction or an offset.", ".000+00:00"),
            Refuses("refuses-byte-order-mark", "Fails on a UTF-8 byte-order mark.", "\uFEFF"),
            Refuses("fixed-prefixes", "Looks for elements by prefix, and not by namespace.", "xmlns:ns1="),
            Refuses("refuses-cdata", "Expects plain text nodes.", "<![CDATA["),
            InDelivery("sixteen-files-at-most", "9.2.1", "Has room for 16 files in a delivery.", files =>
                files.Take(16)
            ),
            InTaking(
                "sixteen-series-at-most",
                "9.2.1",
                "Has room for the 16 NAVAREAs that there once were.",
                (dataset, held) => held.Append(dataset).DistinctBy(each => each.Id.Series).Count() > 16
            ),
            InStore("lists-each-copy", "8.7", "Lists a warning as often as it arrived.", () => new ListsCopies()),
            InList(
                "missing-listed-in-force",
                "9.2.1",
                "Makes a warning of each entry of a bulletin that it does not hold.",
                reply =>
                    reply with
                    {
                        Warnings =
                        [
                            .. reply.Warnings,
                            .. reply.Missing!.Select(id => new ListedWarning(id, WarningStatus.InForce)),
                        ],
                    }
            ),
            InStore("missing-never-cleared", "8.7", "Goes on reporting a warning as missing after it has come.", () =>
                new StaleMissing()
            ),
        ];

    private static SeededFault Refuses(string id, string mistake, string text) =>
        InDelivery(id, "9.2.1", mistake, files =>
            files.Where(file => file.Bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(text)) < 0)
        );

    private static bool IsLaterInYear(WarningId id, WarningId other) =>
        SeriesKey.Of(id) == SeriesKey.Of(other) && id.FullYear == other.FullYear && id.Number > other.Number;

    private static bool HoldsEveryTarget(IEnumerable<Dataset> held, Dataset dataset) =>
        dataset
            .Named(ReferenceCategory.WarningCancellation)
            .All(target => held.Any(other => WarningKey.Of(other.Id) == WarningKey.Of(target)));

    private static bool IsPlain(Dataset dataset) => dataset.References.Count == 0;

    private static bool IsReadable(FileContent file) => DatasetReader.Read(file.Bytes).Dataset is not null;

    private sealed class ListsCopies : ConfigurableStore
    {
        private readonly List<WarningId> arrivals = [];

        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            arrivals.Add(dataset.Id);
            return base.Add(dataset, now);
        }

        public override IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
            base.Entries(now).SelectMany(entry => arrivals.Where(id => id == entry.Dataset.Id).Select(_ => entry));
    }

    private sealed class StaleMissing : ConfigurableStore
    {
        private List<WarningId> missing = [];

        public override string? Add(Dataset dataset, DateTimeOffset now)
        {
            var refusal = base.Add(dataset, now);
            missing = dataset.IsBulletin ? [.. base.Missing()] : missing;
            return refusal;
        }

        public override IEnumerable<WarningId> Missing() => missing;
    }
}
