using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace S124.Cli.Tests.Fuzzing;

[Parallelizable(ParallelScope.All)]
public sealed class FuzzCommandTests
{
    [Test]
    public void A_failure_is_written_as_a_feature_that_run_replays()
    {
        using var folder = new ScratchFolder();

        var fuzzed = Tool.RunLine(
            "fuzz --fault ignores-cancellations --role receiver --seed 1 --cases 10",
            "--out",
            folder["found"]
        );
        var replayed = Tool.RunLine(
            "run --fault ignores-cancellations",
            "--features",
            folder["found"],
            "--out",
            folder["replayed"]
        );

        Assert.That(fuzzed.ExitCode, Is.EqualTo(1), $"{fuzzed}\n{replayed}");
        Assert.That(replayed.ExitCode, Is.EqualTo(1), $"{fuzzed}\n{replayed}");
        Assert.That(fuzzed.Output, Does.Contain("PS 9.3").And.Contain("fuzz-1-receiver-cancelled-by-dataset.feature"));
        Assert.That(
            (int)JsonNode.Parse(File.ReadAllText(folder["found/results.json"]))!["run"]!["fuzzed"]![0]!["cases"]!,
            Is.EqualTo(10)
        );
    }

    [Test]
    public void The_folder_of_merged_shards_replays_without_them()
    {
        using var folder = new ScratchFolder();
        string[] fault = ["--fault", "reader-swaps-axes"];
        string[] campaign = [.. "fuzz --role reader --seed 1 --cases 8".Split(' '), .. fault];
        Tool.Run([.. campaign, "--shard", "1/2", "--out", folder["shards/1"]]);
        Tool.Run([.. campaign, "--shard", "2/2", "--out", folder["shards/2"]]);

        var merged = Tool.Run("merge", folder["shards"], "--out", folder["merged"]);
        Directory.Delete(folder["shards"], recursive: true);
        var replayed = Tool.Run(["run", .. fault, "--features", folder["merged"], "--out", folder["replayed"]]);

        Assert.That(merged.ExitCode, Is.EqualTo(1), $"{merged}\n{replayed}");
        Assert.That(replayed.ExitCode, Is.EqualTo(1), $"{merged}\n{replayed}");
        Assert.That(
            merged.Output,
            Does.Match("reader +8 cases")
                .And.Match(@"--features .*merged.fuzz-1-reader-\S+\.feature")
                .And.Not.Contain("shards")
        );
    }

    [TestCase("fuzz --cases 0", "--cases")]
    [TestCase("fuzz --seed 99999999999999999999", "--seed needs a whole number")]
    [TestCase("generate --invalid 50%", "--invalid needs a whole number from 0 to 100")]
    [TestCase("selfcheck --cases many", "--cases needs a whole number")]
    [TestCase("selfcheck --seed 2", "--cases")]
    [TestCase("fuzz --duration soon", "--duration")]
    [TestCase("fuzz --shard 1/2", "--seed")]
    [TestCase("fuzz --role pilot", "pilot")]
    [TestCase("generate --invalid 101", "--invalid")]
    [TestCase("selfcheck --only nothing", "nothing")]
    public void Bad_usage_is_refused_in_one_line(string arguments, string named)
    {
        var ran = Tool.Run(arguments.Split(' '));

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That(ran.Error.Count(letter => letter == '\n'), Is.EqualTo(1));
        Assert.That(ran.Error, Does.Contain(named));
    }

    [Test]
    public void A_corpus_is_the_same_each_time_and_is_never_mixed_with_another()
    {
        using var folder = new ScratchFolder();

        var first = Generate(folder["a"]);
        Generate(folder["b"]);
        var again = Generate(folder["a"]);

        Assert.That(first.Output, Does.Contain("10 valid and 10 invalid"), $"{first}");
        Assert.That(again.ExitCode, Is.EqualTo(2));
        Assert.That(
            File.ReadAllText(folder["b/manifest.json"]),
            Is.EqualTo(File.ReadAllText(folder["a/manifest.json"]))
        );
        foreach (var entry in JsonNode.Parse(File.ReadAllText(folder["a/manifest.json"]))!["cases"]!.AsArray())
        {
            Assert.That(
                Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(folder[$"b/{entry!["path"]}"]))),
                Is.EqualTo($"{entry["sha256"]}")
            );
        }
    }

    [Test]
    [Category("Slow")]
    public void Selfcheck_names_the_scenarios_that_catch_a_fault()
    {
        var ran = Tool.Run("selfcheck", "--only", "contains-is-covers", "--cases", "200");

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(
            ran.Output,
            Does.Match(@"ok  contains-is-covers \(geometry, .*\): \S+.*; fuzzing finds it in case \d+")
        );
    }

    private static Ran Generate(string folder) => Tool.RunLine("generate --cases 20 --out", folder);
}
