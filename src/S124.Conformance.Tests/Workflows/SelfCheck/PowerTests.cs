using S124.Adapters;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Workflows.SelfCheck;

namespace S124.Conformance.Tests.Workflows.SelfCheck;

/// <summary>A sample of <c>s124 selfcheck</c>. That each fault is caught is tested with the suite.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class PowerTests
{
    [Test]
    public void The_same_fault_under_two_names_is_found_out()
    {
        var one = Named("relate-transposed");
        var other = Named("relate-ignores-holes");

        Assert.That(
            TwinFaults
                .Among([Known(one), Known(other), Known(other with { Id = "again" })])
                .Single()
                .Select(fault => fault.Id),
            Is.EquivalentTo([other.Id, "again"])
        );
    }

    [Category("Slow")]
    [TestCase("has-no-clock", 10)]
    [TestCase("takes-every-second-reading", 100)]
    [TestCase("takes-every-last-reading-and-purges", 100)]
    public void A_correct_variant_raises_no_alarm(string id, int voyages)
    {
        var variant = Variant(id);

        Assert.That(variant.FalseAlarms(variant.Suite.Where(scenario => !scenario.Tags.Contains("@slow"))), Is.Empty);
        Assert.That(variant.FalseAlarms(seed: 1, voyages), Is.Empty);
    }

    private static SeededFault Named(string id) => SeededFault.All.Single(fault => fault.Id == id);

    private static FaultyImplementation Known(SeededFault fault) =>
        new(fault.Id, fault.Role, fault.Clause, fault.Mistake, fault.OnlyWarned, fault.Create);

    private static CorrectImplementation Variant(string id) =>
        CorrectVariant
            .All.Where(variant => variant.Id == id)
            .Select(variant => new CorrectImplementation(id, Role.Receiver, readings: [], variant.Create))
            .Single();
}
