using S124.Gml;

namespace S124.Benchmarks;

/// <summary>Each command whose input can grow, on a usual input and on ten times as much.</summary>
internal sealed class ScalingBenchmark : IBenchmark
{
    private const int Usual = 200;

    /// <summary>Without it, <c>impact</c> is left out.</summary>
    private const string Catalogue = "../shared/iho/catalogues/124_FC_2.0.0.xml";

    public string Name => "scaling";

    public IEnumerable<Figure> Run(DirectoryInfo scratch) =>
        Times(scratch.CreateSubdirectory("usual"), Usual)
            .Zip(Times(scratch.CreateSubdirectory("tenfold"), 10 * Usual), (usual, tenfold) =>
                new Figure(
                    $"{usual.Command}, against {usual.Seconds:0.00} s",
                    tenfold.Seconds / usual.Seconds,
                    "x",
                    AtMost: 12
                )
            );

    private static IEnumerable<(string Command, double Seconds)> Times(DirectoryInfo folder, int size)
    {
        var datasets = folder.CreateSubdirectory("datasets");
        new ValidationCorpus().Write(datasets, size);
        File.WriteAllLines(
            In("many.feature"),
            [
                "Feature: Many",
                "Scenario Outline: One of many",
                "Given NAVAREA I issues <key>/26 on 1 March",
                "Then <key>/26 is in force",
                "Examples:",
                "| key |",
                .. Enumerable.Range(1, size).Select(number => $"| {number} |"),
            ]
        );
        var one = DatasetReader.Read(File.ReadAllBytes(datasets.GetFiles("124XX00A1.GML").Single().FullName)).Dataset!;
        File.WriteAllBytes(
            In("124XX00A1.GML"),
            DatasetWriter.Write(one with { Parts = [.. Enumerable.Repeat(one.Parts[0], size)] })
        );
        var entrants = Enumerable
            .Range(1, 3)
            .Select(number => $$"""{ "name": "ECDIS {{number}}", "results": "run/results.json" }""");
        File.WriteAllText(In("plugfest.json"), $$"""{ "implementations": [{{string.Join(',', entrants)}}] }""");
        foreach (var shard in (int[])[1, 2])
        {
            ToolRun
                .Of(["run", "--features", In("many.feature"), "--shard", $"{shard}/2", "--out", In($"shards/{shard}")])
                .SecondsIfAtMost(0);
        }

        List<string[]> commands =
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
            ["requirements", "--results", In("run/results.json")],
            ["merge", In("shards"), "--out", In("merged")],
            ["plugfest", In("plugfest.json"), "--out", In("plugfest")],
            ["export", "--features", In("many.feature"), "--out", In("kit")],
            ["show", In("124XX00A1.GML")],
        ];
        if (File.Exists(Catalogue))
        {
            commands.Add(["impact", Catalogue, Catalogue, "--corpus", datasets.FullName]);
        }

        (string Name, string Path)[] archives =
        [
            ("sets with findings", AuditShapes.SetsWithFindings(folder.CreateSubdirectory("sets"), one, 4 * size)),
            (
                "one dataset that cancels all",
                AuditShapes.OneCancelsAll(folder.CreateSubdirectory("all"), one, 4 * size)
            ),
        ];
        var audits = archives.Select(archive =>
            ($"audit of {archive.Name}", ToolRun.Of(["audit", archive.Path, "--out", In("audit")]).SecondsIfAtMost(1))
        );
        var manyParts = TextShapes.PartsWithPositions(folder.CreateSubdirectory("parts"), one, count: 7 * size);
        return commands
            .Select(command => (command[0], ToolRun.Of(command).SecondsIfAtMost(1)))
            .Concat(audits)
            .Append(
                (
                    "validate of parts with a position in each text",
                    ToolRun.Of(["validate", manyParts]).SecondsIfAtMost(1)
                )
            );

        string In(string name) => Path.Combine(folder.FullName, name);
    }
}
