using S124.Gml.Draft2019;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Reads a dataset of any edition into the one model. A warning that can be identified is kept in front of the mariner,
/// whatever else is wrong with it, and each departure that the reader had to deal with is reported.
/// </summary>
public static class DatasetReader
{
    /// <summary>Reads a file's bytes. Bad input never throws: it gives a <see cref="ReadResult.Problem"/>.</summary>
    public static ReadResult Read(byte[] bytes) => Read(XmlTree.Parse(bytes));

    internal static ReadResult Read(XmlTree tree)
    {
        if (tree.Root is not { } root)
        {
            return new ReadResult { Problem = new(ProblemKind.NotXml, tree.Problem!.Line, tree.Problem.Message) };
        }

        if (Recognition.EditionOf(root) is not { } edition)
        {
            return new ReadResult { Problem = Recognition.Refusal(root) };
        }

        var reading = edition == Edition.Draft ? Draft2019Converter.Open(tree) : new ReadContext(tree, edition);
        root = reading.Tree.Root!;
        var members = ElementNames.Members(root);
        NoteForm(reading, root);
        reading.Survey(members);
        var preamble = OnlyPreamble(reading, members) is { } element ? reading.Preamble(element) : null;
        var isBulletin = preamble?.MessageSeriesIdentifier.Type > WarningType.NavareaWarning;
        var references = new List<References>();
        foreach (var member in members)
        {
            if (member.Name == "References" && reading.References(member, isBulletin) is { } found)
            {
                references.Add(found);
            }
        }

        var shapes = new ShapeReader(reading, new PositionReader(reading, preamble?.MessageSeriesIdentifier.Agency));
        var parts = new PartReader(reading, shapes, members).Read();
        var dataset =
            preamble is null || reading.Problem is not null
                ? null
                : new Dataset(Identification(reading, root, preamble), preamble)
                {
                    References = [.. references],
                    Parts = parts,
                    IsDraft = edition == Edition.Draft,
                };
        return new ReadResult
        {
            Dataset = dataset,
            Edition = edition,
            Problem = reading.Problem,
            Deviations =
                reading.Deviations.Count < 2
                    ? reading.Deviations
                    : [.. reading.Deviations.Distinct().OrderBy(deviation => deviation.Line)],
            Shapes = shapes.Found,
        };
    }

    private static void NoteForm(ReadContext reading, Element root)
    {
        var (encoding, edition) = (reading.Tree.Encoding, reading.Edition);
        if (!encoding.IsUtf8)
        {
            var found = encoding.Name == "UTF-8" ? $"UTF-8, declared as {Quote.Of(encoding.Declared)}" : encoding.Name;
            reading.Deviations.Add(
                new(DeviationKind.Encoding, 1, $"The file is encoded in {found}.") { Found = found, Wanted = "UTF-8" }
            );
        }

        if (edition is Edition.Edition10 or Edition.Edition15 or Edition.Draft)
        {
            reading.Note(
                DeviationKind.OlderEdition,
                root,
                $"The file is of Edition {edition.Name}, and is read into the model of 2.0.0.",
                edition.Name,
                Edition.Final.Name
            );
        }
        else if (edition != Edition.Final)
        {
            var whose = edition == Edition.S164 ? "IHO's S-164 test data" : "the pre-release schema";
            reading.Note(
                DeviationKind.Namespace,
                root,
                $"The namespace is that of {whose}, not of the final 2.0.0 schema.",
                root.Namespace,
                Edition.Final.Namespace
            );
        }
    }

    private static Element? OnlyPreamble(ReadContext reading, List<Element> members)
    {
        var preambles = members.FindAll(member => reading.Is(member, "NavwarnPreamble"));
        if (preambles.Count == 0)
        {
            reading.Refuse(
                reading.Tree.Root!,
                "The dataset has no NavwarnPreamble, so it does not say which warning it is (PS 8.1.2)."
            );
        }
        else if (preambles.Count > 1)
        {
            reading.Refuse(
                preambles[1],
                $"The dataset has {preambles.Count} preambles, and may hold only one warning (PS 8.1.2)."
            );
        }

        return preambles.FirstOrDefault();
    }

    private static DatasetIdentification Identification(ReadContext reading, Element root, NavwarnPreamble preamble)
    {
        var published = DateOnly.FromDateTime(preamble.PublicationTime.UtcDateTime);
        if (root.Child("DatasetIdentificationInformation") is not { } header)
        {
            reading.Note(
                DeviationKind.Header,
                root,
                "The dataset has no DatasetIdentificationInformation.",
                wanted: "DatasetIdentificationInformation"
            );
            return new("", "", published) { TopicCategories = [] };
        }

        if (
            header.Child("productIdentifier") is { } product
            && !product.Value.Contains("124", StringComparison.Ordinal)
        )
        {
            reading.Note(
                DeviationKind.Header,
                product,
                $"The header names the product {Quote.Of(product.Value)}, and the namespace S-124.",
                product.Value,
                "S-124"
            );
        }

        // The draft calls itself 2.0.0 and its schema 0.2.4, so no edition that its header states is wrong.
        if (
            reading.Edition != Edition.Draft
            && header.Child("productEdition") is { } stated
            && !stated.Value.StartsWith(reading.Edition.Name[..3], StringComparison.Ordinal)
        )
        {
            var message =
                $"The header states edition {Quote.Of(stated.Value)}. The file is read as {reading.Edition.Name}, by its namespace and content.";
            reading.Note(DeviationKind.Header, stated, message, stated.Value, reading.Edition.Name.Split('-')[0]);
        }

        return new(
            reading.Required(header, "datasetFileIdentifier")?.Text ?? "",
            header.Child("datasetTitle")?.Text ?? "",
            reading.Date(reading.Required(header, "datasetReferenceDate")) ?? published
        )
        {
            Language = header.Child("datasetLanguage") is { Value: not "" and var language } ? language : "eng",
            Abstract = header.Child("datasetAbstract")?.Text,
            TopicCategories = reading.Each(header, "datasetTopicCategory", static (_, topic) => topic.Value),
        };
    }
}
