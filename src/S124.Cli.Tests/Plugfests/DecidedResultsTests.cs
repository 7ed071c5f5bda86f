using S124.Results;

namespace S124.Cli.Tests.Plugfests;

[Parallelizable(ParallelScope.All)]
public sealed class DecidedResultsTests
{
    private const string Plan = """
        { "implementations": [{ "name": "Remote", "results": "remote/results.json" }] }
        """;

    [TestCase("in-force", 1, "Fails")]
    [TestCase("ended", 0, "Partial")]
    public void An_entrant_that_is_given_by_its_results_is_judged_by_the_decision(
        string reading,
        int exitCode,
        string verdict
    )
    {
        using var folder = new ScratchFolder();
        Tool.Run("run", "--tags", "@id:open-cancellation-instant", "--out", folder["remote"]);

        var ran = Plugfest(folder, reading);

        Assert.That(ran.ExitCode, Is.EqualTo(exitCode), $"{ran}");
        Assert.That(
            ResultsJson.Read(folder["out/remote/results.json"]).Verdicts[0].Verdict.ToString(),
            Is.EqualTo(verdict)
        );
    }

    [Test]
    public void Results_that_were_made_with_the_contrary_decision_are_not_taken()
    {
        using var folder = new ScratchFolder();
        Tool.Run(
            "run",
            "--tags",
            "@id:open-cancellation-instant",
            "--decide",
            "cancellation-instant=ended",
            "--out",
            folder["remote"]
        );

        var ran = Plugfest(folder, "in-force");

        Assert.That(ran.ExitCode, Is.Not.Zero);
        Assert.That(ran.Output, Does.Contain("was run with --decide cancellation-instant=ended"));
    }

    private static Ran Plugfest(ScratchFolder folder, string reading) =>
        Tool.Run(
            "plugfest",
            folder.Write("plan.json", Plan),
            "--decide",
            $"cancellation-instant={reading}",
            "--out",
            folder["out"]
        );
}
