using System.Reflection;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.S98;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Configurable;
using S124.Reference.Faults.Variants;
using S124.Results;

namespace S124.Conformance.Tests.S98;

[Parallelizable(ParallelScope.All)]
public sealed class S98ProfileTests
{
    private static readonly Dictionary<string, string[]> FaultsByRule = new()
    {
        ["unauthentic-not-applied"] = ["last-entry-not-verified", "only-first-entry-verified"],
        ["reports-refusal"] = ["refuses-in-silence"],
        ["catalogue-authentic"] = ["installs-from-forged-catalogue"],
        ["catalogue-valid"] = ["catalogue-not-validated"],
        ["every-signature"] = ["first-signature-only"],
        ["coordinator-chain"] = ["no-coordinators"],
        ["several-roots"] = ["keeps-first-root", "keeps-last-root"],
        ["issuer-expired"] = ["root-judged-at-issue", "coordinator-judged-at-issue"],
        ["cancellation-matches"] = ["any-signer-cancels"],
        ["cancellation-signed"] = ["countersignature-optional"],
        ["switches-off"] = ["no-switch"],
        ["short-view"] = ["short-view-of-40", "short-view-undated", "short-view-without-topic"],
        ["sorts-by-class"] = ["no-sort-by-class"],
        ["manual-filter"] = ["no-filter-by-topic", "no-filter-by-valid-time"],
        ["unplaced-is-information"] = ["unplaced-stays-on-chart"],
        ["cancelled-is-listed"] = ["deletes-ended-after-a-month"],
        ["pick-by-feature"] = ["pick-ignores-references"],
    };

    private static IEnumerable<Scenario> Scenarios =>
        BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("s98"));

    private static IEnumerable<string> Rules =>
        typeof(S98Rules)
            .GetFields(BindingFlags.Public | BindingFlags.Static)
            .Select(member => ((Rule)member.GetValue(null)!).Id["s98/".Length..]);

    [Test]
    public void The_reference_conforms_with_no_warning_and_the_verdict_is_provisional()
    {
        var results = TestRun.Of(new ReferenceImplementation(), Scenarios);

        Assert.That(
            results.Scenarios.Where(result => result.Outcome != Outcome.Passed).Select(result => result.Explain()),
            Is.Empty
        );
        Assert.That(
            results.Verdicts.Select(verdict => (verdict.Profile, verdict.Verdict, verdict.Provisional)),
            Is.EqualTo([("s98", Verdict.Conforms, true)])
        );
    }

    [Category("Slow")]
    [TestCaseSource(nameof(Rules))]
    public void Each_rule_catches_a_seeded_fault(string rule)
    {
        foreach (var id in FaultsByRule[rule])
        {
            var fault = SeededFault.All.Single(fault => fault.Id == $"s98-{id}");

            var broken = TestRun.Of(fault.Create(), Scenarios).Scenarios.SelectMany(result => result.Broken());

            var wanted = fault.OnlyWarned ? Outcome.Warned : Outcome.Failed;
            Assert.That(broken.Select(each => (each.Rule, each.Outcome)), Does.Contain(($"s98/{rule}", wanted)), id);
        }
    }

    [Test]
    public void No_scenario_of_S98_counts_toward_another_profile()
    {
        var ofS98 = BuiltInSuite.OfEveryEdition.Where(scenario =>
            scenario.Steps.Any(step => step.Text.Contains("S-98", StringComparison.Ordinal))
        );

        Assert.That(ofS98.Select(scenario => string.Join(' ', scenario.Profiles)), Is.Not.Empty.And.All.EqualTo("s98"));
    }

    [Test]
    public void A_receiver_that_does_not_declare_S98_neither_fails_nor_conforms()
    {
        var results = TestRun.Of(new ConfigurableReceiver(), Scenarios);

        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(results.Requirements!.Where(entry => entry.IsOfS98()), Is.Empty);
    }

    [TestCase("age-alone/364-days", "Passed")]
    [TestCase("same-number-other-year/newer-with-mrn", "Passed")]
    [TestCase("age-alone/13-months", "Warned")]
    [TestCase("old-on-arrival", "Warned")]
    [TestCase("absence/a-year", "Warned")]
    [TestCase("open-year-old-warning", "Warned")]
    public void Deleting_a_warning_after_a_year_is_warned_and_not_failed(string id, string outcome)
    {
        var result = TestRun.Of(Deleting(), id);

        Assert.That($"{result.Outcome}", Is.EqualTo(outcome), result.Explain());
    }

    [Test]
    public void Listing_a_year_old_warning_as_cancelled_fails()
    {
        var rules = new StoreRules
        {
            HasExpired = (dataset, now) => now > dataset.Preamble.PublicationTime.AddYears(1),
        };
        var receiver = new ConfigurableReceiver { NewStore = () => new ConfigurableStore(rules) };

        Assert.That(TestRun.Of(receiver, "age-alone/13-months").Outcome, Is.EqualTo(Outcome.Failed));
    }

    [Test]
    [Category("Slow")]
    public void Deleting_after_a_year_fails_no_scenario()
    {
        var scenarios = BuiltInSuite.BuiltIn.Where(scenario =>
            scenario.Role == Role.Receiver && !scenario.Tags.Contains(KnownTags.Signed)
        );

        var results = TestRun.Of(Deleting(), scenarios);

        Assert.That(
            results.Scenarios.Where(result => result.Outcome >= Outcome.Failed).Select(result => result.Explain()),
            Is.Empty
        );
    }

    private static IImplementation Deleting() =>
        CorrectVariant.All.Single(variant => variant.Id == "year-old-warning=deleted").Create();
}
