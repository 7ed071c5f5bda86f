using S124.Adapters;
using S124.Checks;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Reference;
using S124.Reference.Faults.Configurable;
using S124.Results;

namespace S124.Conformance.Tests.Drafts;

internal sealed class DraftSuiteTests
{
    private static readonly RunSettings InDraft = new() { Edition = Edition.Draft };
    private static readonly List<Scenario> Receivers =
    [
        .. BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Role == Role.Receiver),
    ];

    private static readonly Lazy<RecordedRun> Reference = new(() =>
        TestRun.Record(new ReferenceImplementation(), BuiltInSuite.OfEveryEdition, InDraft)
    );

    [Test]
    public void The_reference_conforms_provisionally()
    {
        var (results, runs) = Reference.Value;

        Assert.That(
            results
                .Scenarios.Where(result => result.Outcome is not (Outcome.Passed or Outcome.Open))
                .Select(result => result.Explain()),
            Is.Empty
        );
        Assert.That(runs.SelectMany(run => run.Overstatements), Is.Empty);
        Assert.That(results.Edition, Is.EqualTo("2019-draft"));
        Assert.That(
            results.Verdicts.Select(verdict => (verdict.Profile, verdict.Verdict, verdict.Provisional)),
            Is.EquivalentTo(
                ((string[])["lifecycle", "validator", "geometry"]).Select(profile => (profile, Verdict.Conforms, true))
            )
        );
        Assert.That(results.Scenarios.Count(result => result.Role == "receiver"), Is.GreaterThan(150));
    }

    [Test]
    public void Every_assertion_cites_the_draft() =>
        Assert.That(
            Reference
                .Value.Results.Scenarios.Where(result => result.Role != "geometry")
                .SelectMany(result => result.Assertions)
                .Select(assertion => assertion.Requirement)
                .Distinct(),
            Is.All.StartWith("Draft ")
        );

    [Test]
    [Category("Slow")]
    public void What_is_sent_as_valid_passes_xmllint_and_the_drafts_checks()
    {
        var files = Reference
            .Value.Runs.SelectMany(run => run.Attachments)
            .Where(sent => sent.Valid)
            .Select(sent => sent.File)
            .DistinctBy(file => Convert.ToBase64String(file.Bytes))
            .ToList();
        var validator = new Validator(new ValidationOptions());

        Assert.That(files, Has.Count.GreaterThan(300));
        Assert.That(
            files
                .SelectMany(file => validator.Validate([InputFile.InMemory(file.Path, file.Bytes)]))
                .Where(finding => finding.Severity > Severity.Warning),
            Is.Empty
        );
        Assert.That(Xmllint.Faults(Xmllint.Draft, files.Select(file => file.Bytes)).OfType<string>(), Is.Empty);
    }

    [TestCase(true, Edition.Draft, Verdict.Conforms)]
    [TestCase(true, Edition.Final, Verdict.Fails)]
    [TestCase(false, Edition.Draft, Verdict.Fails)]
    [TestCase(false, Edition.Final, Verdict.Conforms)]
    [Category("Slow")]
    public void One_editions_bulletin_rule_fails_under_the_other(bool endsLater, Edition edition, Verdict verdict)
    {
        var receiver = new ConfigurableReceiver
        {
            NewStore = () =>
                new ConfigurableStore(new StoreRules { EndsHeld = _ => endsLater, EndsLater = _ => endsLater }),
        };

        var results = TestRun.Of(
            receiver,
            Receivers.Where(scenario => scenario.Profiles.Contains("lifecycle")),
            new RunSettings { Edition = edition }
        );

        Assert.That(results.Verdicts.Single(each => each.Profile == "lifecycle").Verdict, Is.EqualTo(verdict));
    }

    [Test]
    public void A_receiver_that_drops_only_what_it_holds_when_a_bulletin_arrives_conforms_too()
    {
        var results = TestRun.Of(new ConfigurableReceiver(), Receivers, InDraft);

        Assert.That(
            results.Scenarios.Where(result => result.Outcome >= Outcome.Failed).Select(result => result.Explain()),
            Is.Empty
        );
        Assert.That(
            results.Scenarios.Single(result => result.Id == "open-draft-later-warning").Reading,
            Is.EqualTo("draft-later-warning=in-force")
        );
    }
}
