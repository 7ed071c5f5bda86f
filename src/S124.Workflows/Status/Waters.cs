using S124.Geometry;
using S124.Routes;

namespace S124.Workflows.Status;

/// <summary>Routes, areas and positions, and the sea within some nautical miles of them.</summary>
/// <param name="Name">The places as the user gave them.</param>
internal sealed record Waters(string Name, IReadOnlyList<Shape> Places, double Miles)
{
    public RouteFilter Filter { get; } = new(Places, Miles);
}
