using S124.Catalogue;
using S124.Checks;
using S124.Checks.Structure;
using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Conversion;

/// <summary>Lifts a dataset of any edition that is read to the final schema of 2.0.0. Its identity, text and geometry are kept, or it is refused.</summary>
internal sealed class Converter
{
    private static readonly CodeListValue OtherHazards = CodeListValue.Listed(5);

    /// <summary>The checks of a missing mandatory value and of the schema. What breaks them is no dataset of 2.0.0.</summary>
    private static readonly string[] Fatal = ["S124_Dev0103", "S124_Dev0112"];

    private readonly XmlTree tree;
    private readonly List<(int Line, string Message)> changes = [];

    private Converter(XmlTree tree) => this.tree = tree;

    /// <param name="fileName">The name that the result will have, which its header repeats.</param>
    public static Converted Convert(XmlTree tree, string fileName)
    {
        var read = DatasetReader.Read(tree);
        if (read.Dataset is not { } dataset)
        {
            return new(read.Edition, null, read.Problem);
        }

        var converter = new Converter(tree);
        return converter.Lack(read, dataset) is var (line, lack)
            ? Refuse(read, line, lack)
            : converter.Write(read, dataset, fileName);
    }

    private static Converted Refuse(ReadResult read, int line, string message) =>
        new(read.Edition, null, new(ProblemKind.Incomplete, line, message));

    /// <summary>A new spelling of the same thing is no change worth listing.</summary>
    private static bool IsChange(Deviation deviation) =>
        deviation.Kind
            is not (
                DeviationKind.Encoding
                or DeviationKind.OlderEdition
                or DeviationKind.Namespace
                or DeviationKind.OldName
                or DeviationKind.BasicFormatTime
                or DeviationKind.MissingCode
                or DeviationKind.EmptyGeometry
            );

    /// <summary>What the reader can do without, and a dataset of 2.0.0 with the same meaning cannot.</summary>
    private (int Line, string Message)? Lack(ReadResult read, Dataset dataset)
    {
        foreach (var deviation in read.Deviations)
        {
            var consequence = deviation switch
            {
                { Kind: DeviationKind.BadGeometry } => "Its geometry cannot be carried over whole.",
                { Kind: DeviationKind.ReferenceSystem, Wanted: ShapeWriter.Wgs84 } =>
                    "It lacks positions on WGS 84, and no datum is transformed.",
                { Kind: DeviationKind.MissingValue, Wanted: "generalArea" } =>
                    "Edition 2.0.0 requires a generalArea, and none can be made up.",
                { Kind: DeviationKind.MissingValue or DeviationKind.BadValue } when EndsSomething(deviation) =>
                    "What it cancels or refers to, or when it expires, would be lost.",
                _ => null,
            };
            if (consequence is not null)
            {
                return (deviation.Line, $"{deviation.Message} {consequence}");
            }
        }

        return dataset.Preamble.GeneralAreas.Concat(dataset.Preamble.Localities).Any(place => place.Names.Count == 0)
            ? (
                LineOf("generalArea", "locality"),
                "A generalArea or a locality has no locationName, which Edition 2.0.0 requires."
            )
            : null;
    }

    /// <summary>Whether a deviation is about a value on which the lifecycle turns. The dataset's own identifier was readable, so another's is meant.</summary>
    private static bool EndsSomething(Deviation deviation) =>
        (deviation.Kind == DeviationKind.MissingValue ? deviation.Wanted : deviation.Message.Split(' ')[0])
            is "agencyResponsibleForProduction"
                or "nameOfSeries"
                or "year"
                or "warningNumber"
                or "warningType"
                or "referenceCategory"
                or "cancellationDate";

