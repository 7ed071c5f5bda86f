using S124.Adapters;

namespace S124.Reference.Faults;

/// <summary>The reference with one mistake that a real implementer might make. The suite has to catch each.</summary>
/// <param name="Clause">The clause that a failure has to cite.</param>
/// <param name="OnlyWarned">Whether it breaks a "should" and no "must".</param>
internal sealed record SeededFault(
    string Id,
    Role Role,
    string Clause,
    string Mistake,
    Func<IImplementation> Create,
    bool OnlyWarned = false
)
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [.. Implementers.Of<IFaultSource>().SelectMany(source => source.Faults)];

    public override string ToString() => Id;
}

/// <summary>The faults of one subject. Each class that implements this is found.</summary>
internal interface IFaultSource
{
    IEnumerable<SeededFault> Faults { get; }
}
