using System.Text;
using System.Text.RegularExpressions;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Producing;

namespace S124.Reference.Faults.Blind.Round9;

/// <summary>Mistakes in issuing warnings.</summary>
internal static partial class Round9ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "cancelling-reference-keeps-own-mrn",
            "8.1.2",
            "A reference is made from a copy of the dataset's own identifier with the year and number changed, so "
                + "its MRN names the cancellation and not the target.",
            new ProducerRules { Amend = WithOwnMrnInCancellations }
        ),
        FaultyProducer.InProducer(
            "catalogue-box-of-first-figure",
            "8.9",
            "The catalogue's bounding box is taken from the first geometry, so the other figures of a warning lie "
                + "outside it.",
            new ProducerRules { Sends = contents => contents.Select(WithBoxOfFirstFigure) }
        ),
        FaultyProducer.InProducer(
            "one-fileless-entry-for-several-targets",
            "9.3",
            "The fileless entry is added after the loop over the targets, so a dataset that cancels several "
                + "warnings comes with the entry of only the last.",
            new ProducerRules { Sends = contents => [contents[0], .. contents.Skip(1).TakeLast(1)] }
        ),
        FaultyProducer.InProducer(
            "file-name-without-series",
            "9.7",
            "A file is named by producer, year and number, so two series of one agency issue files of the same name.",
            new ProducerRules { Amend = NamedWithoutSeries }
        ),
        FaultyProducer.InProducer(
            "temporal-extent-ends-at-midnight",
            "12.2.2",
            "The end of the temporalExtent passes through a type that holds only a date, so it does not align with "
                + "the cancellationDate.",
            new ProducerRules { Sends = contents => contents.Select(WithEndCutToDate) }
        ),
        FaultyProducer.InProducer(
            "geometries-of-a-part-share-an-id",
            "8.1.1",
            "A geometry's gml:id is derived from that of its feature, so a warning of several figures repeats an id "
                + "and is not valid by the schema.",
            new ProducerRules { Encode = WithOneGeometryId }
        ),
    ];

    private static Dataset WithOwnMrnInCancellations(Dataset dataset)
    {
        return dataset.IsBulletin ? dataset : dataset with { References = [.. dataset.References.Select(Copied)] };

        References Copied(References references) =>
            references with
            {
                Warnings = [.. references.Warnings.Select(target => target with { Mrn = dataset.Id.Mrn })],
            };
    }

    private static Publication WithBoxOfFirstFigure(Publication publication)
    {
        if (publication.Bytes is not { } bytes || DatasetReader.Read(bytes).Dataset is not { } dataset)
        {
            return publication;
        }

        var firstFigure = dataset.WithParts(part => part with { Geometry = [.. part.Geometry.Take(1)] });
        var box = Publication.Of(firstFigure, bytes, ReferenceProducer.SignerOf(dataset)).Entry.BoundingBox;
        return publication with { Entry = publication.Entry with { BoundingBox = box } };
    }

    private static Dataset NamedWithoutSeries(Dataset dataset)
    {
        var producer = SetPath.ProducerCode(dataset.Identification.FileIdentifier);
        var name = $"124{producer}{dataset.Id.Year}{dataset.Id.Number:0000}.GML";
        return dataset with { Identification = dataset.Identification with { FileIdentifier = name } };
    }

    private static Publication WithEndCutToDate(Publication publication)
    {
        var midnight = publication.Entry.Ends - publication.Entry.Ends?.UtcDateTime.TimeOfDay;
        return publication with { Entry = publication.Entry with { Ends = midnight } };
    }

    private static byte[] WithOneGeometryId(Dataset dataset)
    {
        var text = Encoding.UTF8.GetString(DatasetWriter.Write(dataset));
        return Encoding.UTF8.GetBytes(GeometryId().Replace(text, "part1.geometry"));
    }

    [GeneratedRegex("""(?<=<S100:(?:Point|Curve|Surface) gml:id=")g\d+""")]
    private static partial Regex GeometryId();
}
