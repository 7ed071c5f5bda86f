using System.Diagnostics;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;
using S124.Workflows.Resuming;

namespace S124.Cli.Tests.Surroundings;

/// <summary>The adapter cuts the run at a known request, as its file <c>cut</c> tells it to.</summary>
[Parallelizable(ParallelScope.All), Platform(Exclude = "Win", Reason = "The signals are POSIX.")]
internal sealed class ResumeTests
{
    private const string JournalPath = $"out/{Journal.FileName}";

    private const string Script = """
        import os, pathlib, signal, sys
        here = pathlib.Path(__file__).parent
        sys.path.insert(0, sys.argv[1])
        import adapter
        answer = adapter.Adapter.answer
        def setting(name):
            return (here / name).read_text() if (here / name).exists() else ''
        def cut(self, request):
            if request['op'] == 'reset':
                with open(here / 'resets', 'a') as resets:
                    resets.write('.')
                count = len(setting('resets'))
                if setting('cut') == 'kill' and count == 5:
                    os.kill(int(os.environ['TOOL_PID']), signal.SIGKILL)
                    os._exit(1)
                if setting('cut') == 'unplug' and (count == 2 or count >= 4):
                    os._exit(1)
            reply = answer(self, request)
            if request['op'] == 'hello' and setting('hello'):
                reply.update(adapter.json.loads(setting('hello')))
            return reply
        adapter.Adapter.answer = cut
        adapter.main()
        """;

    [Test]
    [Category("Slow")]
    public void A_run_that_is_killed_halfway_and_resumed_gives_the_results_of_a_whole_one()
    {
        using var folder = new ScratchFolder();
        var arguments = Arguments(folder);
        var whole = Tool.Run([.. arguments, "--out", folder["whole"]]);
        File.Delete(folder["resets"]);
        folder.Write("cut", "kill");
        string[] launch = ["-c", "export TOOL_PID=$$ DOTNET_EnableDiagnostics=0; exec dotnet \"$@\"", "sh", Tool.Dll];

        var killed = Ran.Of(new ProcessStartInfo("/bin/sh", [.. launch, .. arguments, "--out", folder["out"]]));
        var resumed = Tool.Run([.. arguments, "--out", folder["out"], "--resume"]);

        Assert.That(killed.ExitCode, Is.EqualTo(128 + 9), killed.ToString());
        Assert.That(resumed.Error, Does.StartWith("Resuming after 4 of 9 scenarios."));
        Assert.That(File.ReadAllText(folder["resets"]), Has.Length.EqualTo(5 + 5));
        Assert.That((resumed.ExitCode, whole.ExitCode), Is.EqualTo((1, 1)), resumed.ToString());
        Assert.That(WithoutTimes(folder["out/results.json"]), Is.EqualTo(WithoutTimes(folder["whole/results.json"])));
        Assert.That(folder[JournalPath], Does.Not.Exist);
    }

    [Test]
    [Category("Slow")]
    public void The_errors_that_ended_a_run_are_run_again_and_an_earlier_one_stays()
    {
        using var folder = new ScratchFolder();
        var arguments = CutRun(folder);

        Tool.Run([.. arguments, "--resume", "--timeout", "20"]);

        var results = ResultsJson.Read(folder["out/results.json"]);
        var errors = results.Scenarios.Where(scenario => scenario.Outcome == Outcome.Error);
        Assert.That(results.Run.Complete, Is.True);
        Assert.That(results.Scenarios, Has.Count.EqualTo(9));
        Assert.That(errors.Select(scenario => scenario.Id), Is.EqualTo(["own/2"]));
    }

    [Test]
    [Category("Slow")]
    public void Another_run_is_refused_with_the_cause_and_the_journal_stays()
    {
        using var folder = new ScratchFolder();
        string[] resume = [.. CutRun(folder), "--resume"];
        var journal = File.ReadAllText(folder[JournalPath]);

        AssertRefused([.. resume, "--tags", "@id:own/1"], "another selection: --features");
        AssertRefused([.. resume, "--edition", "2.0.0"], "other flags: --stdio");
        folder.Write("hello", """{"version":"next"}""");
        AssertRefused(resume, "another implementation: ", "next");
        folder.Write("hello", """{"capabilities":[]}""");
        AssertRefused(resume, "it no longer declares the capability clock");
        File.Delete(folder["hello"]);
        folder.Write("own.feature", File.ReadAllText(folder["own.feature"]).Replace("1 March", "2 March"));
        AssertRefused(resume, "a feature file or the proposal has changed");
        journal = journal.Replace("\"suite\":{\"version\":\"", "\"suite\":{\"version\":\"0.");
        folder.Write(JournalPath, journal);
        AssertRefused(resume, "another suite: 0.");

        void AssertRefused(string[] arguments, params string[] causes)
        {
            var ran = Tool.Run(arguments);
            Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
            Assert.That(causes, Has.All.Matches<string>(ran.Error.Contains), ran.Error);
            Assert.That(File.ReadAllText(folder[JournalPath]), Is.EqualTo(journal));
        }
    }

