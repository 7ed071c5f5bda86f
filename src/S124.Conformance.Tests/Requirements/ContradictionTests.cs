using S124.Reference.Faults;
using S124.Workflows.Certifying;

namespace S124.Conformance.Tests.Requirements;

/// <summary>What a run writes is never taken for an edited file.</summary>
[Category("Slow")]
public sealed class ContradictionTests
{
    [Test]
    public void The_results_of_the_reference_do_not_contradict_themselves() =>
        Assert.That(Contradictions.FirstIn(TestRun.Reference.Results), Is.Null);

    [TestCase("ignores-bulletins")]
    [TestCase("revives-on-repeat")]
    public void The_results_of_a_faulty_receiver_do_not_contradict_themselves(string id)
    {
        var results = TestRun.Of(SeededFault.All.Single(fault => fault.Id == id).Create(), TestRun.Lifecycle);

        Assert.That(Contradictions.FirstIn(results), Is.Null);
    }
}
