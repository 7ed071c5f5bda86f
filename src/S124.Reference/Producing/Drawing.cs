using S124.Adapters;
using S124.Geometry;

namespace S124.Reference.Producing;

/// <summary>Turns the figures of an order into geometry (PS 8.8).</summary>
internal static class Drawing
{
    /// <exception cref="InvalidDataException">The figure lacks what its kind needs.</exception>
    public static Shape Of(Figure figure) =>
        figure switch
        {
            { Kind: "point", Positions: [var point] } => new PointShape(Of(point)),
            { Kind: "line", Positions.Count: >= 2 } => Through(figure.Positions),
            { Kind: "area", Positions.Count: >= 4 } => new SurfaceShape(
                Through(figure.Positions),
                [.. (figure.Holes ?? []).Select(Through)]
            ),
            { Kind: "circle", Positions: [var centre], RadiusMetres: > 0 and var radius } => new SurfaceShape(
                new CurveShape([new ArcByCentre(Of(centre), radius)])
            ),
            _ => throw new InvalidDataException(
                $"A figure of the kind '{figure.Kind}' with {figure.Positions.Count} positions cannot be drawn."
            ),
        };

    private static CurveShape Through(IReadOnlyList<LatLon> positions) =>
        new([new RhumbLine([.. positions.Select(Of)])]);

    private static Position Of(LatLon position) => new(position.Lat, position.Lon);
}
