using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>The <c>DatasetIdentificationInformation</c>, and what else a file says about itself.</summary>
internal sealed class HeaderChecks : IInspector<DatasetFile>
{
    private static readonly Check Header = new(
        "100_0179",
        Severity.Error,
        "S-100 10b-11.6.1",
        "A dataset must have the identification header, with each of its fields."
    )
    {
        Name = "header",
    };

    private static readonly Check Update = new(
        "update-dataset",
        Severity.Error,
        "PS 9.4",
        "A dataset must be a base dataset, since S-124 has no updates."
    );

    private static readonly Check FileIdentifier = new(
        "file-identifier-differs",
        Severity.Warning,
        "PS 9.7",
        "The datasetFileIdentifier should be the name of the file."
    );

    private static readonly Check Placeholder = new(
        "placeholder-text",
        Severity.Warning,
        "S-100 10b-11.6.1",
        "The title and the abstract should not be a template's placeholder."
    );

    private static readonly Check SchemaLocation = new(
        "schema-location",
        Severity.Warning,
        "PS 8.1.1",
        "An xsi:schemaLocation should name the dataset's own namespace."
    );

    /// <summary>ISO 19115's <c>MD_TopicCategoryCode</c>.</summary>
    public static readonly string[] Topics =
    [
        "oceans",
        "farming",
        "biota",
        "boundaries",
        "climatologyMeteorologyAtmosphere",
        "economy",
        "elevation",
        "environment",
        "geoscientificInformation",
        "health",
        "imageryBaseMapsEarthCover",
        "intelligenceMilitary",
        "inlandWaters",
        "location",
        "planningCadastre",
        "society",
        "structure",
        "transportation",
        "utilitiesCommunication",
    ];

    private static readonly HashSet<string> Placeholders = new(StringComparer.OrdinalIgnoreCase)
    {
        "The abstract of the dataset",
        "The title of the dataset",
        "abstract",
        "title",
        "string",
        "TBD",
        "TODO",
        "Lorem ipsum",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        if (
            file.Root.Attribute("schemaLocation") is { } hint
            && !hint.Split(Element.Whitespace).Contains(file.Root.Namespace)
        )
        {
            findings.Add(
                SchemaLocation,
                file.Root.Line,
                "xsi:schemaLocation gives no schema for the dataset's namespace.",
                Quote.Of(hint),
                $"{file.Root.Namespace} and a location"
            );
        }

        if (file.Root.Child("DatasetIdentificationInformation") is not { } header)
        {
            findings.Add(
                Header,
                file.Root.Line,
                "The dataset has no identification header.",
                "none",
                "S100:DatasetIdentificationInformation"
            );
            return;
        }

        SchemaChecks.Attributes(header, "", findings);
        SchemaChecks.NoText(header, findings);
        SchemaChecks.Children(header, GmlGrammar.Header.Content!, Header, file, findings);
        foreach (var field in header.Children)
        {
            SchemaChecks.Attributes(field, "", findings);
            SchemaChecks.Children(field, [], Header, file, findings);
            InspectField(field, file, findings);
        }
    }

    private static void InspectField(Element field, DatasetFile file, Findings findings)
    {
        if (Wanted(field, file) is { } wanted)
        {
            findings.Add(Header, field.Line, $"The header's {field.Name} is wrong.", Quote.Of(field.Text), wanted);
        }
        else if (
            field is { Name: "datasetPurpose", Value: "update" }
            || (field.Name == "updateNumber" && field.Value.AsSpan().ContainsAnyInRange('1', '9'))
        )
        {
            findings.Add(
                Update,
                field.Line,
                $"{field.Name} marks the dataset as an update.",
                Quote.Of(field.Value),
                field.Name == "updateNumber" ? "0" : "base"
            );
        }
        else if (
            field.Name == "datasetFileIdentifier"
            && !field.Value.Equals(file.File.Name, StringComparison.OrdinalIgnoreCase)
        )
        {
            findings.Add(
                FileIdentifier,
                field.Line,
                "datasetFileIdentifier is not the name of this file.",
                Quote.Of(field.Value),
                Quote.Of(file.File.Name)
            );
        }
        else if (field.Name is "datasetTitle" or "datasetAbstract" && Placeholders.Contains(field.Value))
        {
            findings.Add(
                Placeholder,
                field.Line,
                $"{field.Name} is placeholder text.",
                Quote.Of(field.Value),
                "words about this dataset"
            );
        }
    }

    private static string? Wanted(Element field, DatasetFile file) =>
        field.Name switch
        {
            "encodingSpecification" when field.Text is not ("S-100 Part 10b" or "") => "S-100 Part 10b",
            "encodingSpecificationEdition" when field.Text is not ("1.0" or "") => "1.0",
            "productIdentifier" when !field.Value.Contains(file.Catalogue.ProductId, StringComparison.Ordinal) =>
                file.Catalogue.ProductId,
            "productEdition" or "applicationProfile" or "datasetFileIdentifier" when field.Value.Length == 0 =>
                "a value",
            "datasetReferenceDate" when !XsdValue.IsDate(field.Value) => "a date such as 2026-04-28",
            "datasetLanguage" when field.Text is not ("" or [>= 'A', >= 'A', >= 'A']) =>
                "a three-letter code of ISO 639-2, such as eng",
            "datasetTopicCategory" when !Topics.Contains(field.Text) => "a topic of ISO 19115, such as oceans",
            "datasetPurpose" when field.Text is not ("base" or "update") => "base",
            "updateNumber" when !XsdValue.IsInteger(field.Value) || field.Value[0] == '-' => "0",
            _ => null,
        };
}
