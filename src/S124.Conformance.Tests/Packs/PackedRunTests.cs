using System.Text;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Tests.Receivers;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;
using S124.Workflows.SelfCheck;

namespace S124.Conformance.Tests.Packs;

/// <summary>What a packed run sends, and what it makes of the replies.</summary>
public sealed class PackedRunTests
{
    private const string OnlyInPack = "only under load or beside other series";

    private const string Cancellation = """
        Given NAVAREA I issues 41/26 and 42/26 on 1 March
        Then 41/26 and 42/26 are in force
        When NAVAREA I issues 43/26, cancelling 41/26, on 3 March
        Then only 42/26 is in force
        """;

    private const string Expiry = """
        Given NAVAREA I issues 41/26, expiring on 5 March, on 1 March
        Then 41/26 is in force
        When it is 7 March
        Then 41/26 is not in force
        """;

    private const string Piracy = """
        Given NAVAREA I issues 41/26, saying "PIRATES SIGHTED.", on 1 March
        Then 41/26 is in force
        """;

    [Test]
    public void Scenarios_share_one_reset_and_each_import_and_list([Values] bool hasClock, [Values] bool takesOnlySets)
    {
        using var equipment = new Equipment(new ReferenceImplementation())
        {
            HasClock = hasClock,
            TakesOnlySets = takesOnlySets,
        };

        var results = Run(equipment, Copies(5, Cancellation));

        Assert.That(results.Scenarios.Select(result => result.Outcome), Has.Exactly(5).EqualTo(Outcome.Passed));
        Assert.That(
            equipment.Requests.Select(request => request.GetType().Name),
            Is.EqualTo([
                "HelloRequest",
                "ResetRequest",
                "ReceiveRequest",
                "ListRequest",
                "ReceiveRequest",
                "ListRequest",
            ])
        );
    }

