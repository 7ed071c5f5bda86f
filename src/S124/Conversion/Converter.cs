using S124.Catalogue;
using S124.Checks;
using S124.Checks.Structure;
using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Conversion;

/// <summary>
/// Converts a dataset of any edition that is read to the final schema of 2.0.0. If the dataset's identity, text or
/// geometry cannot be kept, the dataset is refused.
/// </summary>
internal sealed class Converter
{
    /// <summary>The line number of a change that belongs to no one line.</summary>
    private const int WholeFile = 0;

    private static readonly CodeListValue OtherHazards = CodeListValue.Listed(5);

    /// <summary>
    /// The checks for a missing mandatory value and for the schema. A result that fails one is refused.
    /// </summary>
    private static readonly string[] FatalChecks = ["S124_Dev0103", "S124_Dev0112"];

    private readonly XmlTree tree;
    private readonly List<(int Line, string Message)> changes = [];

    private Converter(XmlTree tree) => this.tree = tree;

    /// <param name="fileName">The name that the result will have, which its header repeats.</param>
    public static Converted Convert(XmlTree tree, string fileName)
    {
        var read = DatasetReader.Read(tree);
        if (read.Dataset is not { } dataset)
        {
            return new(read.Edition, Bytes: null, read.Problem);
        }

        var converter = new Converter(tree);
        if (converter.FindObstacle(read, dataset) is { } obstacle)
        {
            return Refuse(read, obstacle.Line, obstacle.Message);
        }

        return converter.Write(read, dataset, fileName);
    }

    private static Converted Refuse(ReadResult read, int line, string message) =>
        new(read.Edition, Bytes: null, new(ProblemKind.Incomplete, line, message));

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

