using S124.Gml.Draft2019;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Reads a dataset of any edition into the one model. A warning that can be identified is returned,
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

        if (Wrapper.Problem(root) is { } wrapping)
        {
            return new ReadResult { Problem = wrapping, HoldsSeveral = true };
        }

        if (Recognition.EditionOf(root) is not { } edition)
        {
            return new ReadResult { Problem = Recognition.Refusal(root) };
        }

        var context = edition == Edition.Draft ? Draft2019Converter.Open(tree) : new ReadContext(tree, edition);
        root = context.Tree.Root!;
        var members = ElementNames.Members(root);
        NoteEncodingAndEdition(context, root);
        context.Survey(members);
        var preamble = OnlyPreamble(context, members) is { } element ? context.Preamble(element) : null;
        var isBulletin = preamble?.MessageSeriesIdentifier.Type > WarningType.NavareaWarning;
        var references = AllReferences(context, members, isBulletin);
        var shapes = new ShapeReader(context, new PositionReader(context, preamble?.MessageSeriesIdentifier.Agency));
        var parts = new PartReader(context, shapes, members).Read();
        Dataset? dataset = null;
        if (preamble is not null && context.Problem is null)
        {
            dataset = new Dataset(Identification(context, root, preamble), preamble)
            {
                References = [.. references],
                Parts = parts,
                IsDraft = edition == Edition.Draft,
            };
        }

        return new ReadResult
        {
            Dataset = dataset,
            Edition = edition,
            Problem = context.Problem,
            Deviations = context.DeviationsByLine(),
            HoldsSeveral = dataset is null && members.Count(member => context.Is(member, "NavwarnPreamble")) > 1,
            Doubts = context.Doubts,
            Shapes = shapes.Found,
        };
    }

    private static List<References> AllReferences(ReadContext context, List<Element> members, bool isBulletin)
    {
        var references = new List<References>();
        foreach (var member in members)
        {
            if (member.Name == "References" && context.References(member, isBulletin) is { } found)
            {
                references.Add(found);
            }
        }

        return references;
    }

    private static void NoteEncodingAndEdition(ReadContext context, Element root)
    {
        var encoding = context.Tree.Encoding;
        var edition = context.Edition;
        if (!encoding.IsUtf8)
        {
            var found = encoding.Name == "UTF-8" ? $"UTF-8, declared as {Quote.Of(encoding.Declared)}" : encoding.Name;
            context.Deviations.Add(
                new(DeviationKind.Encoding, 1, $"The file is encoded in {found}.") { Found = found, Wanted = "UTF-8" }
            );
        }

        if (edition is Edition.Edition10 or Edition.Edition15 or Edition.Draft)
        {
            context.Note(
                DeviationKind.OlderEdition,
                root,
                $"The file is of Edition {edition.Name}, and is read into the model of 2.0.0.",
                found: edition.Name,
                wanted: Edition.Final.Name
            );
        }
        else if (edition != Edition.Final)
        {
            var whose = edition == Edition.S164 ? "IHO's S-164 test data" : "the pre-release schema";
            context.Note(
                DeviationKind.Namespace,
                root,
                $"The namespace is that of {whose}, not of the final 2.0.0 schema.",
                found: root.Namespace,
                wanted: Edition.Final.Namespace
            );
        }
    }

    private static Element? OnlyPreamble(ReadContext context, List<Element> members)
    {
        var preambles = members.FindAll(member => context.Is(member, "NavwarnPreamble"));
        if (preambles.Count == 0)
        {
            context.Refuse(
                context.Tree.Root!,
                "The dataset has no NavwarnPreamble, so it does not say which warning it is (PS 8.1.2)."
            );
        }
        else if (preambles.Count > 1)
        {
            context.Refuse(
                preambles[1],
                $"The dataset has {preambles.Count} preambles, and may hold only one warning (PS 8.1.2)."
            );
        }

        return preambles.FirstOrDefault();
    }

    private static DatasetIdentification Identification(ReadContext context, Element root, NavwarnPreamble preamble)
    {
        var published = DateOnly.FromDateTime(preamble.PublicationTime.UtcDateTime);
        if (root.Child("DatasetIdentificationInformation") is not { } header)
        {
            context.Note(
                DeviationKind.Header,
                root,
                "The dataset has no DatasetIdentificationInformation.",
                wanted: "DatasetIdentificationInformation"
            );
            return new(FileIdentifier: "", Title: "", published) { TopicCategories = [] };
        }

        NoteOtherProductOrEdition(context, header);
        return new(
            context.Required(header, "datasetFileIdentifier")?.Text ?? "",
            header.Child("datasetTitle")?.Text ?? "",
            context.Date(context.Required(header, "datasetReferenceDate")) ?? published
        )
        {
            Language = header.Child("datasetLanguage") is { Value: not "" and var language } ? language : "eng",
            Abstract = header.Child("datasetAbstract")?.Text,
            TopicCategories = context.Each(header, "datasetTopicCategory", static (_, topic) => topic.Value),
        };
    }

    private static void NoteOtherProductOrEdition(ReadContext context, Element header)
    {
        if (
            header.Child("productIdentifier") is { } product
            && !product.Value.Contains("124", StringComparison.Ordinal)
        )
        {
            context.Note(
                DeviationKind.Header,
                product,
                $"The header names the product {Quote.Of(product.Value)}, and the namespace S-124.",
                found: product.Value,
                wanted: "S-124"
            );
        }

        // The draft calls itself 2.0.0 and its schema 0.2.4, so no edition that its header states is wrong.
        if (
            context.Edition != Edition.Draft
            && header.Child("productEdition") is { } stated
            && !stated.Value.StartsWith(context.Edition.Name[..3], StringComparison.Ordinal)
        )
        {
            var message =
                $"The header states edition {Quote.Of(stated.Value)}. "
                + $"The file is read as {context.Edition.Name}, by its namespace and content.";
            context.Note(
                DeviationKind.Header,
                stated,
                message,
                found: stated.Value,
                wanted: context.Edition.Name.Split('-')[0]
            );
        }
    }
}
