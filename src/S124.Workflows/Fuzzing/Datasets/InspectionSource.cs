using Bogus;
using S124.Adapters;
using S124.Conformance.Running;
using S124.Gml;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>Valid files, most of them with a copy that has one fault, for validators.</summary>
internal sealed class InspectionSource() : CaseSource(Role.Validator)
{
    public override bool Serves(Edition edition) => edition != Edition.Draft;

    public override FuzzCase Make(Randomizer random, AdapterInfo adapterInfo) =>
        new Inspection(SampledDataset.OrFresh(random, withDefect: random.Bool(0.7f)));
}