    [Test]
    [Category("Slow")]
    public void A_journal_that_ends_anywhere_gives_its_whole_records_and_is_never_lost()
    {
        using var folder = new ScratchFolder();
        var arguments = CutRun(folder);
        var bytes = File.ReadAllBytes(folder[JournalPath]);
        var ends = bytes.Index().Where(letter => letter.Item == '\n').Select(letter => letter.Index + 1).ToList();

        Assert.That(JournalContent.Parse("j", bytes[..(ends[0] - 1)]), Is.Null);
        Assert.That(Kept(bytes[..(ends[1] - 1)]), Is.EqualTo((0, ends[0])));
        Assert.That(Kept(bytes[..ends[3]]), Is.EqualTo((3, ends[3])));
        Assert.That(Kept([.. bytes[..(ends[3] + 50)], 0, 0, (byte)'\n']), Is.EqualTo((3, ends[3])));
        Assert.That(
            () => Kept([.. bytes[..(ends[1] + 50)], .. bytes[(ends[2] - 1)..]]),
            Throws.TypeOf<InvalidDataException>().With.Message.StartsWith("j:3: this record is damaged")
        );

        Assert.That(Tool.Run(arguments).Error, Does.Contain("set aside"));
        Assert.That(File.ReadAllBytes(folder[$"out/{Journal.EarlierFileName}"]), Is.EqualTo(bytes));

        folder.Write(JournalPath, bytes[..(ends[1] + 50)]);
        Assert.That(Tool.Run([.. arguments, "--resume"]).Error, Does.StartWith("Resuming after 1 of 9"));
        Assert.That(ResultsJson.Read(folder["out/results.json"]).Scenarios, Has.Count.EqualTo(9));

        static (int, long) Kept(byte[] journal)
        {
            var content = JournalContent.Parse("j", journal)!;
            return (content.Results.Scenarios.Count, content.Length);
        }
    }

    [Test]
    public void Without_a_journal_there_is_nothing_to_resume()
    {
        using var folder = new ScratchFolder();

        var ran = Tool.RunLine("run --tags @id:new-dataset/local --resume --out", folder.Path);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain("nothing to resume"));
    }

    [TestCase(5, "about 15 s left")]
    [TestCase(600, "about 30 min left")]
    [TestCase(3000, "about 2 h 30 min left")]
    public void The_time_left_follows_the_pace_of_the_scenarios_that_are_not_skipped(int seconds, string left)
    {
        const string Feature = """
            Feature: Pace
            Scenario: One step
              Then no warning is in force
            @needs:bulletins
            Scenario: Skipped
              Then no warning is in force
            Scenario: Three steps
              Then no warning is in force
              And no warning is in force
              And no warning is in force
            """;
        var planned = FeatureFile.Parse("pace.feature", Feature);
        var tally = new RunTally(AdapterInfo.Of(new HelloReply("a", "1", ["receiver"])), planned, EarlierResults.None);
        var first = new ScenarioResult(
            planned[0].Id,
            "",
            "",
            "",
            1,
            "",
            [],
            false,
            Outcome.Failed,
            [],
            [],
            "",
            [],
            [],
            "",
            0
        );

        tally.Add(first);

        Assert.That(tally.Line(TimeSpan.FromSeconds(seconds)), Is.EqualTo($"1 of 3 scenarios, 1 failing, {left}"));
    }

    /// <summary>Nine scenarios, of which the third and the seventh fail.</summary>
    private static string[] Arguments(ScratchFolder folder)
    {
        var rows = Enumerable.Range(1, 9).Select(key => $"| {key} | {(key % 4 == 3 ? "is not" : "is")} |");
        var feature = folder.Write(
            "own.feature",
            $"""
            Feature: Own
            @id:own
            Scenario Outline: Warning <key>
            When NAVAREA I issues <key>/26 on 1 March
            Then <key>/26 <state> in force
            Examples:
            | key | state |
            {string.Join('\n', rows)}
            """
        );
        var script = folder.Write("cutting.py", Script);
        var command = $"\"{Prerequisite.Python()}\" \"{script}\" \"{Repository.Path("examples/python-receiver")}\"";
        return ["run", "--stdio", command, "--features", feature, "--jobs", "1"];
    }

    /// <summary>A run whose adapter crashes in the second scenario, and is gone from the fourth on.</summary>
    private static string[] CutRun(ScratchFolder folder)
    {
        string[] arguments = [.. Arguments(folder), "--out", folder["out"]];
        folder.Write("cut", "unplug");
        var ran = Tool.Run(arguments);
        Assert.That(ran.Error, Does.Contain("--resume").And.Contain("5 adapter errors in a row"));
        File.Delete(folder["cut"]);
        return arguments;
    }

    private static string WithoutTimes(string path)
    {
        var results = JsonNode.Parse(File.ReadAllText(path))!;
        results["run"]!["started"] = null;
        foreach (var timed in results["scenarios"]!.AsArray().Append(results["run"]))
        {
            timed!["seconds"] = null;
        }

        return results.ToJsonString();
    }
}
