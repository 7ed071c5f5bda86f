using Bogus;
using S124.Adapters;
using S124.Conformance.Running;
using S124.Gml;
using S124.Workflows.Fuzzing.Datasets;
using S124.Workflows.Fuzzing.Orders;
using S124.Workflows.Fuzzing.Pairs;

namespace S124.Workflows.Fuzzing;

/// <summary>Makes the cases of one role.</summary>
internal abstract class CaseSource(Role role)
{
    public static IReadOnlyList<CaseSource> All { get; } =
    [new ReceiverSource(), new RoundTripSource(), new InspectionSource(), new OrderSource(), new PairSource()];

    public Role Role { get; } = role;

    /// <summary>
    /// The random numbers of one case. They depend only on the seed and the case's number, so any job or shard can make
    /// any case.
    /// </summary>
    public static Randomizer Dice(long seed, long number) => new((int)(Mix(Mix((ulong)seed) + (ulong)number) >> 33));

    /// <summary>Whether this source has cases in an edition. Datasets are generated as files of 2.0.0.</summary>
    public virtual bool Serves(Edition edition) => true;

    public abstract FuzzCase Make(Randomizer random, AdapterInfo adapterInfo);

    /// <summary>The finalizer of SplitMix64. Neighbouring seeds of <see cref="Random"/> give related numbers.</summary>
    private static ulong Mix(ulong bits)
    {
        bits += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
