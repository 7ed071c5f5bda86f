using S124.Reference;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Cli.Tests;

/// <summary>A producer that is tested by hand, from <c>export --role producer</c> to <c>run --answers</c>.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class OrderSheetTests
{
    [Test]
    public void A_correct_system_passes_in_at_most_15_orders([Values] bool hasAPast, [Values] bool zips)
    {
        using var kit = new SimulatedOperator { Zips = zips };
        var system = new ReferenceImplementation();

        kit.KeyIn(system, hasAPast);
        var results = kit.Judge();

        Assert.That(kit.Orders, Is.InRange(1, 15));
        Assert.That(Problems(results), Is.Empty);
        Assert.That(
            results.Scenarios.Select(scenario => scenario.Outcome),
            Is.EqualTo([Outcome.Passed, Outcome.Passed])
        );
        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(results.Run.Observed, Is.EqualTo("by hand"));
    }

    [TestCase("swaps-axes")]
    [TestCase("cancels-by-text")]
    [TestCase("cancels-by-plain-reference")]
    [TestCase("cancels-first-only")]
    [TestCase("cancels-year-as-number")]
    [TestCase("omits-fileless-half")]
    [TestCase("fileless-half-only")]
    public void Swapped_axes_and_wrong_cancellations_fail(string fault) => AssertCaught(fault);

    [Category("Slow")]
    [TestCase("reuses-number")]
    [TestCase("bulletin-lists-cancelled")]
    [TestCase("bulletin-needs-position")]
    [TestCase("never-no-message")]
    [TestCase("omits-temporal-extent")]
    [TestCase("changes-after-signing")]
    [TestCase("forgets-expiry")]
    [TestCase("drops-hemisphere")]
    [TestCase("fills-holes")]
    [TestCase("radius-in-miles")]
    [TestCase("local-time")]
    [TestCase("basic-format-times")]
    [TestCase("latin-1")]
    [TestCase("one-file-name")]
    [TestCase("always-coastal")]
    public void Other_faults_fail(string fault) => AssertCaught(fault);

    [Test]
    [Category("Slow")]
    public void Chosen_scenarios_run_one_after_the_other_in_the_scope_of_the_system()
    {
        const string Chosen = "producer-scope producer-several-series producer-hemispheres producer-shapes";
        using var kit = new SimulatedOperator($"{Chosen} producer-languages producer-next-bulletin --scope coastal");
        var system = new ReferenceImplementation();

        kit.KeyIn(system);
        var results = kit.Judge();

        Assert.That(Problems(results), Is.Empty);
        Assert.That(results.Scenarios.Select(scenario => scenario.Outcome), Is.All.EqualTo(Outcome.Passed));
        Assert.That(results.Implementation.Scopes, Is.EqualTo(["coastal"]));
    }

    [Test]
    public void What_was_not_done_is_skipped_and_loses_no_failure()
    {
        using var correct = Done("reference");
        using var faulty = Done("swaps-axes");
        foreach (var kit in new[] { correct, faulty })
        {
            kit.Answer(7, "");
            Directory.Delete(kit.Folder["order-07"], recursive: true);
            kit.Answer(10, "");
        }

        Assert.That(correct.Judge().Scenarios.Select(scenario => scenario.Outcome), Is.All.EqualTo(Outcome.Skipped));
        Assert.That(faulty.Judge().Scenarios.Select(scenario => scenario.Outcome), Is.All.EqualTo(Outcome.Failed));
    }

    [Test]
    public void A_blank_sheet_is_no_success()
    {
        using var kit = new SimulatedOperator();

        Assert.That(Tool.Run("run", "--answers", kit.Answers, "--out", kit.Folder["report"]).ExitCode, Is.EqualTo(2));
        Assert.That(kit.Judge().Scenarios[0].Reason, Does.EndWith("order-01 is empty."));
    }

    [Test]
    public void A_refused_order_fails_and_the_later_ones_keep_their_folders()
    {
        using var kit = Done("reference");
        foreach (var order in new[] { 9, 11 })
        {
            kit.Answer(order, "Refused");
            Directory.Delete(kit.Folder[$"order-{order:00}"], recursive: true);
        }

        var problems = Problems(kit.Judge());

        Assert.That(problems, Has.Some.StartsWith("issues-new-dataset: a new dataset carries \"wreck\""));
        Assert.That(problems, Has.None.Contains("bulletin can be read").And.None.StartsWith("cancels-by-reference"));
    }

    [TestCase("00:02")]
    [TestCase("0:02:00")]
    [TestCase("12:02:00 AM")]
    [TestCase("2027-01-16 00:02 utc")]
    [TestCase("16 jan 2027 00:02")]
    [TestCase("2027-01-16T02:02+02:00")]
    public void A_time_is_read_as_people_and_spreadsheets_write_it(string time)
    {
        using var kit = Done("reference", "producer-numbers");
        kit.Answer(3, time);

        Assert.That(kit.Judge().Scenarios.Single().Outcome, Is.EqualTo(Outcome.Passed));
    }

    [Category("Slow")]
    [TestCase("2027-01-15T23:59Z", "01/02/2027 23:59", "answers.csv:10: '01/02/2027 23:59' is not a time")]
    [TestCase("2027-01-15T23:56Z", "23:56", "answers.csv:9: '23:56' is not a time")]
    [TestCase("2027-01-15T23:59Z", "22:00", "is earlier than the one before it")]
    [TestCase("2027-01-15T23:59Z", "refused", "holds what was issued")]
    [TestCase("2027-01-15T23:59Z", "2027-03-01T00:00Z", "had already expired")]
    [TestCase("2027-01-15T00:00Z", "2027-01-14T00:00Z", "have changed since they were exported")]
    [TestCase("course,8,", "course,80,", "has no order '80'")]
    [TestCase("order,producer-short-course,8", "odrer,producer-short-course,8", "'odrer' is none of")]
    public void A_sheet_that_cannot_be_right_is_refused(string written, string changed, string cause)
    {
        using var kit = Done("reference");
        File.WriteAllText(kit.Answers, File.ReadAllText(kit.Answers).Replace(written, changed));

        AssertRefused(kit, cause);
    }

    [Test]
    public void Files_that_were_not_copied_are_no_fault_of_the_system()
    {
        using var kit = Done("reference", "producer-issues");
        Directory.Delete(kit.Folder["order-01"], recursive: true);
        AssertRefused(kit, "order-01 holds nothing");

        kit.Folder.Write("order-01/set.7z", "packed");
        AssertRefused(kit, "set.7z is not read");
    }

    [TestCase("--role producer producer-lets-expire", "It needs days to pass.")]
    [TestCase("--role producer --profile lifecycle", "--profile is for a receiver")]
    [TestCase("--role producer --scope ocean", "ocean")]
    [TestCase("--profile lifecycle --scope local", "--scope is for")]
    public void A_wrong_export_writes_nothing(string flags, string cause)
    {
        using var folder = new ScratchFolder();

        var ran = Tool.RunLine($"export {flags} --out", folder["kit"]);

        Assert.That((ran.ExitCode, Directory.Exists(folder["kit"])), Is.EqualTo((2, false)));
        Assert.That(ran.Error, Does.Contain(cause));
    }

    private static SimulatedOperator Done(string fault, string choice = "")
    {
        var kit = new SimulatedOperator(choice);
        var seeded = SeededFault.All.SingleOrDefault(one => one.Id == $"producer-{fault}");
        var system = (ReferenceImplementation?)seeded?.Create() ?? new ReferenceImplementation();
        kit.KeyIn(system);
        return kit;
    }

    private static void AssertCaught(string fault)
    {
        using var kit = Done(fault);
        var clause = SeededFault.All.Single(one => one.Id == $"producer-{fault}").Clause;

        var assertions = kit.Judge().Scenarios.SelectMany(scenario => scenario.Assertions);

        var failed = assertions.Where(assertion => assertion.Outcome == Outcome.Failed);
        Assert.That(failed.Select(assertion => assertion.Requirement), Has.Member(clause));
    }

    private static void AssertRefused(SimulatedOperator kit, string cause)
    {
        var ran = Tool.Run("run", "--answers", kit.Answers, "--out", kit.Folder["report"]);
        Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
        Assert.That(ran.Error, Does.Contain(cause));
    }

    private static List<string> Problems(RunResults results) =>
        [
            .. results
                .Scenarios.SelectMany(scenario => scenario.Assertions)
                .Where(assertion => assertion.Outcome != Outcome.Passed)
                .Select(assertion => $"{assertion.Rule}: {assertion.Expected}, {assertion.Actual}"),
        ];
}