    private Converted Write(ReadResult read, Dataset dataset, string fileName)
    {
        changes.AddRange(read.Deviations.Where(IsChange).Select(deviation => (deviation.Line, deviation.Message)));
        var lifted = Languages.Lift(Fit(dataset, fileName), (old, code) =>
            changes.Add((0, $"The language {Quote.Of(old)} is written as '{code}'."))
        );
        if (
            lifted.Identification.Language is var language
            && (language.Length != 3 || !language.All(char.IsAsciiLetter))
        )
        {
            return Refuse(
                read,
                LineOf("datasetLanguage"),
                $"datasetLanguage is {Quote.Of(language)}, and Edition 2.0.0 requires a language code of three letters."
            );
        }

        var bytes = DatasetWriter.Write(lifted);
        var errors = new Validator(new ValidationOptions())
            .Validate([InputFile.InMemory(fileName, bytes, named: true)])
            .FindAll(finding => finding.Severity > Severity.Warning);
        if (errors.Find(finding => Fatal.Contains(finding.Check.Id)) is { } fatal)
        {
            return Refuse(
                read,
                0,
                $"It would not be valid in Edition 2.0.0. {fatal.Message} Found: {fatal.Found}. Wanted: {fatal.Wanted}."
            );
        }

        if (
            !DatasetReader
                .Read(bytes)
                .Shapes.Select(found => found.Shape)
                .ToHashSet()
                .SetEquals(read.Shapes.Select(found => found.Shape))
        )
        {
            changes.Add((0, "Coordinates are rounded to seven decimals (PS 8.2), and angles to one."));
        }

        return new(read.Edition, bytes, null)
        {
            Changes = [.. changes.Distinct().OrderBy(change => change.Line)],
            Breaks = [.. errors.Select(finding => finding.Check.Name ?? finding.Check.Id).Distinct()],
        };
    }

    /// <summary>The final schema has no form for a producer's own value in a code list.</summary>
    private Dataset Fit(Dataset dataset, string fileName)
    {
        var (header, topic) = (dataset.Identification, dataset.Preamble.NavwarnTypeGeneral);
        if (topic.OtherText is { } own)
        {
            topic = CodeList.NavwarnTypeGeneral.Find(own) ?? OtherHazards;
            var label = CodeList.NavwarnTypeGeneral.LabelOf(topic);
            changes.Add(
                (
                    LineOf("navwarnTypeGeneral"),
                    $"The schema of 2.0.0 has no navwarnTypeGeneral {Quote.Of(own)}, so it becomes '{label}'."
                )
            );
        }

        if (header.FileIdentifier != fileName)
        {
            changes.Add(
                (
                    LineOf("datasetFileIdentifier"),
                    $"datasetFileIdentifier was {Quote.Of(header.FileIdentifier)}, and is now the new file's name."
                )
            );
        }

        if (
            dataset is { IsDraft: true }
            && dataset.References.Any(references => references.Category == ReferenceCategory.InForce)
        )
        {
            changes.Add(
                (
                    0,
                    "As a bulletin of the draft it ended every warning that it omits. It now ends only the earlier ones (PS 9.2.1)."
                )
            );
        }

        foreach (var unknown in header.TopicCategories.Except(HeaderChecks.Topics))
        {
            changes.Add(
                (
                    LineOf("datasetTopicCategory"),
                    $"ISO 19115 has no datasetTopicCategory {Quote.Of(unknown)}, so it is left out."
                )
            );
        }

        var topics = header.TopicCategories.Intersect(HeaderChecks.Topics).DefaultIfEmpty("oceans");
        return dataset with
        {
            Identification = header with { FileIdentifier = fileName, TopicCategories = [.. topics] },
            Preamble = dataset.Preamble with { NavwarnTypeGeneral = topic },
            Parts = [.. dataset.Parts.Select(Fit)],
        };
    }

    private NavwarnPart Fit(NavwarnPart part)
    {
        if (part.AreasAffected.Any(area => area.Geometry.Count == 0))
        {
            changes.Add((0, "An affected area has no geometry, so it is left out."));
        }

        return part with
        {
            NavwarnTypeDetails = [.. part.NavwarnTypeDetails.Select(Listed).OfType<CodeListValue>()],
            AreasAffected = [.. part.AreasAffected.Where(area => area.Geometry.Count > 0)],
        };
    }

    private CodeListValue? Listed(CodeListValue details)
    {
        var listed = details.OtherText is { } own ? CodeList.NavwarnTypeDetails.Find(own) : details;
        if (listed is null)
        {
            var at = Array.Find(tree.Elements, element =>
                element.Name is "navwarnTypeDetails" or "warningHazardType"
                && element.Value.EndsWith(details.OtherText!, StringComparison.Ordinal)
            );
            changes.Add(
                (
                    at?.Line ?? 0,
                    $"The schema of 2.0.0 has no navwarnTypeDetails {Quote.Of(details.OtherText)}, so it is left out."
                )
            );
        }

        return listed;
    }

    private int LineOf(params string[] names) =>
        Array.Find(tree.Elements, element => names.Contains(element.Name))?.Line ?? 0;
}
