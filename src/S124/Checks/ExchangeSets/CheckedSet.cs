using S124.ExchangeSets;
using S124.S128;
using S124.Signatures;
using S124.Xml;

namespace S124.Checks.ExchangeSets;

/// <summary>
/// An exchange set under validation. It may carry other products too, whose entries get only the checks of S-100.
/// </summary>
internal sealed class CheckedSet
{
    private readonly Dictionary<SetFile, byte[]> datasets = [];

    public CheckedSet(ExchangeSet set, TrustStore? trust)
    {
        Set = set;
        Trust = trust;
        Entries = OpenedEntry.AllOf(set);
        foreach (var entry in Entries.Where(entry => entry is { IsWarning: true, Content: not null }))
        {
            datasets[entry.File!] = entry.Content!;
        }

        foreach (var entry in Entries.Where(IsInForceList))
        {
            datasets[entry.File!] = entry.Content!;
        }

        foreach (var (entry, content) in set.Misfiled())
        {
            Misfiled.Add(entry);
            datasets[set.FileOf(entry)!] = content;
        }

        foreach (var file in set.Unlisted.Where(IsNamedAsDataset))
        {
            datasets[file] = file.Bytes;
        }
    }

    public ExchangeSet Set { get; }

    public TrustStore? Trust { get; }

    public IReadOnlyList<OpenedEntry> Entries { get; }

    /// <summary>The entries that list an S-124 dataset as something else.</summary>
    public HashSet<CatalogueEntry> Misfiled { get; } = [];

    /// <summary>The entries for S-124 datasets, fileless or not.</summary>
    public IEnumerable<OpenedEntry> Warnings => Entries.Where(entry => entry.IsWarning);

    public IEnumerable<CatalogueEntry> Cancellations =>
        Warnings.Select(entry => entry.Entry).Where(entry => entry.Withdraws);

    /// <summary>The S-124 dataset or S-128 list that a file holds, unpacked; null if it is anything else.</summary>
    public byte[]? DatasetIn(SetFile file) => datasets.GetValueOrDefault(file);

    private static bool IsInForceList(OpenedEntry entry) =>
        entry is { IsWarning: false, Content: { } content }
        && InForceList.MayBe(content)
        && InForceList.Read(XmlTree.Parse(content)) is { Warnings.Count: > 0 };

    private static bool IsNamedAsDataset(SetFile file) =>
        file.Name.StartsWith("124", StringComparison.Ordinal)
        && file.Name.EndsWith(".GML", StringComparison.OrdinalIgnoreCase);
}
