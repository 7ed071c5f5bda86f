namespace S124.Cli.Tests.Surroundings;

/// <summary>The limits of docs/limits.md on the files that commands and flags name.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class UserFileLimitTests
{
    [TestCase("validate FILE --feature-catalogue FILE", "large.xml", 32)]
    [TestCase("verify FILE", "declaration.html", 32)]
    [TestCase("run --out OUT --features FILE", "large.feature", 16)]
    [TestCase("run --out OUT --answers FILE", "answers.csv", 16)]
    [TestCase("run --out OUT --features STEP", "large.gml", 64)]
    [TestCase("doctor --http https://127.0.0.1:1/ --ca FILE", "roots.pem", 1)]
    [TestCase("plugfest FILE --out OUT", "plugfest.json", 1)]
    [TestCase("report FILE", "results.json", 1000)]
    [TestCase("run --out OUT --baseline FILE", "known.txt", 1000)]
    public void A_file_past_its_limit_is_refused_by_name(string line, string name, int mebibytes)
    {
        using var folder = new ScratchFolder();
        using (var sparse = File.Create(folder[name]))
        {
            sparse.SetLength(((long)mebibytes << 20) + 1);
        }

        var step = folder.Write(
            "step.feature",
            $"@reader\nFeature: Large\nScenario: Large\nWhen the reader is given \"{name}\"\n"
        );

        var ran = Tool.Run(
            line.Split(' ')
                .Select(word =>
                    word switch
                    {
                        "FILE" => folder[name],
                        "OUT" => folder["out"],
                        "STEP" => step,
                        _ => word,
                    }
                )
        );

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That($"{ran}", Does.Contain($"{name}: ").And.Contain($"may have up to {mebibytes} MiB."));
    }
}
