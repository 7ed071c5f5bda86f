using NetTopologySuite.Operation.RelateNG;
using S124.Conformance.Core;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;
using S124.Routes;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Conformance.Roles.Services;

/// <summary>How a warning lies to the waters that a ship asks about.</summary>
internal enum AreaRelation
{
    Clear,

    /// <summary>It has no geometry, or only the area that it affects is in them.</summary>
    Perhaps,

    Within,
}

/// <summary>The waters that a ship asks about. Their edges are straight in longitude and latitude, as in WKT.</summary>
/// <param name="Series">The one series that it asks about, if it asks about only one.</param>
internal sealed record Waters(Planar? Area, S124.Conformance.Voyages.Series? Series = null)
{
    public static Waters Everywhere { get; } = new(Area: null);

    public string? Text => Area?.AsText();

    public static Waters Read(string place) =>
        PlaceReader.Read(place) is var shape
        && shape.Curves.SelectMany(curve => curve.Segments).All(segment => segment is RhumbLine)
            ? new Waters(WellKnownText.Outline(shape))
            : throw new ScenarioException(
                "A ship's waters travel as WKT, which has no circles. Write an area or a route."
            );

    public AreaRelation Of(Dataset warning) =>
        Series is not null && (warning.Id.Agency, warning.Id.Series) != (Series.Agency, Series.Name)
            ? AreaRelation.Clear
        : Area is null || warning.Parts.SelectMany(part => part.Geometry).Any(Meets) ? AreaRelation.Within
        : !RouteFilter.ShapesOf(warning).Any() || RouteFilter.ShapesOf(warning).Any(Meets) ? AreaRelation.Perhaps
        : AreaRelation.Clear;

    private bool Meets(Shape shape) => RelateNG.Relate(Area, shape.ToGeometry(), RelatePredicate.Intersects());
}
