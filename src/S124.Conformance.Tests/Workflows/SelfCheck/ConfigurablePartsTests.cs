using S124.Adapters;
using S124.Conformance.Roles.Receivers.ExchangeSets;
using S124.Reference;
using S124.Reference.Faults.Configurable;
using S124.Results;

namespace S124.Conformance.Tests.Workflows.SelfCheck;

/// <summary>
/// A fault has only its one mistake as long as the configurable parts by default act as the reference.
/// </summary>
[Parallelizable(ParallelScope.All)]
[Category("Slow")]
public sealed class ConfigurablePartsTests
{
    [Test]
    public void The_configurable_receiver_acts_as_the_reference() =>
        AssertActsAsReference(
            Role.Receiver,
            new ConfigurableReceiver
            {
                NewStore = () => new ConfigurableStore(),
                NewLoader = new LoaderRules().NewLoader,
            }
        );

    [Test]
    public void The_configurable_producer_acts_as_the_reference() =>
        AssertActsAsReference(Role.Producer, new ConfigurableProducer(new ProducerRules()));

    [Test]
    public void The_configurable_service_acts_as_the_reference() =>
        AssertActsAsReference(Role.Service, new ConfigurableService { NewService = new OfferRules().NewService });

    private static void AssertActsAsReference(Role role, IImplementation implementation)
    {
        var scenarios = BuiltInSuite
            .BuiltIn.Where(scenario => scenario.Role == role && !scenario.Tags.Contains(SignedRerun.Tag))
            .Where(scenario => !scenario.Needs.Contains(Capability.S98))
            .ToList();
        var expected = TestRun.Of(new ReferenceImplementation(), scenarios).Scenarios.Select(Summary);

        var actual = TestRun.Of(implementation, scenarios).Scenarios.Select(Summary);

        Assert.That(actual, Is.Not.Empty.And.EqualTo(expected));
    }

    private static string Summary(ScenarioResult result) => $"{result.Id} {result.Outcome} {result.Reading}";
}
