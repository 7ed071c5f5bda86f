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
internal sealed record Waters(Planar? Area, Series? Series = null)
{
    public static Waters Everywhere { get; } = new(Area: null);

    public string? Text => Area?.AsText();

    public static Waters Read(string place)
    {
        var shape = PlaceReader.Read(place);
        var segments = shape.Curves.SelectMany(curve => curve.Segments);
        if (!segments.All(segment => segment is RhumbLine))
        {
            throw new ScenarioException(
                "A ship's waters travel as WKT, which has no circles. Write an area or a route."
            );
        }

        return new Waters(WellKnownText.Outline(shape));
    }

    public AreaRelation Of(Dataset warning)
    {
        var isOfOtherSeries =
            Series is not null && (warning.Id.Agency != Series.Agency || warning.Id.Series != Series.Name);
        if (isOfOtherSeries)
        {
            return AreaRelation.Clear;
        }

        if (Area is null || warning.Parts.SelectMany(part => part.Geometry).Any(Meets))
        {
            return AreaRelation.Within;
        }

        var shapes = RouteFilter.ShapesOf(warning).ToList();
        return shapes.Count == 0 || shapes.Exists(Meets) ? AreaRelation.Perhaps : AreaRelation.Clear;
    }

    private bool Meets(Shape shape) => RelateNG.Relate(Area, shape.ToGeometry(), RelatePredicate.Intersects());
}
