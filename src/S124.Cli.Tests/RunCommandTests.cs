using S124.Results;

namespace S124.Cli.Tests;

[Parallelizable(ParallelScope.All)]
public sealed class RunCommandTests
{
    [Test]
    public void A_faulty_receiver_fails_with_its_clause_and_a_command_that_replays_it()
    {
        using var folder = new ScratchFolder();

        var ran = Tool.RunLine(
            "run --fault ignores-cancellation-date",
            "--tags",
            "@id:just-after-date or @id:new-dataset",
            "--out",
            folder.Path
        );

        Assert.That(ran.ExitCode, Is.EqualTo(1), $"{ran}");
        Assert.That(
            ran.Output,
            Does.Contain("FAILED PS 9.3: shows a dead warning (4 scenarios)")
                .And.Contain($"Report: {folder["index.html"]}")
        );
        Assert.That(ran.Output, Does.StartWith("S124Conformance reference (fault: ignores-cancellation-date) "));
        var failed = ResultsJson
            .Read(folder["results.json"])
            .Scenarios.First(scenario => scenario.Outcome == Outcome.Failed);
        Assert.That(
            failed.Replay,
            Is.EqualTo("s124 run --fault ignores-cancellation-date --tags '@id:just-after-date/noon'")
        );

        var replay = Tool.Run([
            .. failed.Replay.Split(' ').Skip(1).Select(word => word.Trim('\'')),
            "--out",
            folder["replay"],
        ]);

        Assert.That(replay.ExitCode, Is.EqualTo(1));
        Assert.That(ResultsJson.Read(folder["replay/results.json"]).Scenarios.Single().Id, Is.EqualTo(failed.Id));
    }

    [TestCase(0)]
    [TestCase(1, "--require", "lifecycle")]
    public void A_filtered_run_is_partial_which_fails_only_a_required_profile(int exitCode, params string[] more)
    {
        using var folder = new ScratchFolder();

        var ran = Tool.Run(["run", "--tags", "@id:new-dataset", "--out", folder.Path, .. more]);

        Assert.That(ran.ExitCode, Is.EqualTo(exitCode), $"{ran}");
        Assert.That(
            ResultsJson.Read(folder["results.json"]).Verdicts.Select(verdict => verdict.Verdict),
            Is.All.EqualTo(Verdict.Partial)
        );
    }

    [TestCase("There is no role 'pilot'", "--role", "pilot")]
    [TestCase("There is no profile 'gold'", "--require", "gold")]
    [TestCase("No scenario fits", "--tags", "@nothing")]
    [TestCase("expected a tag", "--tags", "open")]
    [TestCase("nowhere: there is no such file", "--features", "nowhere")]
    [TestCase("--jobs needs", "--jobs", "0")]
    [TestCase("no valid hello", "--stdio", "echo hello")]
    [TestCase("'--frobnicate'", "--frobnicate")]
    public void A_run_that_cannot_be_made_exits_with_2_and_says_why(string cause, params string[] arguments)
    {
        using var folder = new ScratchFolder();

        var ran = Tool.Run(["run", "--out", folder.Path, .. arguments]);

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That(ran.Error, Does.Contain(cause).And.Not.Contain("   at "));
    }

    [Test]
    public void Sets_from_the_IHO_run_from_disk_through_the_Python_example()
    {
        using var folder = new ScratchFolder();
        var sets = Repository.Shared("iho/exchange-sets");
        var feature = folder.Write(
            "iho.feature",
            $"""
            Feature: IHO's test data
              Scenario: Seven warnings
                When the ship receives the files "{sets}/S124NAVWARNSelection" on 3 June
                And the ship receives the files "{sets}/S124NewNAVWARN" on 3 June
                Then only NAVAREA I 61/26, WZ 296/26, 298/26, 337/26, 343/26, 348/26 and 349/26 are in force
            """
        );

        var ran = Tool.Run(
            "run",
            "--stdio",
            $"\"{Prerequisite.Python()}\" examples/python-receiver/adapter.py",
            "--features",
            feature,
            "--out",
            folder.Path
        );

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        var scenario = ResultsJson.Read(folder["results.json"]).Scenarios.Single();
        Assert.That(scenario.Outcome, Is.EqualTo(Outcome.Passed));
        Assert.That(scenario.Steps.Sum(step => step.Sent?.Count ?? 0), Is.EqualTo(7));
    }
}