    /// <summary>
    /// The first gap that the reader tolerates, but that a 2.0.0 dataset of the same meaning cannot have.
    /// </summary>
    private (int Line, string Message)? FindObstacle(ReadResult read, Dataset dataset)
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
                { Kind: DeviationKind.MissingValue or DeviationKind.BadValue } when AffectsLifecycle(deviation) =>
                    "What it cancels or refers to, or when it expires, would be lost.",
                _ => null,
            };
            if (consequence is not null)
            {
                return (deviation.Line, $"{deviation.Message} {consequence}");
            }
        }

        var places = dataset.Preamble.GeneralAreas.Concat(dataset.Preamble.Localities);
        if (places.Any(place => place.Names.Count == 0))
        {
            var line = LineOf("generalArea", "locality");
            return (line, "A generalArea or a locality has no locationName, which Edition 2.0.0 requires.");
        }

        return null;
    }

    /// <summary>
    /// Whether a deviation is about a value that decides which warnings are in force. The dataset's own identifier was
    /// readable, so a faulty identifier is that of a warning which the dataset names.
    /// </summary>
    private static bool AffectsLifecycle(Deviation deviation)
    {
        var elementName =
            deviation.Kind == DeviationKind.MissingValue ? deviation.Wanted : deviation.Message.Split(' ')[0];
        return elementName
            is "agencyResponsibleForProduction"
                or "nameOfSeries"
                or "year"
                or "warningNumber"
                or "warningType"
                or "referenceCategory"
                or "cancellationDate";
    }

    private Converted Write(ReadResult read, Dataset dataset, string fileName)
    {
        changes.AddRange(read.Deviations.Where(IsChange).Select(deviation => (deviation.Line, deviation.Message)));
        var fitted = FitToSchema(dataset, fileName);
        var converted = Languages.ToThreeLetters(fitted, (old, code) =>
            Note(WholeFile, $"The language {Quote.Of(old)} is written as '{code}'.")
        );
        var language = converted.Identification.Language;
        if (language.Length != 3 || !language.All(char.IsAsciiLetter))
        {
            return Refuse(
                read,
                LineOf("datasetLanguage"),
                $"datasetLanguage is {Quote.Of(language)}, and Edition 2.0.0 requires a language code of three letters."
            );
        }

        var bytes = DatasetWriter.Write(converted);
        var errors = new Validator(new ValidationOptions())
            .Validate([InputFile.InMemory(fileName, bytes, named: true)])
            .FindAll(finding => finding.Severity > Severity.Warning);
        if (errors.Find(finding => FatalChecks.Contains(finding.Check.Id)) is { } fatal)
        {
            return Refuse(
                read,
                WholeFile,
                $"It would not be valid in Edition 2.0.0. {fatal.Message} Found: {fatal.Found}. Wanted: {fatal.Wanted}."
            );
        }

        var writtenShapes = DatasetReader.Read(bytes).Shapes.Select(found => found.Shape).ToHashSet();
        if (!writtenShapes.SetEquals(read.Shapes.Select(found => found.Shape)))
        {
            Note(WholeFile, "Coordinates are rounded to seven decimals (PS 8.2), and angles to one.");
        }

        return new(read.Edition, bytes, Refusal: null)
        {
            Changes = [.. changes.Distinct().OrderBy(change => change.Line)],
            Breaks = [.. errors.Select(finding => finding.Check.Name ?? finding.Check.Id).Distinct()],
        };
    }

    private Dataset FitToSchema(Dataset dataset, string fileName)
    {
        var preamble = dataset.Preamble with
        {
            NavwarnTypeGeneral = ListedSubject(dataset.Preamble.NavwarnTypeGeneral),
        };
        NoteNewFileName(dataset.Identification, fileName);
        if (dataset.IsDraft && dataset.IsBulletin)
        {
            Note(
                WholeFile,
                "As a bulletin of the draft it ended every warning that it omits. "
                    + "It now ends only the earlier ones (PS 9.2.1)."
            );
        }

        var header = dataset.Identification with
        {
            FileIdentifier = fileName,
            TopicCategories = ListedTopics(dataset.Identification),
        };
        return dataset with
        {
            Identification = header,
            Preamble = preamble,
            Parts = [.. dataset.Parts.Select(FitToSchema)],
        };
    }

    private void NoteNewFileName(DatasetIdentification header, string fileName)
    {
        if (header.FileIdentifier != fileName)
        {
            Note(
                LineOf("datasetFileIdentifier"),
                $"datasetFileIdentifier was {Quote.Of(header.FileIdentifier)}, and is now the new file's name."
            );
        }
    }

    private ValueList<string> ListedTopics(DatasetIdentification header)
    {
        foreach (var unknown in header.TopicCategories.Except(HeaderChecks.Topics))
        {
            Note(
                LineOf("datasetTopicCategory"),
                $"ISO 19115 has no datasetTopicCategory {Quote.Of(unknown)}, so it is left out."
            );
        }

        return [.. header.TopicCategories.Intersect(HeaderChecks.Topics).DefaultIfEmpty("oceans")];
    }

    private NavwarnPart FitToSchema(NavwarnPart part)
    {
        if (part.AreasAffected.Any(area => area.Geometry.Count == 0))
        {
            Note(WholeFile, "An affected area has no geometry, so it is left out.");
        }

        return part with
        {
            NavwarnTypeDetails = [.. part.NavwarnTypeDetails.Select(ListedDetails).OfType<CodeListValue>()],
            AreasAffected = [.. part.AreasAffected.Where(area => area.Geometry.Count > 0)],
        };
    }

    /// <summary>The final schema has no form for a producer's own value in a code list.</summary>
    private CodeListValue ListedSubject(CodeListValue subject)
    {
        if (subject.OtherText is not { } own)
        {
            return subject;
        }

        var listed = CodeList.NavwarnTypeGeneral.Find(own) ?? OtherHazards;
        var label = CodeList.NavwarnTypeGeneral.LabelOf(listed);
        Note(
            LineOf("navwarnTypeGeneral"),
            $"The schema of 2.0.0 has no navwarnTypeGeneral {Quote.Of(own)}, so it becomes '{label}'."
        );
        return listed;
    }

    /// <summary>Null for a producer's own value that matches no listed label.</summary>
    private CodeListValue? ListedDetails(CodeListValue details)
    {
        if (details.OtherText is not { } own)
        {
            return details;
        }

        var listed = CodeList.NavwarnTypeDetails.Find(own);
        if (listed is null)
        {
            var source = Array.Find(tree.Elements, element =>
                element.Name is "navwarnTypeDetails" or "warningHazardType"
                && element.Value.EndsWith(own, StringComparison.Ordinal)
            );
            Note(
                source?.Line ?? WholeFile,
                $"The schema of 2.0.0 has no navwarnTypeDetails {Quote.Of(own)}, so it is left out."
            );
        }

        return listed;
    }

    private void Note(int line, string message) => changes.Add((line, message));

    private int LineOf(params string[] names) =>
        Array.Find(tree.Elements, element => names.Contains(element.Name))?.Line ?? WholeFile;
}
