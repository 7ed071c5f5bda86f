using Bogus;
using S124.Conformance.Running;
using S124.Conformance.Suite;

namespace S124.Conformance.Fuzzing;

/// <summary>Makes the cases of one role. Each class that derives from this is found.</summary>
/// <param name="noun">What one of its cases is called.</param>
internal abstract class CaseSource(string role, string noun)
{
    public static IReadOnlyList<CaseSource> All { get; } =
    [
        .. typeof(CaseSource).Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(CaseSource)))
            .Select(type => (CaseSource)Activator.CreateInstance(type)!)
            .OrderBy(source => Scenario.Roles.ToList().IndexOf(source.Role)),
    ];

    public string Role { get; } = role;

    public string Noun { get; } = noun;

    /// <summary>The dice of one case. They depend on nothing but the seed and its number, so any job or shard can make any case.</summary>
    public static Randomizer Dice(long seed, long number) => new((int)(Mix(Mix((ulong)seed) + (ulong)number) >> 33));

    public abstract FuzzCase Make(Randomizer random, Declaration declaration);

    /// <summary>The finalizer of SplitMix64. Neighbouring seeds of <see cref="Random"/> give related numbers.</summary>
    private static ulong Mix(ulong bits)
    {
        bits += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
