using S124.Adapters;
using S124.Conformance.ValidSamples;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Gml;
using S124.Model;
using S124.Signatures;

namespace S124.Conformance.Roles.Validators.Defects;

/// <summary>Defects of one entry of a signed exchange set, among good entries.</summary>
internal static class SetDefects
{
    private const int Count = 3;

    private static readonly Lazy<List<Dataset>> Datasets = new(() => [.. SeriesDefects.Run(Count).Select(Completed)]);
    private static readonly Lazy<List<Publication>> Signed = new(() => Datasets.Value.ConvertAll(Publish));
    private static readonly Lazy<List<FileContent>> Valid = new(() => Pack(Signed.Value));

    private delegate Publication Spoiler(Dataset dataset, Publication signed);

    public static IEnumerable<Defect> All =>
        [
            Of("a dataset changed after signing", (_, signed) =>
                signed with
                {
                    Bytes = [.. signed.Bytes!, (byte)'\n'],
                }
            ),
            Of("a listed dataset that is absent", (_, signed) => signed with { Bytes = null }),
            Of("a faulty dataset that is correctly signed", (dataset, _) =>
                Publish(SeriesDefects.WithLanguageFr(dataset))
            ),
            InEntry("an entry with no signature", entry => entry with { Signatures = [] }),
            InEntry(
                "an entry with the wrong box",
                entry => entry with { BoundingBox = new Bounds(10, 10, 11, 11) },
                entry => WithBoxMoved(entry, north: 0.1, east: 0),
                entry => WithBoxMoved(entry, north: -0.1, east: 0),
                entry => WithBoxMoved(entry, north: 0, east: 0.1),
                entry => WithBoxMoved(entry, north: 0, east: -0.1)
            ),
            InEntry(
                "an entry with the wrong end",
                entry => entry with { Ends = entry.Ends!.Value.AddDays(1) },
                entry => entry with { Ends = entry.Ends!.Value.AddDays(-1) },
                entry => entry with { Ends = entry.Ends!.Value.AddHours(1) }
            ),
            InEntry("an entry with the wrong datasetID", entry => entry with { DatasetId = "urn:mrn:iho:s124:xx00:0" }),
        ];

    private static Signer Signer => TestAuthority.Ephemeral.DataServer;

    private static Defect InEntry(string name, params Func<CatalogueEntry, CatalogueEntry>[] ways) =>
        Of(name, [.. ways.Select(spoil => new Spoiler((_, signed) => signed with { Entry = spoil(signed.Entry) }))]);

    /// <summary>The ways take turns, so that each way and each place is tried at least once.</summary>
    private static Defect Of(string name, params Spoiler[] ways)
    {
        var ends = Defect.Ends(Count);
        return new Defect(
            name,
            () => Valid.Value,
            () => Enumerable.Range(0, Math.Max(ends.Length, ways.Length)).Select(Place)
        );

        Placement Place(int turn)
        {
            var (word, index) = ends[turn % ends.Length];
            var contents = Signed.Value.ToList();
            contents[index] = ways[turn % ways.Length](Datasets.Value[index], contents[index]);
            return new Placement($"in the {word} entry", Pack(contents));
        }
    }

    private static CatalogueEntry WithBoxMoved(CatalogueEntry entry, double north, double east)
    {
        var box = entry.BoundingBox!.Value;
        return entry with
        {
            BoundingBox = new Bounds(box.South + north, box.West + east, box.North + north, box.East + east),
        };
    }

    private static Dataset Completed(Dataset dataset, int index) =>
        SeriesDefects
            .InFileNumber(dataset, index)
            .Called(dataset.Id with { Mrn = $"urn:mrn:iho:s124:xx00:2026:{dataset.Id.Number}" })
            .Amended(preamble => preamble with { CancellationDate = Plain.Issued.AddDays(7 + index) });

    private static Publication Publish(Dataset dataset) =>
        Publication.Of(dataset, DatasetWriter.Write(dataset), Signer);

    private static List<FileContent> Pack(List<Publication> contents) =>
        [
            .. Packer
                .Pack("124XX00SET", Plain.Issued.AddHours(1), contents, Signer)
                .Select(file => new FileContent(file.Path, file.Bytes)),
        ];
}
