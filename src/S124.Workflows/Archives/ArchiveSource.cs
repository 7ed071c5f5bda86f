using Bogus;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Running;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.Archives;

/// <summary>Makes voyages through one archive.</summary>
/// <param name="time">The present, for a receiver without <c>clock</c>.</param>
internal sealed class ArchiveSource(Archive archive, TimeProvider time) : CaseSource(Role.Receiver)
{
    /// <summary>The voyage of a ship that gets each dataset once, as it is issued.</summary>
    public ArchiveVoyage InOrder(AdapterInfo adapterInfo) =>
        WithLists([.. archive.Datasets.Select(dataset => new ArchiveEvent(dataset.Issued, dataset))], adapterInfo);

    /// <summary>The voyage of an <see cref="AbsentShip"/>.</summary>
    public override ArchiveVoyage Make(Randomizer random, AdapterInfo adapterInfo) =>
        WithLists(new AbsentShip(archive, random).Deliveries(), adapterInfo);

    private ArchiveVoyage WithLists(List<ArchiveEvent> deliveries, AdapterInfo adapterInfo) =>
        adapterInfo.Declares(Capability.Clock)
            ? ListSchedule.Weekly(deliveries)
            : ListSchedule.Once(deliveries, time.GetWholeSeconds());
}
