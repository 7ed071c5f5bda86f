using S124.Adapters;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Workflows.SelfCheck;

namespace S124.Conformance.Tests.Workflows.SelfCheck;

/// <summary>As much of <c>s124 selfcheck</c> as is quick. That each fault is caught is tested with the suite.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class PowerTests
{
    /// <summary>The other roles take minutes, so CI runs <c>s124 selfcheck</c> for them.</summary>
    [TestCase("reader")]
    [TestCase("geometry")]
    [TestCase("producer")]
    public void No_two_faults_are_caught_by_the_same_scenarios(string role)
    {
        var twins = FaultyImplementation.Twins(SeededFault.All.Where(fault => fault.Role.Name == role).Select(Subject));

        Assert.That(SeededFault.All, Has.Count.AtLeast(80));
        Assert.That(twins.Select(group => string.Join(" = ", group)), Is.Empty);
    }

    [Test]
    public void The_same_fault_under_two_names_is_found_out()
    {
        var (one, other) = (Named("validator-rejects-all"), Named("validator-rejects-bom"));

        Assert.That(
            FaultyImplementation
                .Twins([Subject(one), Subject(other), Subject(other with { Id = "again" })])
                .Single()
                .Select(fault => fault.Id),
            Is.EquivalentTo([other.Id, "again"])
        );
    }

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

    private static FaultyImplementation Subject(SeededFault fault) =>
        new(fault.Id, fault.Role, fault.Clause, fault.OnlyWarned, fault.Create);

    private static CorrectImplementation Variant(string id) =>
        CorrectVariant
            .All.Where(variant => variant.Id == id)
            .Select(variant => new CorrectImplementation(id, Role.Receiver, null, variant.Create))
            .Single();
}
