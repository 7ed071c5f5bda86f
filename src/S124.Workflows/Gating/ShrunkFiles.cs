using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.Gating;

/// <summary>
/// The feature files and datasets that a fuzz campaign writes beside its results. A merge copies them, so that its
/// failures can be replayed without the shards.
/// </summary>
internal static class ShrunkFiles
{
    private const int MostMebibytes = 64;

    /// <summary>
    /// Copies the files of each scenario that the merge kept, and points the scenario's replay command at the copy.
    /// A scenario whose feature file is gone is left as it is.
    /// </summary>
    public static RunResults Gather(
        RunResults merged,
        IReadOnlyList<(string Path, RunResults Results)> shards,
        OutputFolder folder
    )
    {
        if (merged.Run.Fuzzed is null)
        {
            return merged;
        }

        List<(string Name, byte[] Bytes)> files = [];
        List<ScenarioResult> scenarios = [];
        foreach (var scenario in merged.Scenarios)
        {
            var own = FilesOf(scenario, FolderOf(scenario, shards));
            files.AddRange(own);
            scenarios.Add(own.Count == 0 ? scenario : ReplayedFrom(folder, scenario));
        }

        folder.Write(files);
        return merged with { Scenarios = scenarios };
    }

    private static string FolderOf(ScenarioResult scenario, IEnumerable<(string Path, RunResults Results)> shards)
    {
        var sameObject = ReferenceEqualityComparer.Instance;
        var shard = shards.First(shard => shard.Results.Scenarios.Contains(scenario, sameObject));
        return Path.GetDirectoryName(Path.GetFullPath(shard.Path))!;
    }

    private static List<(string Name, byte[] Bytes)> FilesOf(ScenarioResult scenario, string source)
    {
        // An id that a campaign did not make could name a file outside the shard's folder.
        var isPlainId = scenario.Id.Length > 0 && scenario.Id.All(IsPlain);
        var feature = Path.Join(source, FeatureName(scenario));
        if (!isPlainId || !File.Exists(feature))
        {
            return [];
        }

        var dataFolder = Path.Join(source, scenario.Id);
        var data = Directory.Exists(dataFolder) ? Directory.GetFiles(dataFolder, "*", SearchOption.AllDirectories) : [];
        return [.. data.Append(feature).Select(path => (Path.GetRelativePath(source, path), Content(path)))];
    }

    private static ScenarioResult ReplayedFrom(OutputFolder folder, ScenarioResult scenario)
    {
        var copy = Path.Join(folder.GivenPath, FeatureName(scenario));
        var replay = scenario.Replay.Replace(FeaturesFlag(scenario.File), FeaturesFlag(copy), StringComparison.Ordinal);
        return scenario with { File = copy, Replay = replay };
    }

    private static bool IsPlain(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '-';

    private static string FeatureName(ScenarioResult scenario) => $"{scenario.Id}.feature";

    private static string FeaturesFlag(string feature) => ShellCommand.Join(["--features", feature]);

    private static byte[] Content(string path) =>
        File.ReadAllBytes(UserFile.Within(path, MostMebibytes, "a file of a shrunk case"));
}
