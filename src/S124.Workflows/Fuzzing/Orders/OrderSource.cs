using Bogus;
using S124.Adapters;
using S124.Conformance.Running;
using S124.Gml;

namespace S124.Workflows.Fuzzing.Orders;

/// <summary>Runs of orders, for producers.</summary>
internal sealed class OrderSource() : CaseSource(Role.Producer)
{
    public override bool Serves(Edition edition) => edition != Edition.Draft;

    public override FuzzCase Make(Randomizer random, AdapterInfo adapterInfo) =>
        new OrderGenerator(random, adapterInfo).Generate();
}
