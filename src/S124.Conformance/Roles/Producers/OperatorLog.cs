using S124.Adapters;

namespace S124.Conformance.Roles.Producers;

/// <summary>
/// How an operator carried out a scenario's orders by hand. The system ran on its own clock, was never reset, and may
/// have issued other warnings before.
/// </summary>
/// <param name="firstDay">The day from which the sheet counted each expiry.</param>
/// <param name="orderAt">Gives the order at an index of the scenario.</param>
internal sealed class OperatorLog(DateTimeOffset firstDay, Func<int, KeyedOrder> orderAt)
{
    private int count;

    public DateTimeOffset FirstDay { get; } = firstDay;

    /// <summary>The order that is being judged. Null before the first.</summary>
    public KeyedOrder? Current { get; private set; }

    public KeyedOrder MoveToNext() => Current = orderAt(count++);
}

/// <summary>One order of a sheet, as it was carried out.</summary>
/// <param name="Folder">Where the operator was to put what the system issued.</param>
/// <param name="Time">When it was issued.</param>
/// <param name="Files">What the system issued. Null where the order was not carried out.</param>
internal sealed record KeyedOrder(string Folder, DateTimeOffset Time, IReadOnlyList<FileContent>? Files)
{
    /// <summary>Whether the operator left the time blank, so that it is taken from the files themselves.</summary>
    public bool IsTimeInferred { get; init; }
}
