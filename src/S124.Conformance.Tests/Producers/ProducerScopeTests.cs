using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reports;
using S124.Results;
using S124.Results.Gating;

namespace S124.Conformance.Tests.Producers;

/// <summary>A producer that names its scopes gets every scenario, and only orders that it can carry out.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class ProducerScopeTests
{
    private static readonly string[] OfOtherSeries =
    [
        "producer-issues",
        "producer-scope/local",
        "producer-several-series",
        "producer-bulletin-of-each-series",
    ];

    private static IEnumerable<Scenario> Sample => BuiltInSuite.BuiltIn.Where(each => OfOtherSeries.Contains(each.Id));

    [TestCase("navarea", false)]
    [TestCase("navarea", true)]
    [TestCase("local", true)]
    [TestCase("coastal, local", true)]
    public void A_producer_of_some_scopes_passes_and_its_verdict_names_them(string scopes, bool hasOneSeries)
    {
        var results = TestRun.Of(new OfScopes(scopes.Split(", "), hasOneSeries), Sample);

        Assert.That(results.Scenarios, Has.Count.EqualTo(OfOtherSeries.Length));
        Assert.That(
            results.Scenarios.Where(result => result.Outcome != Outcome.Passed).Select(result => result.Explain()),
            Is.Empty
        );
        Assert.That(results.Verdicts.Single().Scopes, Is.EqualTo(scopes.Split(", ")));
        Assert.That(HtmlReport.Render(results), Does.Contain($"for {scopes} warnings"));
        Assert.That(MarkdownReport.Render(results), Does.Contain($"for {scopes} warnings"));
    }

    [Test]
    public void Dropping_a_scope_is_worse_also_against_a_text_baseline()
    {
        var ofTwo = TestRun.Of(new OfScopes(["coastal", "local"], hasOneSeries: true), Sample.Take(1));
        var ofOne = TestRun.Of(new OfScopes(["local"], hasOneSeries: true), Sample.Take(1));
        var written = AcceptedRunText.Write(
            new AcceptedRun(RunStanding.Of(ofTwo), new Dictionary<string, ScenarioStanding>())
        );

        var baseline = AcceptedRunText.Read("baseline.txt", [.. written])!.Run;

        Assert.That(baseline.LossesIn(ofOne, new HashSet<string>()).Select(loss => loss.Id), Is.EqualTo(["scopes"]));
        Assert.That(baseline.LossesIn(ofTwo, new HashSet<string>()), Is.Empty);
    }

    [Test]
    public void A_producer_that_names_no_scopes_is_asked_for_all() =>
        Assert.That(
            TestRun
                .Of(new OfScopes(["navarea"], hasOneSeries: true) { NamesThem = false }, "producer-scope/local")
                .Outcome,
            Is.EqualTo(Outcome.Error)
        );

    [TestCase("")]
    [TestCase("navarea subarea")]
    public void Scopes_that_do_not_exist_are_refused(string scopes) =>
        Assert.That(
            () => TestRun.Of(new OfScopes(scopes.Split(' ', StringSplitOptions.RemoveEmptyEntries), false), Sample),
            Throws.TypeOf<AdapterException>().With.Message.Contains("navarea, sub-area, coastal, local")
        );

    [Test, Category("Slow")]
    public void No_faulty_producer_escapes_by_naming_one_scope()
    {
        var scenarios = BuiltInSuite.BuiltIn.Where(scenario => scenario.Role == Role.Producer).ToList();
        var faults = SeededFault.All.Where(fault => fault.Role == Role.Producer && !fault.OnlyWarned);

        Assert.That(faults.Where(fault => !IsCaught(fault)).Select(fault => fault.Id), Is.Empty);

        bool IsCaught(SeededFault fault)
        {
            var local = new Relabelled(fault.Create(), hello => hello with { Scopes = ["local"] });
            return scenarios
                .OrderByDescending(scenario => scenario.Requirements.Contains(fault.Clause))
                .Any(scenario => TestRun.Of(local, [scenario]).Scenarios[0].Outcome == Outcome.Failed);
        }
    }

    /// <param name="hasOneSeries">Whether every order of a scope goes into the producer's one series of it.</param>
    private sealed class OfScopes(string[] scopes, bool hasOneSeries) : ReferenceImplementation
    {
        public bool NamesThem { get; init; } = true;

        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Scopes = NamesThem ? scopes : null,
            };

        public override ProduceReply Produce(ProduceRequest request)
        {
            if (!scopes.Contains(request.Series.Scope))
            {
                throw new NotSupportedException($"It issues no {request.Series.Scope} warnings.");
            }

            var series = hasOneSeries ? request.Series with { Name = $"OUR {request.Series.Scope}" } : request.Series;
            return base.Produce(request with { Series = series });
        }
    }
}
