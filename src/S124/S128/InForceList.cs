using S124.ExchangeSets;
using S124.Gml;
using S124.Xml;

namespace S124.S128;

/// <summary>
/// An S-128 catalogue of products, read as a list of the S-124 datasets in force (PS 8.1.3). It names files, and says
/// nothing of their series.
/// </summary>
/// <param name="Name">Its <c>datasetFileIdentifier</c>.</param>
/// <param name="Warnings">Its products that are S-124 datasets, by their names (PS 9.7).</param>
/// <param name="HasOtherProducts">Whether it also lists anything else, such as charts.</param>
internal sealed record InForceList(
    string? Name,
    DateOnly? ReferenceDate,
    int Line,
    IReadOnlyList<ListedFile> Warnings,
    bool HasOtherProducts
)
{
    public const string Product = "S-128";
    public const string NamespaceStart = "http://www.iho.int/S128";

    /// <summary>
    /// The earliest time at which it can have been issued: the start of the latest day that it states. IHO's sample
    /// has a reference date that is years before its products.
    /// </summary>
    public DateTimeOffset? EarliestIssue =>
        Warnings.Select(file => file.Issued).Append(ReferenceDate).Max() is { } day
            ? new DateTimeOffset(day, TimeOnly.MinValue, TimeSpan.Zero)
            : null;

    /// <summary>Whether a file is worth parsing as a list.</summary>
    public static bool MayBe(ReadOnlySpan<byte> bytes) => bytes.IndexOf("iho.int/S128"u8) >= 0;

    /// <summary>Null when the file is not S-128.</summary>
    public static InForceList? Read(XmlTree tree)
    {
        if (tree.Root is not { } root || !root.Namespace.StartsWith(NamespaceStart, StringComparison.Ordinal))
        {
            return null;
        }

        var header = root.Child("DatasetIdentificationInformation");
        var referenceDate = header?.Child("datasetReferenceDate");
        var areWarnings = tree
            .Elements.Where(element => element.Name == "datasetName")
            .Select(name => new ListedFile(
                SetPath.Name(name.Value),
                DateOf(name.Parent?.Child("issueDate")),
                name.Line
            ))
            .ToLookup(file => file.Name.StartsWith("124", StringComparison.Ordinal));
        return new InForceList(
            header?.Child("datasetFileIdentifier")?.Value,
            DateOf(referenceDate),
            (referenceDate ?? root).Line,
            [.. areWarnings[true]],
            HasOtherProducts: areWarnings.Contains(false)
        );
    }

    /// <summary>What is compared of a file's name. A list may give a name in any case, and without its extension.</summary>
    public static string KeyOf(string fileName) => Path.GetFileNameWithoutExtension(fileName).ToUpperInvariant();

    /// <summary>
    /// The listed files of the list's own producer. A distributor's catalogue may hold only a part of a producer's
    /// warnings, so a list speaks for no other producer.
    /// </summary>
    /// <param name="fileName">The name under which the list came.</param>
    public IEnumerable<ListedFile> OwnWarnings(string fileName)
    {
        var producer = SetPath.ProducerCode(fileName) ?? SetPath.ProducerCode(Name ?? "");
        return Warnings.Where(file => producer is not null && SetPath.ProducerCode(file.Name) == producer);
    }

    private static DateOnly? DateOf(Element? element) => element is null ? null : Temporal.Date(element.Value, out _);
}

/// <summary>An S-124 dataset that an S-128 catalogue lists.</summary>
internal sealed record ListedFile(string Name, DateOnly? Issued, int Line)
{
    public string Key => InForceList.KeyOf(Name);
}
