using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;

namespace S124.Conformance.Tests.Weather;

internal sealed class WeatherSuiteTests
{
    private static readonly IReadOnlyList<Scenario> All =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.IsWeather),
    ];

    [Test]
    public void Its_verdicts_are_provisional_and_apart_from_those_of_S124()
    {
        Assert.That(All.Where(scenario => !scenario.Provisional), Is.Empty);
        Assert.That(
            BuiltInSuite.BuiltIn.Where(scenario =>
                scenario.Profiles.Any(profile =>
                    profile.StartsWith("s412-", StringComparison.Ordinal) != scenario.IsWeather
                )
            ),
            Is.Empty
        );
    }

    [Test]
    public void Every_scenario_is_skipped_where_the_product_is_not_declared() =>
        Assert.That(
            TestRun
                .Of(new Declaring(hello => hello with { Products = null }), All)
                .Scenarios.Select(result => (result.Outcome, result.Reason))
                .Distinct(),
            Is.EqualTo(new[] { (Outcome.Skipped, "The adapter does not declare the product 'S-412'.") })
        );

    [TestCase("s412-reissued", Outcome.Passed)]
    [TestCase("s412-survives-bulletin", Outcome.Skipped)]
    [TestCase("bulletin-drops-missed-cancellation", Outcome.Skipped)]
    public void An_implementation_of_S412_alone_is_sent_no_S124(string id, Outcome outcome) =>
        Assert.That(
            TestRun.Of(new Declaring(hello => hello with { Products = ["S-412"] }), id).Outcome,
            Is.EqualTo(outcome)
        );

    [Test]
    public void A_receiver_passes_on_signed_sets()
    {
        var results = RunReceiver("route-filter", "clock", "exchange-set-only").Scenarios;

        Assert.That(results.Where(result => result.Outcome > Outcome.Open).Select(TestRun.Explain), Is.Empty);
    }

    /// <summary>A replay cannot show a receiver that forgets a weather warning while hours pass.</summary>
    [Test]
    public void Without_a_clock_only_the_time_that_passes_is_skipped_and_no_profile_conforms()
    {
        var results = RunReceiver("route-filter");
        var notHeld = results
            .Scenarios.SelectMany(result => result.Assertions)
            .Where(assertion => assertion.Outcome > Outcome.Open)
            .Select(assertion => (assertion.Outcome, assertion.Rule, assertion.Capability));

        Assert.That(notHeld.Distinct(), Is.EqualTo([(Outcome.Skipped, "kept-over-time", "clock")]));
        Assert.That(
            results.Scenarios.Where(result => result.Assertions.All(assertion => assertion.Outcome > Outcome.Open)),
            Is.Empty
        );
        Assert.That(results.Verdicts.Select(verdict => verdict.Verdict), Is.Not.Empty.And.All.EqualTo(Verdict.Partial));
    }

    [TestCase("in-force", Outcome.Passed)]
    [TestCase("not-in-force", Outcome.Failed)]
    public void A_decided_question_is_binding(string reading, Outcome outcome)
    {
        var settings = new RunSettings { Decisions = Decisions.Parse([$"s412-after-period={reading}"]) };

        var result = TestRun
            .Of(new ReferenceImplementation(), All.Where(scenario => scenario.Id == "s412-open-after-period"), settings)
            .Scenarios.Single();

        Assert.That(result.Outcome, Is.EqualTo(outcome), result.Explain());
    }

    [Test]
    public void What_a_receiver_is_sent_is_valid()
    {
        var sent = new List<FileContent>();
        var settings = new RunSettings
        {
            Finished = (run, _) => sent.AddRange(run.Attachments.Select(attachment => attachment.File)),
        };
        TestRun.Of(new ReferenceImplementation(), All.Where(scenario => scenario.Role == Role.Receiver), settings);

        Assert.That(sent, Has.Count.GreaterThan(25));
        Assert.That(
            sent.SelectMany(file => new ReferenceImplementation().Validate(new ValidateRequest([file])).Findings),
            Is.Empty
        );
    }

    private static RunResults RunReceiver(params string[] capabilities) =>
        TestRun.Of(
            new Declaring(hello => hello with { Capabilities = capabilities }),
            All.Where(scenario => scenario.Role == Role.Receiver)
        );

    private sealed class Declaring(Func<HelloReply, HelloReply> change) : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) => change(base.Hello(request));
    }
}
