using S124.Checks;
using S124.ExchangeSets;
using S124.Gml;

namespace S124.Conformance.Roles.Producers;

/// <summary>Files that a producer has issued, and the datasets that can be read from them.</summary>
internal sealed class ProducerOutput(InputSets inputs)
{
    public IReadOnlyList<ExchangeSet> Sets => inputs.Sets;

    public IReadOnlyList<SetFile> Files { get; } =
    [.. inputs.Sets.SelectMany(set => set.Files).Concat(inputs.Loose).DistinctBy(file => file.Path)];

    /// <summary>
    /// Every dataset that can be read, even if its signature is wrong or its catalogue does not list it. The validator
    /// reports those faults.
    /// </summary>
    public IReadOnlyList<IssuedFile> Datasets { get; } =
    [
        .. inputs
            .Sets.SelectMany(set =>
                set.Files.Except([set.CatalogueFile, set.SignatureFile]).Select(file => Read(file!, set))
            )
            .Concat(inputs.Loose.Select(file => Read(file, set: null)))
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

    /// <summary>
    /// The files for the validator. Bare datasets are marked as named, or it would skip those with unusual file names.
    /// </summary>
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
