namespace S124.Adapters;

/// <summary>
/// A receiver with the capability <c>route-filter</c>: it can leave out the warnings that do not concern a route (PS
/// 11.1.2).
/// </summary>
public interface IRouteFilter : IReceiver
{
    /// <summary>
    /// Says which of the warnings in force concern a position, a route or an area. It changes nothing that
    /// <see cref="IReceiver.List"/> shows.
    /// </summary>
    FilterReply Filter(FilterRequest request);
}

/// <summary>Asks which warnings concern a place.</summary>
/// <param name="Geometry">
/// A POINT, LINESTRING or POLYGON as WKT, in which x is the longitude. Each leg is a rhumb line, the shorter way round.
/// </param>
/// <param name="Buffer">How near counts, in nautical miles.</param>
public sealed record FilterRequest(DateTimeOffset Now, string Geometry, double Buffer);

/// <summary>The warnings that pass the filter.</summary>
public sealed record FilterReply(IReadOnlyList<MessageId> Shown);
