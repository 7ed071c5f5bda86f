using System.Text;
using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Running;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Conformance.Tests.Receivers;

[Parallelizable(ParallelScope.All)]
public sealed class JudgingTests
{
    private const string OneCancelled = """
        Given NAVAREA I issues 41/26 and 42/26 on 1 March
        When NAVAREA I issues 43/26, replacing 41/26, on 3 March
        Then 41/26 is no longer in force
        """;

    [Test]
    public void A_warning_that_no_step_names_is_judged_too()
    {
        var result = TestRun.Steps(OneCancelled, Without(42));

        Assert.That(
            result.Broken().Select(broken => (broken.Requirement, broken.Harm, broken.Actual)),
            Is.EqualTo([("8.1.3", Harm.LiveWarningHidden, "NAVAREA I 42/26 is not listed")])
        );
    }

    [TestCase(99, "only-what-arrived")]
    [TestCase(42, "listed-once")]
    public void An_entry_too_many_fails(int number, string rule)
    {
        var extra = new ListedWarning(new MessageId("XX00", "NAVAREA I", 2026, number), WarningStatus.InForce);

        var result = TestRun.Steps(
            OneCancelled,
            new ChangedReceiver { Listing = reply => reply with { Warnings = [.. reply.Warnings, extra] } }
        );

        Assert.That(
            result.Broken().Select(broken => (broken.Rule, broken.Outcome)),
            Is.EqualTo([(rule, Outcome.Failed)])
        );
    }

    [TestCase("cancelled", "it is listed as cancelled")]
    [TestCase("missing", "it is reported missing")]
    [TestCase("scope", "it is listed with the scope local")]
    [TestCase("mrn", "it is listed with the MRN urn:mrn:wrong")]
    public void What_no_delivery_accounts_for_is_warned(string invention, string actual)
    {
        var ghost = new MessageId("QQ00", "Z", 2026, 9);
        var receiver = new ChangedReceiver
        {
            Listing = reply =>
                invention switch
                {
                    "cancelled" => reply with
                    {
                        Warnings = [.. reply.Warnings, new ListedWarning(ghost, WarningStatus.Cancelled)],
                    },
                    "missing" => reply with { Missing = [ghost] },
                    "scope" => reply with
                    {
                        Warnings =
                        [
                            .. reply.Warnings.Select(entry => entry with { Id = entry.Id with { Scope = "local" } }),
                        ],
                    },
                    _ => reply with
                    {
                        Warnings =
                        [
                            .. reply.Warnings.Select(entry =>
                                entry with
                                {
                                    Id = entry.Id with { Mrn = "urn:mrn:wrong" },
                                }
                            ),
                        ],
                    },
                },
        };

        Assert.That(
            TestRun.Steps(OneCancelled, receiver).Broken().Select(broken => (broken.Outcome, broken.Actual)).Distinct(),
            Is.EqualTo([(Outcome.Warned, actual)])
        );
    }

    [Test]
    public void Identifiers_in_a_reply_may_differ_in_case_and_lack_the_optional_fields()
    {
        var receiver = new ChangedReceiver
        {
            Listing = reply =>
                reply with
                {
                    Warnings =
                    [
                        .. reply.Warnings.Select(entry =>
                            entry with
                            {
                                Id = new MessageId("xx00", "navarea i ", 26, entry.Id.Number),
                            }
                        ),
                    ],
                },
        };

        Assert.That(TestRun.Steps(OneCancelled, receiver).Outcome, Is.EqualTo(Outcome.Passed));
    }

    [Test]
    public void Rejecting_a_valid_live_dataset_fails()
    {
        var result = TestRun.Steps(
            OneCancelled,
            new ChangedReceiver { Refuses = file => file.Path.Contains("0042", StringComparison.Ordinal) }
        );

        Assert.That(
            result.Broken().First(),
            Has.Property("Rule").EqualTo("loads-valid-dataset").And.Property("Requirement").EqualTo("9.2.1")
        );
    }

    [Test]
    public void Rejecting_a_duplicate_or_an_ended_dataset_does_not()
    {
        var seen = new HashSet<string>();
        var receiver = new ChangedReceiver
        {
            Refuses = file => !seen.Add(file.Path) || file.Path.Contains("0040", StringComparison.Ordinal),
        };

        var result = TestRun.Steps(
            """
            Given NAVAREA I issues 40/26, expiring on 2 March, on 1 March, but the ship misses it
            And NAVAREA I issues 41/26 on 1 March
            When the ship receives 40/26 and 41/26 on 3 March
            Then only 41/26 is in force
            """,
            receiver
        );

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
    }

