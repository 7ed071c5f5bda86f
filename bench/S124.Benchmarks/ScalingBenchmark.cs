namespace S124.Benchmarks;

/// <summary>Each command whose input can grow, on a usual input and on ten times as much.</summary>
internal sealed class ScalingBenchmark : IBenchmark
{
    private const int Usual = 200;

    public string Name => "scaling";

    public IEnumerable<Figure> Run(DirectoryInfo scratch) =>
        Times(scratch.CreateSubdirectory("usual"), Usual).Zip(
            Times(scratch.CreateSubdirectory("tenfold"), 10 * Usual),
            (usual, tenfold) => new Figure($"{usual.Command}, against {usual.Seconds:0.00} s", tenfold.Seconds / usual.Seconds, "x", AtMost: 12));

    private static IEnumerable<(string Command, double Seconds)> Times(DirectoryInfo folder, int size)
    {
        var datasets = folder.CreateSubdirectory("datasets");
        new ValidationCorpus().Write(datasets, size);
        File.WriteAllLines(In("many.feature"), [
            "Feature: Many",
            "Scenario Outline: One of many",
            "Given NAVAREA I issues <key>/26 on 1 March",
            "Then <key>/26 is in force",
            "Examples:",
            "| key |",
            .. Enumerable.Range(1, size).Select(number => $"| {number} |")]);
        string[][] commands =
        [
            ["validate", datasets.FullName],
            ["status", datasets.FullName],
            ["audit", datasets.FullName, "--out", In("audit")],
            ["convert", datasets.FullName, "--out", In("converted")],
            ["generate", "--cases", $"{size}", "--seed", "1", "--out", In("corpus")],
            ["fuzz", "--role", "receiver", "--cases", $"{size / 10}", "--seed", "1", "--out", In("fuzz")],
            ["run", "--features", In("many.feature"), "--out", In("run")],
            ["report", In("run/results.json")],
            ["diff", In("run/results.json"), In("run/results.json")],
        ];
        return commands.Select(command => (command[0], ToolRun.Of(command).SecondsIfAtMost(1)));

        string In(string name) => Path.Combine(folder.FullName, name);
    }
}
