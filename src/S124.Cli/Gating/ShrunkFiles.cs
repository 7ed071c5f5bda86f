using S124.Cli.Output;
using S124.Conformance.Running;
using S124.Results;
using S124.Workflows;

namespace S124.Cli.Gating;

/// <summary>The feature files that a campaign writes beside its results. A merge takes them along, so that its own folder replays.</summary>
internal static class ShrunkFiles
{
    private const int MostMebibytes = 64;

    /// <summary>Copies the files of each scenario that the merge kept, and points its replay at the copy. One whose file is gone stays as it is.</summary>
    public static RunResults Gather(
        RunResults merged,
        IReadOnlyList<(string Path, RunResults Results)> shards,
        string folder
    )
    {
        if (merged.Run.Fuzzed is null)
        {
            return merged;
        }

        var files = new List<(string Name, byte[] Bytes)>();
        List<ScenarioResult> scenarios = [.. merged.Scenarios.Select(Moved)];
        new OutputFolder(folder).Write(files);
        return merged with { Scenarios = scenarios };

        ScenarioResult Moved(ScenarioResult scenario)
        {
            var shard = shards.First(shard =>
                shard.Results.Scenarios.Contains(scenario, ReferenceEqualityComparer.Instance)
            );
            var (source, name) = (Path.GetDirectoryName(Path.GetFullPath(shard.Path))!, $"{scenario.Id}.feature");

            // An id that a campaign did not make could name a file outside the shard.
            if (
                scenario.Id is ""
                || !scenario.Id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
                || !File.Exists(Path.Join(source, name))
            )
            {
                return scenario;
            }

            string[] data = Directory.Exists(Path.Join(source, scenario.Id))
                ? Directory.GetFiles(Path.Join(source, scenario.Id), "*", SearchOption.AllDirectories)
                : [];
            files.AddRange(
                data.Append(Path.Join(source, name))
                    .Select(path =>
                        (
                            Path.GetRelativePath(source, path),
                            File.ReadAllBytes(UserFile.Within(path, MostMebibytes, "a file of a shrunk case"))
                        )
                    )
            );
            var copy = Path.Join(folder, name);
            return scenario with
            {
                File = copy,
                Replay = scenario.Replay.Replace(Flag(scenario.File), Flag(copy), StringComparison.Ordinal),
            };
        }
    }

    private static string Flag(string feature) => ShellCommand.Join(["--features", feature]);
}
