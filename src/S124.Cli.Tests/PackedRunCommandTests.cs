using S124.Results;

namespace S124.Cli.Tests;

public sealed class PackedRunCommandTests
{
    private const string Tags = "@id:piracy or @id:hours-before-date";

    [TestCase("run --dry-run", "2 resets, 0 restarts, 2 imports and 2 lists")]
    [TestCase("run --dry-run --packed", "1 reset, 0 restarts, 1 import and 2 lists")]
    public void A_dry_run_states_its_counts_and_writes_nothing(string command, string counts)
    {
        using var folder = new ScratchFolder();

        var ran = Tool.RunLine(command, "--tags", Tags, "--out", folder["out"]);

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(ran.Output, Does.Contain(counts));
        Assert.That(folder["out"], Does.Not.Exist);
    }

    [Test]
    public void A_packed_run_states_its_counts_and_gives_each_scenario_a_result()
    {
        using var folder = new ScratchFolder();

        var ran = Tool.RunLine("run --packed", "--tags", Tags, "--out", folder.Path);

        var results = ResultsJson.Read(folder["results.json"]);
        Assert.That($"{ran}", Does.Contain("1 reset"));
        Assert.That(results.Run.Command, Does.EndWith("--packed"));
        Assert.That(results.Scenarios.Select(result => result.Outcome), Is.EqualTo([Outcome.Passed, Outcome.Passed]));
    }
}
