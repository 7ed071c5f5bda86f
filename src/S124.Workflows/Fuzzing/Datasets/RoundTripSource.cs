using Bogus;
using S124.Adapters;
using S124.Conformance.Running;
using S124.Gml;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>Round trips, for readers: what was written from the model has to be read back.</summary>
internal sealed class RoundTripSource() : CaseSource(Role.Reader)
{
    public override bool Serves(Edition edition) => edition != Edition.Draft;

    public override FuzzCase Make(Randomizer random, AdapterInfo adapterInfo) =>
        new RoundTrip(SampledDataset.OrFresh(random, withDefect: false));
}
