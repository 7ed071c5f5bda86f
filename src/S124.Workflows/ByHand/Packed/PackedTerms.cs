using S124.Adapters;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Running;

namespace S124.Workflows.ByHand.Packed;

/// <summary>
/// How a packed kit treats the equipment, when it is written and when it is judged. The clock runs on by itself, as that
/// of a receiver without <c>clock</c> does, since setting it for each delivery would take a stick for each.
/// </summary>
internal static class PackedTerms
{
    /// <summary>How long the sticks stay good: no date of the future lies nearer.</summary>
    public static readonly TimeSpan ShelfLife = TimeSpan.FromDays(14);

    /// <summary>What a person needs to import a set and to read the list.</summary>
    private static readonly TimeSpan ImportTime = TimeSpan.FromMinutes(5);

    /// <summary>The same equipment, without a clock to set and without S-412, whose numbers have no series.</summary>
    public static HelloReply Of(HelloReply equipment) =>
        equipment with
        {
            Capabilities = [.. equipment.Capabilities!.Where(name => name != Capability.Clock.Name)],
            Products = ["S-124"],
        };

    public static RunSettings At(DateTimeOffset start, RunSettings settings) =>
        settings with
        {
            Time = new WaitlessTime(start),
            ImportTime = ImportTime,
            FutureMargin = ShelfLife,
        };
}
