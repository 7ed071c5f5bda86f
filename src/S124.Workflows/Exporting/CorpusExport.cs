using S124.Workflows.Fuzzing.Datasets;

namespace S124.Workflows.Exporting;

/// <summary>Writes a generated corpus into a folder.</summary>
/// <param name="InvalidPercent">The share of the datasets that have one fault.</param>
/// <param name="IsWeather">Whether the datasets are of S-412.</param>
internal sealed record CorpusExport(long Seed, long Cases, int InvalidPercent, bool IsWeather)
{
    private static readonly string[] NamesInACorpus = [Corpus.Manifest, "valid", "invalid", "content"];

    /// <summary>The manifest gets its name last, so a corpus that has a manifest is whole.</summary>
    /// <param name="progress">Told how many datasets are written.</param>
    /// <returns>The path of the manifest, and how many datasets are invalid.</returns>
    public (string Manifest, long Invalid) WriteTo(OutputFolder folder, Action<long> progress)
    {
        var taken = NamesInACorpus.Select(name => Path.Combine(folder.GivenPath, name)).FirstOrDefault(Path.Exists);
        if (taken is not null)
        {
            throw new UsageException(
                $"{taken} exists. Remove it or choose another --out, so that two corpora are not mixed."
            );
        }

        var invalid = 0L;
        var written = 0L;
        var counting = new Lock();
        var manifest = folder.Write(Corpus.Manifest, Fill);
        return (manifest, invalid);

        void Fill(Stream stream) =>
            invalid = Corpus.Write(Seed, Cases, InvalidPercent, stream, weather: IsWeather, save: file =>
                Save(file.Path, file.Bytes)
            );

        void Save(string path, byte[] bytes)
        {
            folder.Write(path, bytes);
            var isDataset = !path.EndsWith(".json", StringComparison.Ordinal);
            if (isDataset)
            {
                lock (counting)
                {
                    progress(++written);
                }
            }
        }
    }
}
