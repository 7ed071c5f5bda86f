using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;
using S124.Results.Requirements;
using S124.Workflows.Gating;

namespace S124.Cli.Tests.Gating;

/// <summary>A text baseline, a results baseline and <c>diff</c> agree on what is worse.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class WorseRunTests
{
    private const string Expiry = "just-after-date/noon";
    private const string Few = $"@id:{Expiry} or @id:read-least";

    private static readonly Lazy<RunResults> Good = new(() => RunWith(hello => hello));

    private static readonly Dictionary<string, Func<(RunResults Before, RunResults After)>> Changes = new()
    {
        ["drops the receiver role"] = () => (Good.Value, RunWith(hello => hello with { Roles = ["reader"] })),
        ["drops every role that was judged"] = () =>
            (Good.Value, RunWith(hello => hello with { Roles = ["geometry"] })),
        ["drops the capability missing"] = () => (Good.Value, Without("missing")),
        ["names only the draft"] = () => (Good.Value, RunWith(hello => hello with { Editions = ["2019-draft"] })),
        ["an answer goes from yes to no"] = () => (Answering(Answer.Yes), Answering(Answer.No)),
        ["a producer names fewer scopes"] = () => (Good.Value, RunWith(hello => hello with { Scopes = ["navarea"] })),
        ["an answer is withdrawn"] = () => (Answering(Answer.Yes), Answering(null)),
        ["a failure hides a live warning in place of keeping a dead one"] = () =>
            (Breaking(Outcome.Failed, Harm.DeadWarningShown), Breaking(Outcome.Failed, Harm.LiveWarningHidden)),
        ["a failure becomes an adapter error"] = () => (Breaking(Outcome.Failed, Harm.DeadWarningShown), Crashing()),
        ["a pass is warned of hiding a live warning"] = () =>
            (Good.Value, Breaking(Outcome.Warned, Harm.LiveWarningHidden)),
        ["a harmless warning comes to keep a dead warning"] = () =>
            (Breaking(Outcome.Warned, Harm.Other), Breaking(Outcome.Warned, Harm.DeadWarningShown)),
        ["an answer sheet leaves out a scenario"] = () => (Good.Value, LeavingOut(Expiry)),
    };

    private static IEnumerable<string> Worsenings => Changes.Keys;

    [TestCaseSource(nameof(Worsenings))]
    public void A_worse_run_passes_no_gate(string change)
    {
        var (before, after) = Changes[change]();

        Assert.That(ExitCodes(before, before), Is.All.Zero);
        Assert.That(ExitCodes(before, after), Is.All.EqualTo(1));
    }

    [Test]
    public void A_run_that_is_no_worse_passes_each_gate()
    {
        var hidesLive = Breaking(Outcome.Failed, Harm.LiveWarningHidden);

        Assert.That(ExitCodes(hidesLive, Breaking(Outcome.Failed, Harm.DeadWarningShown)), Is.All.Zero);
        Assert.That(ExitCodes(Good.Value, Breaking(Outcome.Warned, Harm.Other)), Is.All.Zero);
        Assert.That(ExitCodes(Without("missing"), Good.Value), Is.All.Zero);
        Assert.That(ExitCodes(RunWith(hello => hello with { Roles = ["reader"] }), Good.Value), Is.All.Zero);
        Assert.That(ExitCodes(Answering(null), Answering(Answer.Yes)), Is.All.Zero);
    }

    [Test]
    public void A_failure_that_is_listed_by_hand_or_as_flaky_is_known_and_a_skip_of_it_is_not()
    {
        using var folder = new ScratchFolder();
        var path = folder["known.txt"];
        Gate(path, Good.Value, rewrites: true);
        File.AppendAllText(path, $"{Expiry} flaky\n");

        Assert.That(Gate(path, Good.Value), Is.Zero);
        Assert.That(Gate(path, Breaking(Outcome.Failed, Harm.DeadWarningShown)), Is.Zero);
        Assert.That(Gate(path, RunWith(hello => hello with { Roles = ["reader"] })), Is.EqualTo(1));
    }

    [TestCase("--shard", "1/20", "A is a whole run and B is shard 1/20")]
    [TestCase("--role", "reader", "lacks 1 of the scenarios that A judged")]
    public void A_diff_against_a_part_of_the_run_is_refused(string flag, string value, string cause)
    {
        using var folder = new ScratchFolder();
        Tool.Run("run", "--tags", Few, "--out", folder["whole"]);
        Tool.Run("run", "--tags", Few, flag, value, "--out", folder["part"]);

        var ran = Tool.Run("diff", folder["whole"], folder["part"]);

        Assert.That(ran.ToString(), Does.StartWith("exit code 2").And.Contain(cause));
    }

    [Test]
    public void A_list_of_ids_alone_is_told_how_to_gain_the_rest_until_it_has_it()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("known.txt", $"{Expiry}  # Checked once a day.\n");
        string[] run = ["run", "--fault", "ignores-cancellation-date", "--tags", Few, "--baseline", path];

        var first = Tool.Run([.. run, "--out", folder.Path]);
        Tool.Run([.. run, "--out", folder.Path, "--update-baseline"]);
        var second = Tool.Run([.. run, "--out", folder.Path]);

        Assert.That(first.ToString(), Does.StartWith("exit code 0").And.Contain("run once with --update-baseline"));
        Assert.That(second.ToString(), Does.StartWith("exit code 0").And.Not.Contain("--update-baseline"));
        Assert.That(File.ReadAllText(path), Does.StartWith($"{Expiry}  # Checked once a day.\n#s124 "));
    }

    [TestCase("requirements.txt", "shapely==2.0.1\nlxml\n", "does not look like a baseline")]
    [TestCase(".gitignore", "# Build\nbin/\nobj/\nread-least\n", "does not look like a baseline")]
    [TestCase("package.json", "{}", "not a results.json")]
    [TestCase("damaged.txt", "#s124 verdict lifecycle fine\n", "damaged.txt:1: this line is not as")]
    public void A_file_that_is_no_baseline_is_not_rewritten(string name, string text, string cause)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write(name, text);

        var ran = Tool.Run("run", "--tags", Few, "--baseline", path, "--update-baseline", "--out", folder["out"]);

        Assert.That(ran.ToString(), Does.StartWith("exit code 2").And.Contain(cause));
        Assert.That(File.ReadAllText(path), Is.EqualTo(text));
    }

    /// <summary>Of the later run under a text baseline, under a results baseline, and of <c>diff</c>.</summary>
    private static int[] ExitCodes(RunResults before, RunResults after)
    {
        using var folder = new ScratchFolder();
        var earlier = folder.Write("a.json", ResultsJson.Write(before));
        var later = folder.Write("b.json", ResultsJson.Write(after));
        Gate(folder["known.txt"], before, rewrites: true);
        return [Gate(folder["known.txt"], after), Gate(earlier, after), Tool.Run("diff", earlier, later).ExitCode];
    }

    private static int Gate(string path, RunResults results, bool rewrites = false) =>
        new RunGate([], new BaselineGate(path, rewrites, "reports", [])).Decide(results).ExitCode;

    private static RunResults RunWith(Func<HelloReply, HelloReply> amend)
    {
        var aboutMissing = BuiltInSuite.BuiltIn.First(scenario =>
            scenario.Steps.Any(step => step.Text.EndsWith("reported missing", StringComparison.Ordinal))
        );
        string[] ids = [Expiry, "read-least", "producer-issues", aboutMissing.Id];
        var scenarios = BuiltInSuite.OfEveryEdition.Where(scenario => ids.Contains(scenario.Id));
        return SuiteRunner.Run(
            () => new InProcessConnection(new Relabelled(new ReferenceImplementation(), amend)),
            new RunSettings(),
            [.. scenarios]
        );
    }

    private static RunResults Without(string capability) =>
        RunWith(hello => hello with { Capabilities = [.. hello.Capabilities!.Except([capability])] });

    private static RunResults Answering(Answer? answer)
    {
        var items = RequirementCatalogue.BuiltIn.Select(entry =>
            entry.Id == "best-scale" ? entry with { Answer = answer } : entry
        );
        return WithVerdicts(Good.Value with { Requirements = [.. items] });
    }

    private static RunResults Breaking(Outcome outcome, Harm harm) =>
        WithExpiry(scenario =>
            scenario with
            {
                Outcome = outcome,
                Assertions = [scenario.Assertions[0] with { Outcome = outcome, Harm = harm }],
            }
        );

    private static RunResults Crashing() =>
        WithExpiry(scenario => scenario with { Outcome = Outcome.Error, Assertions = [], Reason = "It died." });

    private static RunResults LeavingOut(string id)
    {
        var good = Good.Value;
        return WithVerdicts(
            good with
            {
                Scenarios = [.. good.Scenarios.Where(scenario => scenario.Id != id)],
                Run = good.Run with { LeftOut = [.. good.Run.LeftOut, new(id, ["lifecycle"])] },
            }
        );
    }

    private static RunResults WithExpiry(Func<ScenarioResult, ScenarioResult> change)
    {
        var scenarios = Good.Value.Scenarios.Select(scenario => scenario.Id == Expiry ? change(scenario) : scenario);
        return WithVerdicts(Good.Value with { Scenarios = [.. scenarios] });
    }

    private static RunResults WithVerdicts(RunResults results) =>
        results with
        {
            Verdicts = ProfileVerdict.Of(results.Scenarios, results.Run.LeftOut, results.Requirements),
        };
}
