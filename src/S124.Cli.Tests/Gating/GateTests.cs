using S124.Results;
using S124.Results.Gating;

namespace S124.Cli.Tests.Gating;

[Parallelizable(ParallelScope.All)]
public sealed class GateTests
{
    private const string Few = "@id:just-after-date/noon or @id:new-dataset";

    private static readonly string[] Faulty = ["run", "--fault", "ignores-cancellation-date", "--tags", Few];

    [Test]
    [Category("Slow")]
    public void The_commands_of_the_page_run()
    {
        using var work = new WorkingFolder(Few);

        Assert.That(work.Follow("docs/ci.md"), Does.Contain("0 regressions in the 5 scenarios"));
        Assert.That(
            ResultsJson.Read(work.Folder["merged/results.json"]).Run.Command,
            Is.EqualTo(ResultsJson.Read(work.Folder["main/results.json"]).Run.Command)
        );
        Assert.That(
            new KnownFailures("page", WorkingFolder.Blocks("docs/ci.md", "text").Single()).Entries.Select(entry =>
                entry.Flaky
            ),
            Is.EqualTo([false, true])
        );
    }

    [TestCase("github-actions.yml")]
    [TestCase("gitlab-ci.yml")]
    [Category("Slow")]
    public void A_ready_CI_file_lets_a_known_failure_through_its_shards_and_stops_a_new_one(string file)
    {
        using var work = new WorkingFolder(Few);
        var lines = File.ReadAllLines(Repository.Path($"examples/ci/{file}"))
            .Where(line => line.Contains("/run.sh\"", StringComparison.Ordinal))
            .ToList();
        int Job(int line, int shard) =>
            work.Run(
                $"""
                RUNNER_TEMP=. SUITE=./s124 K={shard} CI_NODE_INDEX={shard} CI_NODE_TOTAL=3
                ADAPTER='dotnet "$S124_DLL" adapter --stdio --fault ignores-cancellation-date'
                {lines[line]}
                """.ReplaceLineEndings("\n")
            ).ExitCode;

        Assert.That(new[] { Job(0, 1), Job(0, 2), Job(0, 3) }, Is.All.Zero);
        work.Folder.Write("s124-baseline.txt", "");
        Assert.That(Job(1, 0), Is.EqualTo(1));
        work.Folder.Write("s124-baseline.txt", "just-after-date/noon");
        Assert.That(Job(1, 0), Is.Zero);
    }

    [Test]
    public void A_baseline_is_rewritten_with_its_comments_and_then_changes_the_exit_code_but_no_verdict()
    {
        using var folder = new ScratchFolder();
        var list = folder.Write(
            "known.txt",
            "# Ours\nnew-dataset/local # mended\nnew-dataset/coastal flaky # races\nno-such-id\nread-least # left out\n"
        );
        string[] run = [.. Faulty, "--baseline", list, "--out", folder.Path];

        var first = Tool.Run(run);
        var rewrite = Tool.Run([.. run, "--update-baseline"]);
        var second = Tool.Run(run);

        Assert.That(first.ExitCode, Is.EqualTo(1), $"{first}{rewrite}{second}");
        Assert.That(rewrite.ExitCode, Is.Zero, $"{first}{rewrite}{second}");
        Assert.That(second.ExitCode, Is.Zero, $"{first}{rewrite}{second}");
        Assert.That(
            first.Output,
            Does.Contain("1 newly wrong, 1 stale, 1 unknown, 0 known")
                .And.Contain($"{list}:4: there is no scenario no-such-id")
        );
        Assert.That(
            File.ReadAllText(list),
            Does.StartWith(
                "# Ours\nnew-dataset/coastal flaky # races\nread-least # left out\njust-after-date/noon  # PS 9.3: "
            )
        );
        Assert.That(
            ResultsJson.Read(folder["results.json"]).Verdicts.Select(verdict => verdict.Verdict),
            Is.All.EqualTo(Verdict.Fails)
        );
        Assert.That(
            File.ReadAllText(folder["junit.xml"]),
            Does.Contain("Known failure: PS 9.3").And.Not.Contain("<failure")
        );
    }

