using S124.Routes;

namespace S124.Workflows.Status;

/// <summary>Routes, areas and positions, and the sea within some nautical miles of them.</summary>
/// <param name="Name">The places as the user gave them.</param>
/// <param name="Buffer">In nautical miles, as the user gave it.</param>
internal sealed record Waters(string Name, Route Route, double Buffer)
{
    public RouteFilter Filter { get; } = new(Route, Buffer);

    /// <summary>The buffer, or the widest cross-track limit of the route if that is more.</summary>
    public double Miles => Math.Max(Buffer, Route.CrossTrackMiles);
}