    [Test]
    public void An_undeclared_capability_skips_its_assertion_alone_and_is_no_pass()
    {
        var result = TestRun.Of(new ChangedReceiver { Capabilities = ["clock"] }, "bulletin-drops-missed-cancellation");

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Skipped));
        Assert.That(
            result
                .Assertions.Where(assertion => assertion.Outcome != Outcome.Passed)
                .Select(assertion => (assertion.Requirement, assertion.Capability)),
            Is.EqualTo([("9.2.2", "missing")])
        );
    }

    [TestCase("clock")]
    [TestCase("clock", "history", "missing")]
    [Category("Slow")]
    public void A_correct_receiver_with_a_clock_conforms_whatever_else_it_declares(params string[] capabilities)
    {
        var results = TestRun.Of(new ChangedReceiver { Capabilities = capabilities }, TestRun.Lifecycle);

        Assert.That(
            results.Scenarios.Where(result => result.Outcome > Outcome.Skipped).Select(TestRun.Explain),
            Is.Empty
        );
        Assert.That(results.Verdicts.Single(verdict => verdict.Profile == "lifecycle").Skipped, Is.Empty);
    }

    [TestCase("ignores-cancellation-date", "just-after-date/noon")]
    [TestCase("purges-after-42-days", "age-alone/43-days")]
    [TestCase("revives-on-repeat", "cancelled-delivered-again")]
    public void Declaring_no_clock_hides_no_fault(string fault, string scenario)
    {
        var receiver = new InRealTime((IReceiver)SeededFault.All.Single(seeded => seeded.Id == fault).Create());

        Assert.That(TestRun.Of(receiver, scenario).Outcome, Is.EqualTo(Outcome.Failed));
    }

    [Test]
    public void An_open_point_records_the_reading_that_fits()
    {
        var result = TestRun.Of(Without(42), "open-cancelling-dataset-life");

        Assert.That(
            (result.Outcome, result.Reading),
            Is.EqualTo((Outcome.Open, "cancelling-dataset-life=never-listed"))
        );
    }

    [Test]
    public void An_open_point_fails_where_no_reading_fits()
    {
        var result = TestRun.Of(Without(42), "open-bulletin-text-only");

        Assert.That(
            result.Broken().Select(broken => (broken.Outcome, broken.Harm)),
            Is.EqualTo([(Outcome.Failed, Harm.LiveWarningHidden)])
        );
    }

    [TestCase("ended", "Passed")]
    [TestCase("in-force", "Failed")]
    public void A_decided_question_has_one_reading(string reading, string outcome)
    {
        var settings = new RunSettings { Decisions = Decisions.Parse([$"cancellation-instant={reading}"]) };

        var results = TestRun.Of(
            new ChangedReceiver(),
            TestRun.Lifecycle.Where(scenario => scenario.Id == "open-cancellation-instant"),
            settings
        );

        Assert.That($"{results.Scenarios.Single().Outcome}", Is.EqualTo(outcome));
    }

    [Test]
    public void Refusing_the_test_dialect_is_only_warned()
    {
        var receiver = new ChangedReceiver
        {
            Refuses = file =>
                Encoding.UTF8.GetString(file.Bytes).Contains("http://www.iho.int/S124/2.0", StringComparison.Ordinal),
        };

        Assert.That(TestRun.Of(receiver, "open-schema-names").Outcome, Is.EqualTo(Outcome.Warned));
    }

    [Test]
    public void What_a_scenario_states_outranks_the_judge_until_the_history_changes()
    {
        var result = TestRun.Steps(
            """
            Given NAVAREA I issues 41/26 and 42/26 on 1 March
            Then 42/26 is not in force
            When it is 2 March
            Then 41/26 is in force
            """,
            Without(42)
        );

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Passed), result.Explain());
    }

    private static ChangedReceiver Without(int number) =>
        new()
        {
            Listing = reply => reply with { Warnings = [.. reply.Warnings.Where(entry => entry.Id.Number != number)] },
        };

    private sealed class InRealTime(IReceiver receiver) : IReceiver
    {
        public HelloReply Hello(HelloRequest request) => new("real time", "1", ["receiver"]);

        public void Reset(ResetRequest request) => receiver.Reset(request);

        public ReceiveReply Receive(ReceiveRequest request) =>
            receiver.Receive(request with { Now = DateTimeOffset.UtcNow });

        public ListReply List(ListRequest request) => receiver.List(new ListRequest(DateTimeOffset.UtcNow));
    }
}