    [Test]
    public void Without_a_clock_a_date_passes_under_other_names_and_needs_no_reset()
    {
        using var equipment = new Equipment(new ReferenceImplementation());

        var result = Run(equipment, Copies(1, Expiry)).Scenarios.Single();

        Assert.That(result.Broken(), Is.Empty);
        Assert.That(equipment.Requests.OfType<ResetRequest>(), Has.Exactly(1).Items);
        Assert.That(equipment.Requests.OfType<ReceiveRequest>().Single().Files, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_pack_that_is_too_slow_for_a_date_fails_nothing()
    {
        using var equipment = new Equipment(new ReferenceImplementation()) { ImportTime = TimeSpan.FromHours(1) };
        var soon = "Given NAVAREA I issues 41/26, expiring on 1 March at 09:05, on 1 March\nThen 41/26 is in force";

        Assert.That(Run(equipment, Copies(2, soon)).Scenarios.SelectMany(result => result.Broken()), Is.Empty);
    }

    [Test]
    public void A_twin_shares_the_run_of_its_scenario_where_only_sets_are_taken()
    {
        using var equipment = new Equipment(new ReferenceImplementation()) { HasClock = true, TakesOnlySets = true };
        var twins = BuiltInSuite.BuiltIn.Where(scenario => scenario.Id is "piracy" or "signed-piracy");

        var results = Run(equipment, [.. twins]);

        Assert.That(
            results.Scenarios.Select(result => $"{result.Id} {result.Outcome} {result.Profiles[0]}"),
            Is.EqualTo(["piracy Passed lifecycle", "signed-piracy Passed ecdis"])
        );
        Assert.That(equipment.Requests.OfType<ReceiveRequest>().Single().Files, Has.Count.EqualTo(3));
    }

    [Test]
    public void A_failure_that_shows_alone_too_is_reported_as_it_shows_alone()
    {
        var fault = SeededFault.All.Single(fault => fault.Id == "ignores-cancellation-date");

        var results = Run(fault.Create(), Scenarios(Expiry, Expiry, Cancellation));

        Assert.That(
            results.Scenarios.Select(result => result.Outcome),
            Is.EqualTo([Outcome.Failed, Outcome.Failed, Outcome.Passed])
        );
        Assert.That(results.Scenarios.Select(result => result.Reason), Is.All.Null);
    }

    [Test]
    public void A_failure_that_shows_only_in_a_pack_stays_and_says_so()
    {
        var listsTen = new ChangedReceiver
        {
            Listing = reply => reply with { Warnings = [.. reply.Warnings.Take(10)] },
        };

        var results = Run(listsTen, Copies(6, Cancellation));

        var failed = results.Scenarios.Where(result => result.Outcome == Outcome.Failed).ToList();
        Assert.That(failed.Select(result => result.Reason), Is.Not.Empty.And.All.Contain(OnlyInPack));
        Assert.That(failed.Select(result => result.Replay), Is.All.EndWith("--packed"));
        Assert.That(results.Verdicts.Select(verdict => verdict.Verdict), Is.All.EqualTo(Verdict.Fails));
    }

    [TestCase(10, "packed fails")]
    [TestCase(1000, null)]
    public void The_self_check_reports_a_verdict_that_packing_changes(int mostListed, string? difference)
    {
        var check = new PackingCheck([.. Copies(6, Cancellation)], new RunSettings());

        var differences = check.Differences(() =>
            new InProcessConnection(
                new ChangedReceiver
                {
                    Listing = reply => reply with { Warnings = [.. reply.Warnings.Take(mostListed)] },
                }
            )
        );

        Assert.That(differences, difference is null ? Is.Empty : Is.Not.Empty.And.All.Contain(difference));
    }

    [Test]
    public void An_entry_that_no_scenario_explains_fails_the_pack()
    {
        var stray = new ListedWarning(new MessageId("XX00", "ELSEWHERE", 2026, 1), WarningStatus.InForce);
        var invents = new ChangedReceiver
        {
            Listing = reply => reply.Warnings.Count > 3 ? reply with { Warnings = [.. reply.Warnings, stray] } : reply,
        };

        var results = Run(invents, Copies(2, Cancellation));

        Assert.That(results.Scenarios.Select(result => result.Explain()), Has.Exactly(2).Contains("ELSEWHERE"));
    }

    [Test]
    public void A_receiver_is_not_failed_for_more_series_than_the_suite_demands()
    {
        using var equipment = HoldingSeries(25, declared: null);

        var results = Run(equipment, Copies(30, Cancellation));

        Assert.That(results.Scenarios.Select(result => result.Outcome), Has.Exactly(30).EqualTo(Outcome.Passed));
    }

    [Test]
    public void A_receiver_is_held_to_the_series_that_it_declares()
    {
        using var equipment = HoldingSeries(25, new StoreCapacity { Series = 30 });

        var results = Run(equipment, Copies(30, Cancellation));

        Assert.That(results.Scenarios.Select(result => result.Outcome), Has.Exactly(5).EqualTo(Outcome.Failed));
    }

    [TestCase(null, 2)]
    [TestCase(100, 2)]
    [TestCase(480, 1)]
    public void A_pack_holds_454_warnings_or_the_more_that_are_declared(int? declared, int resets)
    {
        using var equipment = new Equipment(new ReferenceImplementation())
        {
            HasClock = true,
            Capacity = new StoreCapacity { Warnings = declared },
        };
        var scenarios = Copies(
            3,
            "When 8 series each issue 1/26 to 20/26 on 1 March\nThen the list is as the standard requires"
        );

        var counts = SuiteRunner.Count(() => equipment, new RunSettings { IsPacked = true }, scenarios);

        Assert.That(counts.Resets, Is.EqualTo(resets));
        Assert.That(equipment.Requests, Is.All.TypeOf<HelloRequest>());
    }

    [Test]
    public void An_import_of_another_scenario_does_not_hide_that_dates_pass_only_on_import()
    {
        var results = Run(
            new LooksAtDatesOnImport(),
            Scenarios(Expiry, Cancellation.Replace("3 March", "6 March", StringComparison.Ordinal))
        );

        Assert.That(results.Scenarios.Select(result => result.Outcome), Is.EqualTo([Outcome.Failed, Outcome.Passed]));
    }

    [Test]
    public void A_crash_is_charged_to_the_scenario_that_causes_it()
    {
        var crashes = new ChangedReceiver
        {
            Refuses = file =>
                Encoding.UTF8.GetString(file.Bytes).Contains("PIRATES", StringComparison.Ordinal)
                    ? throw new InvalidOperationException("Crash.")
                    : false,
        };

        var results = Run(crashes, Scenarios(Cancellation, Piracy, Cancellation));

        Assert.That(
            results.Scenarios.Select(result => result.Outcome),
            Is.EqualTo([Outcome.Passed, Outcome.Error, Outcome.Passed])
        );
    }

    [Test]
    public void A_crash_that_only_a_pack_causes_stays_an_error()
    {
        var crashes = new ChangedReceiver
        {
            Listing = reply => reply.Warnings.Count > 3 ? throw new InvalidOperationException("Crash.") : reply,
        };

        var errors = Run(crashes, Copies(8, Cancellation)).Scenarios.Where(result => result.Outcome != Outcome.Passed);

        Assert.That(errors.Single().Reason, Does.Contain("Crash.").And.Contain(OnlyInPack));
    }

    [TestCase("alike-series/longer", "<nameOfSeries>WEST BREST<")]
    [TestCase("alike-series/digits", "<nameOfSeries>07<")]
    [TestCase("alike-series/prefix", "<nameOfSeries>QAA NAVAREA XI<")]
    public void Names_are_tagged_unless_that_would_change_their_relation(string id, string expected)
    {
        using var equipment = new Equipment(new ReferenceImplementation()) { HasClock = true };

        Run(equipment, [.. BuiltInSuite.BuiltIn.Where(scenario => scenario.Id == id)]);

        var files = equipment.Requests.OfType<ReceiveRequest>().SelectMany(request => request.Files);
        Assert.That(files.Select(file => Encoding.UTF8.GetString(file.Bytes)), Has.Some.Contain(expected[1..]));
    }

    private static Equipment HoldingSeries(int most, StoreCapacity? declared)
    {
        var receiver = new ChangedReceiver { Listing = reply => reply with { Warnings = [.. OfFirstSeries(reply)] } };
        return new Equipment(receiver) { HasClock = true, Capacity = declared };

        IEnumerable<ListedWarning> OfFirstSeries(ListReply reply) =>
            reply.Warnings.GroupBy(entry => entry.Id.Series).Take(most).SelectMany(series => series);
    }

    private static List<Scenario> Copies(int count, string steps) => Scenarios([.. Enumerable.Repeat(steps, count)]);

    private static List<Scenario> Scenarios(params string[] steps)
    {
        var texts = steps.Select((text, index) => $"@id:trial-{index}\nScenario: Trial {index}\n{text}\n");
        return [.. FeatureFile.Parse("trial.feature", $"Feature: Trial\n{string.Concat(texts)}")];
    }

    private static RunResults Run(Equipment equipment, List<Scenario> scenarios) =>
        SuiteRunner.Run(() => equipment, new RunSettings { IsPacked = true, Time = equipment.Time }, scenarios);

    private static RunResults Run(IImplementation receiver, List<Scenario> scenarios) =>
        SuiteRunner.Run(() => new InProcessConnection(receiver), new RunSettings { IsPacked = true }, scenarios);

    private sealed class LooksAtDatesOnImport : ReferenceImplementation
    {
        private DateTimeOffset lastImport;

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            lastImport = request.Now;
            return base.Receive(request);
        }

        public override ListReply List(ListRequest request) => base.List(new ListRequest(lastImport));
    }
}
