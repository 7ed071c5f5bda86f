using S124.Results;

namespace S124.Cli.Tests;

internal sealed class ArchiveCommandTests
{
    private static readonly string Example = Repository.Path("examples/broadcasts");

    [Test]
    public void The_reference_passes_the_example_as_the_manual_shows()
    {
        using var folder = new ScratchFolder();

        var ran = Tool.Run("run", "--archive", Example, "--seed", "1", "--require", "archive", "--out", folder.Path);

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(ran.Output, Does.Contain("archive  conforms  2 passed"));
        var manual = File.ReadAllText(Repository.Path("docs/archives.md"));
        Assert.That(manual, Does.Contain(ran.Output.Split('\n')[0].TrimEnd()));
    }

    [Test]
    public void A_failure_is_shrunk_to_a_feature_that_fails_again_and_that_the_reference_passes()
    {
        using var folder = new ScratchFolder();
        string[] faulty = ["--fault", "ignores-cancellation-date"];

        var ran = Tool.Run(["run", "--archive", Example, .. faulty, "--out", folder["first"]]);

        Assert.That(ran.ExitCode, Is.EqualTo(1), $"{ran}");
        var feature = Directory.GetFiles(folder["first"], "*.feature").Single();
        Assert.That(File.ReadLines(feature).Count(line => line.Contains("receives the file")), Is.InRange(1, 2));
        var again = Tool.Run(["run", "--features", feature, .. faulty, "--out", folder["again"]]);
        var right = Tool.Run("run", "--features", feature, "--out", folder["right"]);
        Assert.That((again.ExitCode, right.ExitCode), Is.EqualTo((1, 0)), $"{again}{right}");
    }

    [Test]
    public void An_unreadable_file_among_datasets_is_named_and_keeps_the_verdict_partial()
    {
        using var folder = new ScratchFolder();
        Tool.Run("convert", Example, "--out", folder["archive"]);
        folder.Write("archive/cut.gml", "<Dataset");

        var ran = Tool.Run("run", "--archive", folder["archive"], "--require", "archive", "--out", folder["report"]);

        Assert.That(ran.ExitCode, Is.EqualTo(1), $"{ran}");
        Assert.That(ran.Error, Does.Contain("cut.gml"));
        Assert.That(ran.Output, Does.Contain("26 datasets").And.Contain("archive  partial"));
    }

    [TestCase("--seed 1", "--seed needs --archive")]
    [TestCase("--archive no-such-folder", "no-such-folder")]
    [TestCase("--archive examples/routes", "No S-124 dataset or broadcast warning")]
    [TestCase("--archive examples/broadcasts --role reader", "cannot be used together")]
    public void A_wrong_command_is_refused(string flags, string cause)
    {
        var ran = Tool.RunLine($"run {flags}");

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That(ran.Error, Does.Contain(cause));
    }

    [Test]
    [Category("Slow")]
    public void The_reference_passes_a_real_year_and_its_results_are_small()
    {
        using var folder = new ScratchFolder();
        var year = Repository.Shared("field/nga/hydroarc-2023.xml");

        var ran = Tool.Run("run", "--archive", year, "--seed", "1", "--require", "archive", "--out", folder.Path);

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(new FileInfo(folder["results.json"]).Length, Is.LessThan(200_000));
        var lists = ResultsJson.Read(folder["results.json"]).Scenarios.Select(each => each.Assertions.Count);
        Assert.That(lists, Has.Exactly(2).GreaterThanOrEqualTo(52));
    }
}
