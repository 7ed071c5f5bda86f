using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Reference;
using S124.Reference.Faults.Configurable;
using S124.Reports;
using S124.Results;

namespace S124.Conformance.Tests.Services;

[Parallelizable(ParallelScope.All)]
public sealed class ServiceSuiteTests
{
    private static readonly List<Scenario> All =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Role == Role.Service),
    ];
    private static readonly List<Scenario> ByFetch = All.FindAll(scenario => scenario.Profiles.Contains("service-ps"));

    [Test]
    public void Each_source_has_a_provisional_profile()
    {
        Assert.That(
            All.SelectMany(scenario => scenario.Profiles).Distinct(),
            Is.EquivalentTo(["service-iala", "service-secom", "service-ps", "service-draft-2019"])
        );
        Assert.That(All.Where(scenario => !scenario.Provisional), Is.Empty);
    }

    [Test]
    public void A_service_conforms_by_content_verification_alone()
    {
        var onlyLiveWarnings = new OfferRules
        {
            Offers = (offer, ending, _) =>
                ending is null && !offer.IsBulletin && (offer.Targets.Count == 0 || offer.Places.Count > 0),
        };

        AssertAllPass(
            new Changed(request => request with { Ship = null }, reply => reply)
            {
                NewService = onlyLiveWarnings.NewService,
            }
        );
    }

    [Test]
    public void A_service_conforms_by_cancellations_and_bulletins_alone() =>
        AssertAllPass(new Changed(request => request, reply => reply with { Complete = false }));

    [Test]
    public void A_service_that_does_neither_leaves_a_dead_warning_aboard()
    {
        var silent = new Changed(request => request, reply => reply with { Complete = false })
        {
            NewService = new OfferRules
            {
                Offers = (offer, ending, _) => ending is null && !offer.IsBulletin,
            }.NewService,
        };

        Assert.That(
            TestRun
                .Of(silent, "service-long-absence/fetch")
                .Broken()
                .Select(broken => (broken.Requirement, broken.Harm)),
            Is.EqualTo([("8.1.3", (Harm?)Harm.DeadWarningShown)])
        );
    }

    [Test]
    public void What_only_an_S128_catalogue_would_end_is_skipped_and_not_passed()
    {
        var catalogue = new FileContent(
            "128XX00.GML",
            """<Dataset xmlns="http://www.iho.int/S128/2.0"/>"""u8.ToArray()
        );
        var service = new Changed(request => request, reply => new FetchReply([catalogue, .. reply.Files!]))
        {
            NewService = new OfferRules
            {
                Offers = (offer, ending, _) => ending is null && !offer.IsBulletin,
            }.NewService,
        };

        var results = TestRun.Of(service, ByFetch);

        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(
            results
                .Scenarios.SelectMany(result => result.Assertions)
                .Where(assertion => assertion.Outcome == Outcome.Skipped)
                .Select(assertion => assertion.Expected),
            Is.Not.Empty.And.All.Contains("S-128 catalogue, which is not covered")
        );
        Assert.That(
            results.Scenarios.First(result => result.Outcome == Outcome.Skipped).WhySkipped(),
            Is.EqualTo("Not judged: the suite does not read S-128.")
        );
        Assert.That(
            HtmlReport.Render(results),
            Does.Contain("id=\"requirement-in-force-by-s128\""),
            "It is on the checklist of the report."
        );
    }

    [Test]
    public void A_reply_that_holds_no_dataset_fails_and_says_why()
    {
        var result = TestRun.Of(
            new Changed(request => request, _ => new FetchReply([new FileContent("a.GML", "<html/>"u8.ToArray())])),
            "service-old-warning/fetch"
        );

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Failed));
        Assert.That(result.Broken().First().Actual, Does.Contain("no dataset"));
    }

    [Test]
    public void A_scenario_that_misstates_what_is_in_force_is_refused()
    {
        const string Text =
            "@service @fetch\nFeature: Trial\nScenario: Trial\nGiven NAVAREA I issues 1/26 and 2/26 on 1 March\nThen the ship holds only 1/26";

        Assert.That(
            () => TestRun.Of(new ReferenceImplementation(), FeatureFile.Parse("trial.feature", Text)),
            Throws.TypeOf<ScenarioException>().With.Message.Contains("NAVAREA I 1/26, NAVAREA I 2/26")
        );
    }

    private static void AssertAllPass(IImplementation service) =>
        Assert.That(
            TestRun
                .Of(service, ByFetch)
                .Scenarios.Where(result => result.Outcome != Outcome.Passed)
                .Select(result => result.Explain()),
            Is.Empty
        );

    private sealed class Changed(Func<FetchRequest, FetchRequest> asked, Func<FetchReply, FetchReply> answered)
        : ConfigurableService
    {
        public override FetchReply Fetch(FetchRequest request) => answered(base.Fetch(asked(request)));
    }
}
