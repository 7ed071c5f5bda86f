using S124.Conformance.Core;
using S124.Conformance.Voyages.Samples;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Conformance.Tests.Account;

internal sealed class SampleTests
{
    [Test]
    public void A_failure_names_the_topic_of_the_one_warning_that_was_dropped()
    {
        var result = TestRun.Of(Fault("input-piracy"), "any-content/topics");

        Assert.That(
            result.Broken().Select(broken => broken.Actual),
            Has.Some.EqualTo("Coastal WZ 11/26 is not listed; it was sent with the topic Piracy or Robbery")
        );
        Assert.That(result.Broken().Select(broken => broken.Actual), Has.All.Contains("Piracy or Robbery"));
    }

    [Test]
    public void A_failure_names_what_set_the_cancelling_dataset_apart()
    {
        var result = TestRun.Of(Fault("input-national-cannot-cancel"), "any-content-of-order/no-english");

        Assert.That(
            result.Broken().First().Actual,
            Is.EqualTo("Coastal WZ 41/26 is listed in force; Coastal WZ 44/26 was sent with no English text")
        );
    }

    [TestCase("", Outcome.Failed)]
    [TestCase("Given what follows is more than real traffic needs", Outcome.Warned)]
    public void A_broken_must_is_only_warned_past_real_traffic(string firstStep, Outcome outcome)
    {
        var steps = $"{firstStep}\nWhen Humber issues 1/26, about Piracy or Robbery, on 1 March\nThen 1/26 is in force";

        Assert.That(TestRun.Steps(steps, Fault("input-piracy")).Outcome, Is.EqualTo(outcome));
    }

    [Test]
    public void Each_range_of_the_suite_is_as_long_as_its_set_of_samples()
    {
        var tooShort =
            from scenario in BuiltInSuite.BuiltIn
            from step in scenario.Steps
            from set in SampleSets.All
            where set.Key != "hazards" && step.Text.Contains($"sample {set.Key} as 1/26", StringComparison.Ordinal)
            where !step.Text.Contains($"as 1/26 to {set.Value.Count}/26", StringComparison.Ordinal)
            select $"{scenario.Id}: there are {set.Value.Count} {set.Key}";

        Assert.That(tooShort, Is.Empty);
    }

    [TestCase("Humber issues the sample fish as 1/26 to 2/26 on 1 March", "There are no sample fish")]
    [TestCase("Humber issues the sample texts as 3/26 to 4/26, replacing 1/26, on 1 March", "name 2 of them")]
    [TestCase("Humber issues 2147483648/26 on 1 March", "at most 2147483647")]
    public void A_wrong_step_is_refused_with_its_cause(string step, string cause) =>
        Assert.That(
            () => TestRun.Steps($"When {step}"),
            Throws.TypeOf<ScenarioException>().With.Message.Contains(cause)
        );

    private static Adapters.IImplementation Fault(string id) =>
        SeededFault.All.Single(fault => fault.Id == id).Create();
}
