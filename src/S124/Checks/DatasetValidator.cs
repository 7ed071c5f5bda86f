namespace S124.Checks;

/// <summary>Runs the checks of <c>s124 validate</c>. Bad content never throws: it gives a finding.</summary>
public static class DatasetValidator
{
    /// <summary>Checks one dataset by itself.</summary>
    /// <param name="fileName">The name that it has or will have, which is checked too (PS 9.7).</param>
    /// <param name="bytes">The content of the file.</param>
    public static IReadOnlyList<Finding> Validate(string fileName, byte[] bytes)
    {
        ArgumentNullException.ThrowIfNull(bytes);
        return new Validator(new()).Validate([
            InputFile.InMemory(fileName.Replace(Path.DirectorySeparatorChar, '/'), bytes, named: true),
        ]);
    }

    /// <summary>Checks files on disk, each by itself and then together as series.</summary>
    /// <param name="paths">
    /// Datasets, ZIP files, and the <c>CATALOG.XML</c> of exchange sets, which stands for the whole set. No folders.
    /// </param>
    /// <param name="options">Null for the defaults.</param>
    /// <exception cref="IOException">A file cannot be read.</exception>
    /// <exception cref="InvalidDataException">
    /// A text of <see cref="ValidationOptions.Trust"/> holds no certificate.
    /// </exception>
    public static IReadOnlyList<Finding> ValidateFiles(IEnumerable<string> paths, ValidationOptions? options = null)
    {
        List<InputFile> files =
        [
            .. paths.DistinctBy(Path.GetFullPath).Select(path => InputFile.OnDisk(path, named: true)),
        ];
        if (files.Find(file => !File.Exists(file.Path)) is { } absent)
        {
            throw new FileNotFoundException($"{absent.Path} is not a file.", absent.Path);
        }

        var findings = new List<Finding>();
        var count = new Validator(options ?? new()).Validate(files, findings.Add);
        return count.Unreadable is [var reason, ..] ? throw new IOException(reason) : findings;
    }
}
