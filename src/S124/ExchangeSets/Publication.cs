using S124.Geometry;
using S124.Model;
using S124.Signatures;
using S124.Weather;

namespace S124.ExchangeSets;

/// <summary>
/// A signed file with its catalogue entry, ready to be packed. A producer keeps it, since its cancellation repeats the
/// entry.
/// </summary>
/// <param name="Bytes">Null for a fileless entry.</param>
internal sealed record Publication(CatalogueEntry Entry, byte[]? Bytes, IReadOnlyList<ListedCertificate> Certificates)
{
    public const string DatasetFolder = "S-124/DATASET_FILES";
    public const string SupportFolder = "S-124/SUPPORT_FILES";

    /// <summary>
    /// The degrees added on each side of a box with no height or no width, which IHO's Schematron rules refuse.
    /// </summary>
    private const double Margin = 0.001;

    /// <summary>PS 12.2.2 asks every dataset for a box, and one with no position is of concern anywhere.</summary>
    private static readonly Bounds World = new(-90, -180, 90, 180);

    /// <summary>Who made the first signature, and so signs the cancellation.</summary>
    private Signer? Producer { get; init; }

    /// <summary>Describes a dataset as PS 12.2.2 asks, and signs the bytes in which it is encoded.</summary>
    public static Publication Of(Dataset dataset, byte[] bytes, Signer signer, string edition = "2.0.0")
    {
        // An extent has to begin before it ends, so a dataset that ends at once states only its end.
        var preamble = dataset.Preamble;
        var lasts = preamble.CancellationDate > preamble.PublicationTime;
        var mrn = dataset.Id.Mrn?.StartsWith("urn:mrn:", StringComparison.Ordinal) == true ? dataset.Id.Mrn : null;
        var entry = new CatalogueEntry(
            EntryKind.Dataset,
            $"file:/{DatasetFolder}/{Uri.EscapeDataString(dataset.Identification.FileIdentifier)}"
        )
        {
            Purpose = Purposes.NewDataset,
            DatasetId = mrn,
            Issued = preamble.PublicationTime,
            BoundingBox = BoxOf(Bounds.Of(dataset.Shapes)),
            Begins = lasts ? preamble.PublicationTime : null,
            Ends = preamble.CancellationDate,
            Product = "S-124",
            ProductVersion = edition,
            ProducingAgency = dataset.Id.Agency,
            ProducerCode = SetPath.ProducerCode(dataset.Identification.FileIdentifier),
        };
        return new Publication(entry, bytes, []).SignedBy(signer);
    }

    /// <summary>Describes a dataset of S-412 in the same way, since its guide says nothing of exchange sets.</summary>
    public static Publication Of(
        string name,
        IReadOnlyList<WeatherWarning> warnings,
        string agency,
        byte[] bytes,
        Signer signer
    )
    {
        var entry = new CatalogueEntry(
            EntryKind.Dataset,
            $"file:/{WeatherProduct.Id}/DATASET_FILES/{Uri.EscapeDataString(name)}"
        )
        {
            Purpose = Purposes.NewDataset,
            Issued = warnings.Max(warning => warning.Issued),
            BoundingBox = BoxOf(Bounds.Of(warnings.SelectMany(warning => warning.Geometry))),
            Ends = warnings.Max(warning => warning.CancellationDate),
            Product = WeatherProduct.Id,
            ProductVersion = WeatherProduct.Catalogue.Version,
            ProducingAgency = agency,
            ProducerCode = SetPath.ProducerCode(name),
        };
        return new Publication(entry, bytes, []).SignedBy(signer);
    }

    /// <summary>An S-128 list of the warnings in force (PS 8.1.3).</summary>
    public static Publication InForceList(
        string name,
        byte[] bytes,
        DateTimeOffset issued,
        string agency,
        Signer signer
    )
    {
        const string Product = S128.InForceList.Product;
        var entry = new CatalogueEntry(EntryKind.Dataset, $"file:/{Product}/DATASET_FILES/{Uri.EscapeDataString(name)}")
        {
            Purpose = Purposes.NewDataset,
            Issued = issued,
            BoundingBox = World,
            Product = Product,
            ProductVersion = S128.InForceListWriter.Edition,
            ProducingAgency = agency,
            ProducerCode = SetPath.ProducerCode(name),
        };
        return new Publication(entry, bytes, []).SignedBy(signer);
    }

