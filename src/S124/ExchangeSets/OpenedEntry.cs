using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.ExchangeSets;

/// <summary>A catalogue entry together with its file, which is unpacked and read as far as it can be.</summary>
/// <param name="Content">The file's bytes, unpacked; null if it is absent, encrypted or cannot be unpacked.</param>
/// <param name="PackingFault">Why a compressed file cannot be unpacked.</param>
/// <param name="IsWarning">Whether the entry or the dataset's header says that the product is S-124.</param>
/// <param name="Root">The dataset's XML, where it is well formed.</param>
internal sealed record OpenedEntry(
    ExchangeSet Set,
    CatalogueEntry Entry,
    SetFile? File,
    byte[]? Content,
    string? PackingFault,
    bool IsWarning,
    Element? Root,
    Dataset? Dataset
)
{
    public Element Source => Entry.Source!;

    public string Name => Entry.Name;

    /// <summary>Opens each entry of a set, whatever its product.</summary>
    public static List<OpenedEntry> AllOf(ExchangeSet set) => [.. set.Entries.Select(entry => Open(set, entry))];

    public static string? HeaderOf(Element? root, string field) =>
        CatalogueReader.Text(root?.Child("DatasetIdentificationInformation")?.Child(field));

    public string? Field(string name) => CatalogueReader.Text(Source.Child(name));

    private static OpenedEntry Open(ExchangeSet set, CatalogueEntry entry)
    {
        var file = set.FileOf(entry);
        var (content, packingFault) = Unpack(set, entry);
        var isDataset = entry.Kind == EntryKind.Dataset;
        var tree = isDataset && content is not null ? XmlTree.Parse(content) : null;
        var root = tree?.Root;
        var isWarning = isDataset && (entry.ClaimsS124 || HeaderOf(root, "productIdentifier") == "S-124");
        var dataset = isWarning && root is not null ? DatasetReader.Read(tree!).Dataset : null;
        return new OpenedEntry(set, entry, file, content, packingFault, isWarning, root, dataset);
    }

    private static (byte[]? Content, string? Fault) Unpack(ExchangeSet set, CatalogueEntry entry)
    {
        if (set.IsEncrypted(entry))
        {
            return (null, null);
        }

        try
        {
            return (set.ContentOf(entry), null);
        }
        catch (InvalidDataException error)
        {
            return (null, error.Message);
        }
    }
}
