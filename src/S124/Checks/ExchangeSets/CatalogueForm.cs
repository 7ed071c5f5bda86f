using System.Text.RegularExpressions;
using S124.ExchangeSets;

namespace S124.Checks.ExchangeSets;

/// <summary>
/// The elements of an S-100 5.2 exchange catalogue: their order, how often each may come, and the form of their values.
/// </summary>
internal static partial class CatalogueForm
{
    /// <summary>The children of each element, in order. <c>?</c>, <c>*</c> and <c>+</c> are as in a DTD.</summary>
    private static readonly Dictionary<string, string> Models = new()
    {
        ["S100_ExchangeCatalogue"] =
            "identifier? contact? productSpecification* defaultLocale? otherLocale* "
            + "exchangeCatalogueDescription? exchangeCatalogueComment? "
            + "certificates* dataServerIdentifier? datasetDiscoveryMetadata supportFileDiscoveryMetadata "
            + "catalogueDiscoveryMetadata",
        ["identifier"] = "identifier dateTime",
        ["contact"] = "organization phone? address?",
        ["productSpecification"] = "name? version? date? productIdentifier number compliancyCategory?",
        ["temporalExtent"] = "timeInstantBegin? timeInstantEnd?",
        ["supportFileSpecification"] = "name version? date?",
        ["datasetDiscoveryMetadata"] = "S100_DatasetDiscoveryMetadata*",
        ["supportFileDiscoveryMetadata"] = "S100_SupportFileDiscoveryMetadata*",
        ["catalogueDiscoveryMetadata"] = "S100_CatalogueDiscoveryMetadata*",

        // The schema wants at least one digitalSignatureValue. That has a check of its own.
        ["S100_DatasetDiscoveryMetadata"] =
            "fileName description? datasetID? compressionFlag dataProtection protectionScheme? "
            + "digitalSignatureReference digitalSignatureValue* "
            + "copyright classification? purpose? notForNavigation specificUsage? editionNumber? updateNumber? "
            + "updateApplicationDate? referenceID? issueDate issueTime? "
            + "boundingBox? temporalExtent? productSpecification producingAgency producerCode? encodingFormat "
            + "dataCoverage* comment? defaultLocale? otherLocale* "
            + "metadataPointOfContact? metadataDateStamp? replacedData? dataReplacement* "
            + "navigationPurpose* resourceMaintenance?",
        ["S100_SupportFileDiscoveryMetadata"] =
            "fileName revisionStatus editionNumber issueDate? supportFileSpecification? dataType "
            + "otherDataTypeDescription? comment? "
            + "compressionFlag digitalSignatureReference digitalSignatureValue* defaultLocale? "
            + "supportedResource* resourcePurpose?",
        ["S100_CatalogueDiscoveryMetadata"] =
            "fileName purpose? editionNumber scope versionNumber issueDate productSpecification "
            + "digitalSignatureReference "
            + "digitalSignatureValue* compressionFlag defaultLocale? otherLocale*",
    };

    private static readonly Dictionary<string, Slot[]> Slots = Models.ToDictionary(
        model => model.Key,
        model =>
            model
                .Value.Split(' ')
                .Select(word => new Slot(word.TrimEnd('?', '*'), word[^1] is not ('?' or '*'), word[^1] == '*'))
                .ToArray()
    );

    /// <summary>Null for an element whose content is a value, or is of ISO 19115.</summary>
    public static Slot[]? ChildrenOf(string name, string? parent) =>
        name == "identifier" && parent == name ? null : Slots.GetValueOrDefault(name);

    /// <summary>
    /// The form that a value should have; null if it has that form, or if the element takes any value.
    /// </summary>
    public static string? Wanted(string name, string value) =>
        name switch
        {
            "fileName" or "productIdentifier" or "digitalSignatureReference" when value.Length == 0 => "a value",
            "compressionFlag" or "dataProtection" or "copyright" or "notForNavigation" or "replacedData" => OneOf(
                value,
                "true",
                "false"
            ),
            "purpose" => OneOf(value, "newDataset", "newEdition", "update", "reissue", "cancellation", "delta"),
            "revisionStatus" => OneOf(value, "new", "replacement", "deletion"),
            "encodingFormat" => OneOf(value, "ISO/IEC 8211", "GML", "HDF5", "undefined"),
            "compliancyCategory" => OneOf(value, "category1", "category2", "category3", "category4"),
            "scope" => OneOf(value, "featureCatalogue", "portrayalCatalogue", "interoperabilityCatalogue"),
            "editionNumber" or "updateNumber" or "number" when !IsWholeNumber(value) => "a whole number",
            "datasetID" or "referenceID" when !IsMrn(value) => "an MRN, which starts with urn:mrn:",
            "issueDate" or "date" or "metadataDateStamp" when !IsDate(value) => "a date such as 2026-03-01",
            "issueTime" when !IsInstant($"2000-01-01T{value}") => "a time such as 10:00:00Z",
            "dateTime" or "timeInstantBegin" or "timeInstantEnd" when !IsInstant(value) =>
                "a time such as 2026-03-01T10:00:00Z",
            _ => null,
        };

    public static string? OneOf(string value, params string[] allowed) =>
        allowed.Contains(value) ? null : string.Join(" or ", allowed);

    private static bool IsWholeNumber(string value) =>
        value.TrimStart('+') is { Length: > 0 } digits && digits.All(char.IsAsciiDigit);

    private static bool IsMrn(string value) =>
        value.Length > "urn:mrn:".Length && value.StartsWith("urn:mrn:", StringComparison.Ordinal);

    /// <summary>A zone may follow the date.</summary>
    private static bool IsDate(string value) => value.Length >= 10 && IsInstant(value.Insert(10, "T00:00:00"));

    private static bool IsInstant(string value) => Instant().IsMatch(value) && CatalogueReader.Time(value) is not null;

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?(Z|[+-][0-9]{2}:[0-9]{2})?\z")]
    private static partial Regex Instant();

    internal sealed record Slot(string Name, bool IsRequired, bool Repeats);
}