    /// <summary>A language pack, the one kind of support file that S-124 allows (PS 9.5).</summary>
    public static Publication LanguagePack(
        string name,
        byte[] bytes,
        DateTimeOffset issued,
        Signer signer,
        int edition = 1
    )
    {
        var entry = new CatalogueEntry(EntryKind.SupportFile, $"file:/{SupportFolder}/{Uri.EscapeDataString(name)}")
        {
            Purpose = edition == 1 ? Purposes.New : Purposes.Replacement,
            EditionNumber = edition,
            Issued = issued,
            SupportedResource = LanguagePackWriter.FeatureCatalogueUri,
        };
        return new Publication(entry, bytes, []).SignedBy(signer);
    }

    /// <summary>The same with one more signature.</summary>
    public Publication SignedBy(Signer signer, SignatureShape shape = SignatureShape.Any) =>
        this with
        {
            Entry = Entry with
            {
                Signatures =
                [
                    .. Entry.Signatures,
                    signer.Sign(
                        Bytes ?? throw new InvalidOperationException("A fileless entry has nothing to sign."),
                        shape
                    ),
                ],
            },
            Certificates = [.. Certificates, .. signer.Chain],
            Producer = Entry.Signatures.Count == 0 ? signer : Producer,
        };

    /// <summary>The same in a ZIP file of its own name. Its signatures stay those of the plain file (S-100 15-5).</summary>
    public Publication Compressed() =>
        this with
        {
            Entry = Entry with { IsCompressed = true },
            Bytes = Bytes is null ? null : Zip.Write([new SetFile(Entry.Name, Bytes)]),
        };

    /// <summary>
    /// Its fileless cancellation or deletion: the same entry and signatures, with a new time of issue (S-100 17-4.4.1,
    /// PS 10.4). A cancellation also has the producer's signature of its first signature (S-98 3.0.0, Appendix B).
    /// </summary>
    public Publication Withdrawn(DateTimeOffset at) =>
        this with
        {
            Entry = Entry with
            {
                Purpose = Entry.Kind == EntryKind.SupportFile ? Purposes.Deletion : Purposes.Cancellation,
                Issued = at,
                Signatures = Entry.Kind == EntryKind.Dataset ? Countersigned() : Entry.Signatures,
            },
            Bytes = null,
        };

    private static Bounds BoxOf(Bounds? extent) => extent is { } box ? Outward(WithArea(box)) : World;

    private static Bounds WithArea(Bounds box)
    {
        var height = box.North - box.South < Margin ? Margin : 0;
        var width = box.East - box.West < Margin ? Margin : 0;
        return new Bounds(
            Math.Max(box.South - height, World.South),
            Math.Max(box.West - width, World.West),
            Math.Min(box.North + height, World.North),
            Math.Min(box.East + width, World.East)
        );
    }

    /// <summary>
    /// Rounds a box outwards to the seven decimals of PS 8.2, without cutting off the bulge of an arc.
    /// </summary>
    private static Bounds Outward(Bounds box)
    {
        static double Round(double degrees, MidpointRounding way) => (double)Math.Round((decimal)degrees, 7, way);
        const MidpointRounding Down = MidpointRounding.ToNegativeInfinity,
            Up = MidpointRounding.ToPositiveInfinity;
        return new Bounds(Round(box.South, Down), Round(box.West, Down), Round(box.North, Up), Round(box.East, Up));
    }

    private ValueList<Signature> Countersigned()
    {
        if (Producer is null || Entry.Signatures.Count == 0 || Entry.Withdraws)
        {
            return Entry.Signatures;
        }

        var original = Entry.Signatures[0] with { Id = "original" };
        return [original, .. Entry.Signatures.Skip(1), Producer.Sign(original.Bytes) with { Over = original.Id }];
    }
}
