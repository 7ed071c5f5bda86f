using S124.Checks;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Roles.Producers;

/// <summary>Files that a producer has issued, and the datasets that can be read from them.</summary>
internal sealed class ProducerOutput(InputSets consignment)
{
    public IReadOnlyList<ExchangeSet> Sets => consignment.Sets;

    public IReadOnlyList<SetFile> Files { get; } =
    [.. consignment.Sets.SelectMany(set => set.Files).Concat(consignment.Loose).DistinctBy(file => file.Path)];

    /// <summary>Whatever their signatures say, which is the validator's concern. A file that its catalogue does not list counts too.</summary>
    public IReadOnlyList<IssuedFile> Datasets { get; } =
    [
        .. consignment
            .Sets.SelectMany(set =>
                set.Files.Except([set.CatalogueFile, set.SignatureFile]).Select(file => Read(file!, set))
            )
            .Concat(consignment.Loose.Select(file => Read(file, set: null)))
            .OfType<IssuedFile>()
            .DistinctBy(issued => issued.File.Path),
    ];

    /// <summary>The entries that cancel a dataset and bring no file (PS 9.3).</summary>
    public IEnumerable<CatalogueEntry> Fileless =>
        Sets.SelectMany(set =>
            set.Entries.Where(entry =>
                entry is { Kind: EntryKind.Dataset, Withdraws: true } && set.FileOf(entry) is null
            )
        );

    /// <summary>For the validator, which would pass over a bare dataset whose name does not look like one.</summary>
    public IEnumerable<InputFile> Inputs
    {
        get
        {
            var bare = Datasets.Where(issued => issued.Set is null).Select(issued => issued.File.Path).ToHashSet();
            return Files.Select(file => InputFile.InMemory(file.Path, file.Bytes, named: bare.Contains(file.Path)));
        }
    }

    private static IssuedFile? Read(SetFile file, ExchangeSet? set)
    {
        try
        {
            var packed = Zip.Is(file.Bytes) ? set?.Entries.FirstOrDefault(entry => set.FileOf(entry) == file) : null;
            var read = DatasetReader.Read(packed is null ? file.Bytes : set!.ContentOf(packed)!);
            return read.Dataset is { } dataset ? new IssuedFile(file, dataset, read.Edition, set) : null;
        }
        catch (InvalidDataException)
        {
            // The validator reports a file that cannot be unpacked.
            return null;
        }
    }
}

/// <summary>A dataset as it was issued.</summary>
/// <param name="Set">Null where it came bare.</param>
internal sealed record IssuedFile(SetFile File, Dataset Dataset, Edition? Edition, ExchangeSet? Set)
{
    public WarningId Id => Dataset.Id;

    public DateTimeOffset Published => Dataset.Preamble.PublicationTime;

    public bool IsBulletin => Dataset.References.Any(references => references.Category == ReferenceCategory.InForce);

    public bool NoMessageOnHand =>
        Dataset.References.Any(references =>
            references is { Category: ReferenceCategory.InForce, NoMessageOnHand: true }
        );

    public IEnumerable<WarningId> Named(ReferenceCategory category) =>
        Dataset
            .References.Where(references => references.Category == category)
            .SelectMany(references => references.Warnings);
}
