using S124.Inputs;

namespace S124.Checks;

/// <summary>
/// All the files of one validation. Its inspectors run first, on one thread, and may change which files are then taken
/// as datasets.
/// </summary>
internal sealed class ValidatedInput(IReadOnlyList<InputFile> files, ValidationOptions options)
{
    private readonly HashSet<InputFile> claimed = [];
    private readonly List<InputFile> added = [];

    /// <summary>Every file, whatever its extension.</summary>
    public IReadOnlyList<InputFile> Files { get; } = files;

    public ValidationOptions Options { get; } = options;

    /// <summary>
    /// The names of the dataset files that a catalogue cancels without a file (PS 9.3), which the checks of a series
    /// allow for.
    /// </summary>
    public HashSet<string> CancelledFileNames { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>What the inspectors came upon and could not use, such as a picture in a ZIP file.</summary>
    public List<LeftOutInput> LeftOut { get; } = [];

    /// <summary>The files that nothing checks.</summary>
    public IEnumerable<InputFile> Unused => Files.Where(file => !file.LooksLikeDataset && !claimed.Contains(file));

    /// <summary>The paths of the datasets that lie in exchange sets, whose checks say who vouches for them.</summary>
    public HashSet<string> InSets { get; } = [];

    public int ClaimedCount => claimed.Count;

    public IEnumerable<InputFile> Datasets =>
        Files.Concat(added).Where(file => file.LooksLikeDataset && !claimed.Contains(file));

    /// <summary>
    /// Says that a file is not a dataset, and that the caller has checked it: a catalogue, a support file, an archive.
    /// </summary>
    public void Claim(InputFile file) => claimed.Add(file);

    public bool IsClaimed(InputFile file) => claimed.Contains(file);

    /// <summary>Adds a dataset that lies inside another file.</summary>
    public void Add(InputFile dataset) => added.Add(dataset);
}
