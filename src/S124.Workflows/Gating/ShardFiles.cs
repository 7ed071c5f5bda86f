using S124.Results;

namespace S124.Workflows.Gating;

/// <summary>Finds and reads the results of the shards that are to be merged.</summary>
internal static class ShardFiles
{
    /// <param name="paths">Results files, or folders with results files below them.</param>
    /// <param name="output">The folder that the merged results will be written to.</param>
    public static List<(string Path, RunResults Results)> Read(IEnumerable<string> paths, string output) =>
        [.. paths.SelectMany(path => Directory.Exists(path) ? Below(path, output) : [Load(path)])];

    /// <exception cref="UsageException">The merged results would be written over one of the shards.</exception>
    public static void RefuseOverwriting(IEnumerable<(string Path, RunResults Results)> shards, string output)
    {
        var target = Target(output);
        if (shards.Any(shard => Path.GetFullPath(shard.Path) == target))
        {
            throw new UsageException($"The merged results would replace the shard {target}. Give another --out.");
        }
    }

    private static string Target(string output) => Path.GetFullPath(Path.Combine(output, OutputFolder.ResultsFile));

    private static (string Path, RunResults Results) Load(string path) => (path, ResultsJson.Read(path));

    private static List<(string Path, RunResults Results)> Below(string folder, string output)
    {
        var files = Directory.GetFiles(folder, OutputFolder.ResultsFile, SearchOption.AllDirectories);
        var shards = files.Order(StringComparer.Ordinal).Select(Load).Where(file => !IsEarlierMerge(file)).ToList();
        if (shards.Count == 0)
        {
            throw new UsageException($"There is no {OutputFolder.ResultsFile} of a shard below {folder}.");
        }

        return shards;

        bool IsEarlierMerge((string Path, RunResults Results) file) =>
            file.Results.Run.Shard is null && Path.GetFullPath(file.Path) == Target(output);
    }
}
