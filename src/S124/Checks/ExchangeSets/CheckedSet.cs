using S124.ExchangeSets;
using S124.Gml;
using S124.Model;
using S124.Signatures;
using S124.Xml;

namespace S124.Checks.ExchangeSets;

/// <summary>An exchange set under validation. It may carry other products too, whose entries get only the checks of S-100.</summary>
internal sealed class CheckedSet
{
    private readonly Dictionary<SetFile, byte[]> datasets = [];

    public CheckedSet(ExchangeSet set, TrustStore? trust)
    {
        (Set, Trust) = (set, trust);
        Entries = [.. set.Entries.Select(Open)];
        foreach (var entry in Entries.Where(entry => entry is { IsWarning: true, Content: not null }))
        {
            datasets[entry.File!] = entry.Content!;
        }

        foreach (var file in set.Unlisted.Where(IsNamedAsDataset))
        {
            datasets[file] = file.Bytes;
        }
    }

    public ExchangeSet Set { get; }

    public TrustStore? Trust { get; }

    public IReadOnlyList<CheckedEntry> Entries { get; }

    /// <summary>The entries for S-124 datasets, fileless or not.</summary>
    public IEnumerable<CheckedEntry> Warnings => Entries.Where(entry => entry.IsWarning);

    public IEnumerable<CatalogueEntry> Cancellations =>
        Warnings.Select(entry => entry.Entry).Where(entry => entry.Withdraws);

    /// <summary>The S-124 dataset that a file holds, unpacked; null if it is anything else.</summary>
    public byte[]? DatasetIn(SetFile file) => datasets.GetValueOrDefault(file);

    private static bool IsNamedAsDataset(SetFile file) =>
        file.Name.StartsWith("124", StringComparison.Ordinal)
        && file.Name.EndsWith(".GML", StringComparison.OrdinalIgnoreCase);

    private CheckedEntry Open(CatalogueEntry entry)
    {
        var (file, content) = (Set.FileOf(entry), (byte[]?)null);
        string? packingFault = null;
        try
        {
            content =
                entry.IsEncrypted && file is not null && XmlTree.Parse(file.Bytes).Root is null
                    ? null
                    : Set.ContentOf(entry);
        }
        catch (InvalidDataException error)
        {
            packingFault = error.Message;
        }

        var tree = entry.Kind == EntryKind.Dataset && content is not null ? XmlTree.Parse(content) : null;
        var root = tree?.Root;
        var isWarning =
            entry.Kind == EntryKind.Dataset
            && (entry.ClaimsS124 || CheckedEntry.HeaderOf(root, "productIdentifier") == "S-124");
        return new CheckedEntry(
            Set,
            entry,
            file,
            content,
            packingFault,
            isWarning,
            root,
            isWarning && root is not null ? DatasetReader.Read(tree!).Dataset : null
        );
    }
}

/// <summary>A catalogue entry beside its file.</summary>
/// <param name="Content">The file's bytes, unpacked; null if it is absent, encrypted or cannot be unpacked.</param>
/// <param name="IsWarning">Whether it is for an S-124 dataset, by its own word or by the dataset's.</param>
/// <param name="Root">The dataset's XML, where it is well formed.</param>
internal sealed record CheckedEntry(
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

    public static string? HeaderOf(Element? root, string field) =>
        CatalogueReader.Text(root?.Child("DatasetIdentificationInformation")?.Child(field));

    public string? Field(string name) => CatalogueReader.Text(Source.Child(name));

    /// <summary>Reports on the catalogue, at the line of this field of the entry.</summary>
    public void Report(Findings findings, Check check, string field, string message, string? found, string wanted) =>
        findings.Add(
            check,
            Set.CataloguePath,
            (Source.Child(field) ?? Source).Line,
            message,
            string.IsNullOrEmpty(found) ? "nothing" : found,
            wanted
        );
}
