namespace S124.Conformance.Running;

/// <summary>What a run asks of a receiver in which no scenario fails.</summary>
/// <param name="Lists">The requests <c>list</c>, <c>display</c> and <c>filter</c>.</param>
/// <param name="Waits">The real time that the suite waits, for equipment that imports at once.</param>
/// <param name="Uncounted">The scenarios that use another operation, and are counted only up to it.</param>
internal sealed record RequestCounts(
    int Resets,
    int Restarts,
    int Imports,
    int Lists,
    TimeSpan Waits,
    int Uncounted = 0
)
{
    private static readonly RequestCounts None = new(0, 0, 0, 0, TimeSpan.Zero);

    /// <summary>How long the run takes on equipment that is this slow.</summary>
    /// <param name="reset">The time of a reset or a restart.</param>
    public TimeSpan Duration(TimeSpan reset, TimeSpan import) =>
        ((Resets + Restarts) * reset) + (Imports * import) + Waits;

    public static RequestCounts Sum(IEnumerable<RequestCounts> parts) =>
        parts.Aggregate(None, (sum, part) =>
            new RequestCounts(
                sum.Resets + part.Resets,
                sum.Restarts + part.Restarts,
                sum.Imports + part.Imports,
                sum.Lists + part.Lists,
                sum.Waits + part.Waits,
                sum.Uncounted + part.Uncounted
            )
        );
}