    [Test]
    public void A_diff_fails_on_a_regression_and_not_on_its_fix()
    {
        using var folder = new ScratchFolder();
        Tool.Run("run", "--tags", Few, "--out", folder["good"]);
        Tool.Run([.. Faulty, "--out", folder["bad"]]);

        var worse = Tool.Run("diff", folder["good"], folder["bad"]);
        var better = Tool.Run("diff", folder["bad"], folder["good"]);

        Assert.That(worse.ExitCode, Is.EqualTo(1), $"{worse}{better}");
        Assert.That(better.ExitCode, Is.Zero, $"{worse}{better}");
        Assert.That(worse.Output, Does.Contain("Regressed (1)").And.Contain("just-after-date/noon: passed -> failed"));
        Assert.That(better.Output, Does.Contain("Fixed (1)"));
    }

    [Test]
    public void The_shards_of_a_fuzz_campaign_add_up_to_the_whole_and_one_of_another_seed_is_refused()
    {
        using var folder = new ScratchFolder();
        void Fuzz(string seed, string name, params string[] more) =>
            Tool.RunLine(
                $"fuzz --fault ignores-cancellations --role receiver --cases 8 --seed {seed}",
                ["--out", folder[name], .. more]
            );
        string Gist(string name)
        {
            var results = ResultsJson.Read(folder[$"{name}/results.json"]);
            var tally = results.Run.Fuzzed!.Single();
            var verdicts = string.Join(' ', results.Verdicts.Select(verdict => verdict.Verdict));
            return $"{results.Run.Command} {tally.Cases} {tally.Datasets} {tally.Passed} {tally.Failed} {verdicts}";
        }

        Fuzz("1", "whole");
        Fuzz("1", "shards/1", "--shard", "1/2");
        Fuzz("1", "shards/2", "--shard", "2/2");
        Fuzz("2", "other", "--shard", "2/2");
        var merged = Tool.Run("merge", folder["shards"], "--out", folder["merged"]);
        var mixed = Tool.Run("merge", folder["shards/1"], folder["other"], "--out", folder["mixed"]);

        Assert.That(merged.ExitCode, Is.EqualTo(1), $"{merged}{mixed}");
        Assert.That(mixed.ExitCode, Is.EqualTo(2), $"{merged}{mixed}");
        Assert.That(Gist("merged"), Is.EqualTo(Gist("whole")));
        Assert.That(mixed.Error, Does.Contain("its seed is '2', not '1'"));
    }

    [Test]
    public void A_run_that_stops_leaves_the_baseline_alone()
    {
        using var folder = new ScratchFolder();
        var list = folder.Write("known.txt", "new-dataset/local\n");
        var adapter = folder.Write(
            "dies.py",
            """input(); print('{"name":"dies","version":"1","roles":["receiver"],"capabilities":["clock"]}')"""
        );

        var ran = Tool.Run(
            "run",
            "--stdio",
            $"\"{Prerequisite.Python()}\" \"{adapter}\"",
            "--role",
            "receiver",
            "--baseline",
            list,
            "--update-baseline",
            "--out",
            folder.Path
        );

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That(File.ReadAllText(list), Is.EqualTo("new-dataset/local\n"));
        Assert.That(ran.Error, Does.Contain("The run stopped"));
    }

    [TestCase("--shard needs K/N", "run", "--shard", "0/2")]
    [TestCase("One shard cannot conform", "run", "--shard", "1/2", "--require", "lifecycle")]
    [TestCase("needs --baseline", "run", "--update-baseline")]
    [TestCase("Add --update-baseline to create it", "run", "--baseline", "nowhere.txt")]
    [TestCase("would write over its baseline", "run", "--baseline", "reports/results.json")]
    [TestCase("There is no results.json of a shard", "merge", "features")]
    public void Bad_usage_exits_with_2_and_says_why(string cause, params string[] arguments)
    {
        var ran = Tool.Run(arguments);

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That(ran.Error, Does.Contain(cause));
    }
}
