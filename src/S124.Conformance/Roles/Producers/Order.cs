using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Model;

namespace S124.Conformance.Roles.Producers;

/// <summary>
/// A warning that a scenario has asked for, under the name that the scenario gives it, since its number is the
/// producer's choice.
/// </summary>
/// <param name="Text">By language.</param>
internal sealed record Order(
    string Name,
    Series Series,
    CodeListValue Topic,
    string Area,
    IReadOnlyDictionary<string, string> Text,
    ValueList<Shape> Geometry
)
{
    /// <summary>The largest of 9,147 broadcast warnings of the US National Geospatial-Intelligence Agency.</summary>
    private const int MostRealPositions = 74;

    /// <inheritdoc cref="MostRealPositions"/>
    private const int MostRealCharacters = 4759;

    public DateTimeOffset? Expires { get; init; }

    public bool IsCancelled { get; set; }

    /// <summary>The datasets that carry it: usually one, and none where the producer failed to issue it.</summary>
    public IReadOnlyList<IssuedFile> Datasets { get; set; } = [];

    /// <summary>
    /// Whether it has more positions or characters than any real broadcast warning. The PS sets a producer no capacity.
    /// </summary>
    public bool IsPastRealTraffic =>
        Geometry.Sum(shape => shape.Positions.Count()) > MostRealPositions
        || Text.Values.Any(text => text.Length > MostRealCharacters);

    public WarningContent Content => new(Topic.Code!.Value, Area, Text, [.. Geometry.Select(FigureOf)], Expires);

    public bool IsLive(DateTimeOffset now) => !IsCancelled && new Lifetime(End: Expires).Includes(now);

    /// <summary>An area with a hole, which runs the other way round (S-100 Part 7).</summary>
    public static ValueList<Shape> WithHole(ValueList<Shape> geometry, string corners) =>
        geometry is [SurfaceShape { Exterior.Segments: [RhumbLine] } area]
        && TextGeometry.Geometry($"BOUNDED BY {corners}") is [SurfaceShape { Exterior.Segments: [RhumbLine ring] }]
            ? [area with { Holes = [new CurveShape([new RhumbLine([.. ring.Positions.Reverse()])])] }]
            : throw new ScenarioException(
                "A hole needs three corners or more, and a text with an area BOUNDED BY positions."
            );

    private static Figure FigureOf(Shape shape) =>
        shape switch
        {
            PointShape point => new Figure("point", [Of(point.Position)]),
            CurveShape line => new Figure("line", Along(line)),
            SurfaceShape { Exterior.Segments: [ArcByCentre circle] } => new Figure(
                "circle",
                [Of(circle.Centre)],
                circle.RadiusMetres
            ),
            SurfaceShape area => new Figure(
                "area",
                Along(area.Exterior),
                Holes: area.Holes.Count == 0 ? null : [.. area.Holes.Select(Along)]
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(shape)),
        };

    private static List<LatLon> Along(CurveShape curve) =>
        [.. curve.Segments.Cast<RhumbLine>().SelectMany(line => line.Positions).Select(Of)];

    private static LatLon Of(Position position) => new(position.Latitude, position.Longitude);
}
