using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using S124.Reports.Declarations;
using S124.Results;
using S124.Results.Requirements;
using S124.Workflows.ByHand;
using S124.Workflows.Certifying;

namespace S124.Conformance.Tests.Receivers;

[Parallelizable(ParallelScope.All)]
internal sealed class WithoutClockTests
{
    /// <summary>The signed twins are left out: this equipment gets the same sets in their originals.</summary>
    private static readonly Lazy<RunResults> Attested = new(() =>
        new Equipment(new ReferenceImplementation())
        {
            TakesOnlySets = true,
            ResetTime = TimeSpan.FromSeconds(60),
            ImportTime = TimeSpan.FromSeconds(10),
        }.Run(
            BuiltInSuite.BuiltIn.Where(scenario =>
                scenario.Profiles.Contains("ecdis") && !scenario.Tags.Contains(KnownTags.Signed)
            ),
            Answer.Yes
        )
    );

    [Test, Category("Slow")]
    public void A_receiver_that_forgets_after_a_day_is_partial_and_what_was_skipped_is_named()
    {
        var results = new Equipment(Forgetful()).Run(TestRun.Lifecycle);

        var verdict = results.Verdicts.Single(verdict => verdict.Profile == "lifecycle");
        Assert.That(verdict.Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(verdict.Skipped, Does.Contain("age-alone/43-days"));
        Assert.That(verdict.Unanswered, Is.EqualTo(["keeps-for-months", "acts-on-distant-dates"]));
        Assert.That(verdict.Attested, Is.Null);
    }

    [TestCase("age-alone/43-days", "kept-over-time")]
    [TestCase("just-after-date/noon", "date-comes-while-held")]
    [TestCase("restart-after-lay-up", "kept-over-time")]
    [TestCase("display-new-lapses", "display/marks-new")]
    [TestCase("display-new-for-a-day", "display/marks-new")]
    public void Time_that_was_not_waited_for_is_a_named_skip(string scenario, string rule)
    {
        var result = new Equipment(new ReferenceImplementation()).Run(scenario);

        var skips = result.Assertions.Where(assertion => assertion.Outcome == Outcome.Skipped);
        Assert.That(result.Outcome, Is.EqualTo(Outcome.Skipped));
        Assert.That(skips.Select(skip => (skip.Rule, skip.Capability)), Does.Contain((rule, "clock")));
    }

    [TestCase(true, Verdict.Fails)]
    [TestCase(false, Verdict.Partial)]
    public void Forgetting_between_two_deliveries_does_not_conform_to_a_profile_of_ones_own(
        bool hasClock,
        Verdict wanted
    )
    {
        const string Feature = """
            Feature: Ours
            @profile:ours
            Scenario: Two warnings
            Given NAVAREA I issues 41/26 on 1 March
            When NAVAREA I issues 42/26 on 20 March
            Then 41/26 is in force
            """;

        var equipment = new Equipment(Forgetful()) { HasClock = hasClock };

        Assert.That(
            equipment.Run(FeatureFile.Parse("ours.feature", Feature)).Verdicts.Single().Verdict,
            Is.EqualTo(wanted)
        );
    }

    [Test, Category("Slow")]
    public void Slow_equipment_conforms_once_the_rest_is_attested()
    {
        var results = Attested.Value;

        Assert.That(
            results.Scenarios.Where(result => result.Outcome >= Outcome.Failed).Select(TestRun.Explain),
            Is.Empty
        );
        Assert.That(results.Verdicts.SelectMany(verdict => verdict.Skipped), Is.Empty);
        Assert.That(Eligibility.Objection(results) ?? Contradictions.FirstIn(results), Is.Null);
        Assert.That(
            DeclarationPage.Render(results, new Claim(["lifecycle"], "Acme", new string('a', 64))),
            Does.Match("Attested and not tested</dt><dd><div>rules, [^<]*kept-over-time")
        );
        Assert.That(
            ProfileVerdict
                .Of(results.Scenarios, leftOut: [], results.Requirements)
                .Select(verdict => $"{verdict.Profile} {verdict.Verdict}: {string.Join(' ', verdict.Attested!)}"),
            Is.EquivalentTo([
                "lifecycle Conforms: keeps-for-months acts-on-distant-dates",
                "ecdis Conforms: keeps-for-months acts-on-distant-dates new-for-24-hours",
            ])
        );
    }

    [Category("Slow")]
    [TestCase(null, Verdict.Partial)]
    [TestCase(Answer.NotApplicable, Verdict.Partial)]
    [TestCase(Answer.No, Verdict.Fails)]
    public void Only_a_yes_stands_in_for_a_test(Answer? answer, Verdict wanted) =>
        Assert.That(
            ProfileVerdict.Of(Attested.Value.Scenarios, [], Equipment.Answering(answer)).Select(one => one.Verdict),
            Is.EqualTo([wanted, wanted])
        );

    [Test]
    public void A_receiver_with_a_clock_attests_nothing()
    {
        var equipment = new Equipment(new ReferenceImplementation()) { HasClock = true };

        var results = equipment.Run(TestRun.Lifecycle.Take(1), Answer.Yes);

        Assert.That(results.Requirements, Is.EqualTo(RequirementCatalogue.BuiltIn));
    }

    [Test]
    public void The_checklist_takes_no_excuse_for_what_is_attested()
    {
        using var folder = new ScratchFolder();
        var blank = Checklist.Blank(RequirementCatalogue.WithoutClock).First();
        File.WriteAllBytes(folder["sheet.csv"], AnswerSheet.Write([blank with { Answer = "n/a", Note = "Never" }]));

        Assert.That(
            () => Checklist.Answered(AnswerSheet.Load(folder["sheet.csv"])),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains("applies to every receiver")
        );
    }

    [TestCase(0, 20)]
    [TestCase(12, 80)]
    [TestCase(100, 600)]
    public void The_wait_for_an_expiry_grows_with_the_time_of_an_import(int importSeconds, int secondsToLastList)
    {
        var equipment = new Equipment(new ReferenceImplementation())
        {
            ResetTime = TimeSpan.FromSeconds(60),
            ImportTime = TimeSpan.FromSeconds(importSeconds),
        };

        var result = equipment.Run("expires-while-held");

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
        Assert.That(equipment.Time.Waited.TotalSeconds + importSeconds, Is.EqualTo(secondsToLastList).Within(1));
    }

    [Test]
    public void Slow_equipment_that_misses_an_expiry_still_fails()
    {
        var fault = SeededFault.All.Single(fault => fault.Id == "ignores-cancellation-date");
        var equipment = new Equipment(fault.Create()) { ImportTime = TimeSpan.FromSeconds(45) };

        Assert.That(equipment.Run("expires-while-held").Outcome, Is.EqualTo(Outcome.Failed));
    }

    [Test]
    public void A_replay_that_outlasts_its_margin_lets_no_warning_expire_early()
    {
        const string Feature = """
            Feature: Many
            Scenario: Many
            Given NAVAREA I issues 1/26, expiring on 1 March at 10:01, on 1 March at 09:00
            When NAVAREA I issues 2/26 to 20/26 on 1 March at 10:00
            Then 1/26 is in force
            """;
        var equipment = new Equipment(new ReferenceImplementation()) { ImportTime = TimeSpan.FromMinutes(20) };

        var result = equipment.Run(FeatureFile.Parse("many.feature", Feature)).Scenarios.Single();

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
    }

    [TestCase("00:00:30")]
    [TestCase("23:59:30")]
    public void A_date_range_is_judged_also_when_the_real_time_is_near_midnight(string timeOfDay)
    {
        var start = new DateTimeOffset(2030, 6, 1, 0, 0, 0, TimeSpan.Zero) + TimeSpan.Parse(timeOfDay, null);
        var equipment = new Equipment(new ReferenceImplementation())
        {
            Time = new SkippingTime(start),
            ImportTime = TimeSpan.FromSeconds(40),
        };

        var results = equipment.Run(
            BuiltInSuite.BuiltIn.Where(one => one.Id.StartsWith("display-date-range/", StringComparison.Ordinal))
        );

        var draws = results
            .Scenarios.SelectMany(result => result.Assertions)
            .Where(one => one.Rule == "display/draws-in-range");
        Assert.That(draws.Select(one => one.Outcome), Has.Exactly(4).Items.And.All.EqualTo(Outcome.Passed));
    }

    [TestCase(1, Outcome.Passed)]
    [TestCase(60, Outcome.Passed)]
    [TestCase(int.MaxValue, Outcome.Failed)]
    public void The_time_of_receipt_may_be_kept_to_the_minute(int stepInSeconds, Outcome wanted)
    {
        var receiver = new ConfigurableReceiver { NewStore = () => new CoarseReceipts(stepInSeconds) };

        Assert.That(new Equipment(receiver).Run("display-sort-received").Outcome, Is.EqualTo(wanted));
    }

    [Test]
    public void A_replay_repeats_a_restart()
    {
        var losesAll = new ConfigurableReceiver { Stored = (_, _) => [] };

        Assert.That(new Equipment(losesAll).Run("restart-then-cancelled").Outcome, Is.EqualTo(Outcome.Failed));
    }

    private static ConfigurableReceiver Forgetful() => new() { NewStore = () => new ForgetsAfterADay() };

    private sealed class ForgetsAfterADay : ConfigurableStore
    {
        public override IEnumerable<HeldWarning> Entries(DateTimeOffset now) =>
            base.Entries(now).Where(held => now - ReceivedAt(held.Dataset) < TimeSpan.FromDays(1));
    }

    /// <summary>Rounds each time of receipt down. Warnings of the same time then stand by their numbers.</summary>
    private sealed class CoarseReceipts(int stepInSeconds) : ConfigurableStore
    {
        public override DateTimeOffset ReceivedAt(Model.Dataset dataset)
        {
            var seconds = base.ReceivedAt(dataset).ToUnixTimeSeconds();
            return DateTimeOffset.FromUnixTimeSeconds(seconds - (seconds % stepInSeconds)).AddTicks(dataset.Id.Number);
        }
    }
}
