using Bogus;
using NetTopologySuite.Geometries;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>
/// Makes places on a lattice of about three miles, anywhere from the equator to 80°, and now and then at 180°.
/// </summary>
internal sealed class SeaArea
{
    private const double StepNorth = 0.05;
    private const int Side = 12;

    private static readonly GeometryFactory Factory = new();

    /// <summary>A table and no cosine, whose last digit may differ between machines.</summary>
    private static readonly (int Latitude, double StepEast)[] Zones =
    [
        (0, 0.05),
        (35, 0.06),
        (55, 0.09),
        (62, 0.11),
        (70, 0.15),
        (80, 0.29),
    ];

    private readonly Randomizer random;
    private readonly Coordinate middle;
    private readonly double stepEast;

    public SeaArea(Randomizer random)
    {
        this.random = random;
        var zone = random.ArrayElement(Zones);
        stepEast = zone.StepEast;
        var longitude = random.Bool(0.25f) ? 180 : random.Number(-160, 160);
        var latitude = random.Bool() ? zone.Latitude : -zone.Latitude;
        middle = new Coordinate(longitude, latitude);
    }

    public GeneratedPlace Position() => Fitting(() => new GeneratedPlace(Factory.CreatePoint(Node())));

    public GeneratedPlace Any() =>
        random.Number(3) switch
        {
            0 => Position(),
            1 => Fitting(() => new GeneratedPlace(Line(Node(), random.Number(1, 2)))),
            _ => Surface(),
        };

    public GeneratedPlace Surface() =>
        Fitting(() =>
        {
            var centre = Node();
            var size = random.Number(2, 6);
            return random.Number(4) switch
            {
                0 => new GeneratedPlace(Factory.CreatePoint(centre), 3 * size),
                1 => new GeneratedPlace(
                    Factory.CreatePolygon(Ring(centre, size, (-1, -1), (-1, 1), (1, random.ArrayElement([-1, 1]))))
                ),
                2 => new GeneratedPlace(
                    Factory.CreatePolygon(Ring(centre, size, (-1, -1), (-1, 1), (0, 1), (0, 0), (1, 0), (1, -1)))
                ),
                3 => new GeneratedPlace(Factory.CreatePolygon(Box(centre, size + 2), [Box(centre, size)])),
                _ => new GeneratedPlace(Factory.CreatePolygon(Box(centre, size))),
            };
        });

    /// <summary>A position at, in or near a place.</summary>
    public GeneratedPlace PositionNear(GeneratedPlace place) => new(Factory.CreatePoint(Near(place)));

    /// <summary>
    /// A route that passes a place: a few short legs, one across it, or an ocean passage along its parallel.
    /// </summary>
    public GeneratedPlace RoutePast(GeneratedPlace place)
    {
        var via = Near(place);
        var (east, north) = Leg();
        return new GeneratedPlace(
            random.Number(3) switch
            {
                0 => Factory.CreateLineString([
                    Moved(via, -random.Number(40, 80), 0),
                    Moved(via, random.Number(40, 80), 0),
                ]),
                1 => Line(via, random.Number(1, 3)),
                _ => Factory.CreateLineString([Moved(via, -east, -north), Moved(via, east, north)]),
            }
        );
    }

    /// <summary>An area of operation about a place.</summary>
    public GeneratedPlace AreaNear(GeneratedPlace place) =>
        new(Factory.CreatePolygon(Box(Near(place), random.Number(1, 8))));

    /// <summary>No dataset crosses 180° (PS 8.9.1). Half a step to the mile leaves room for a circle's bulge.</summary>
    private GeneratedPlace Fitting(Func<GeneratedPlace> make)
    {
        while (true)
        {
            var place = make();
            var extent = place.Outline.EnvelopeInternal;
            var margin = stepEast * (1 + place.Radius) / 2;
            if (place.Outline.IsSimple && (extent.MaxX + margin < 180 || extent.MinX - margin > 180))
            {
                return place;
            }
        }
    }

    private Coordinate Node() => Moved(middle, random.Number(-Side, Side), random.Number(-Side, Side));

    private Coordinate Near(GeneratedPlace place)
    {
        var spread = random.ArrayElement([0, 1, 3, 6]);
        return Moved(
            place.Outline.EnvelopeInternal.Centre,
            random.Number(-spread, spread),
            random.Number(-spread, spread)
        );
    }

    private Planar Line(Coordinate start, int legs)
    {
        List<Coordinate> path = [start];
        while (path.Count <= legs)
        {
            var (east, north) = Leg();
            path.Add(Moved(path[^1], east, north));
        }

        return Factory.CreateLineString([.. path]);
    }

    private (int East, int North) Leg()
    {
        var leg = (East: random.Number(-Side, Side), North: random.Number(-Side, Side));
        return leg == (0, 0) ? (Side, 0) : leg;
    }

    private LinearRing Box(Coordinate centre, int size) => Ring(centre, size, (-1, -1), (-1, 1), (1, 1), (1, -1));

    private LinearRing Ring(Coordinate centre, int size, params (int East, int North)[] corners) =>
        Factory.CreateLinearRing([
            .. corners.Append(corners[0]).Select(corner => Moved(centre, size * corner.East, size * corner.North)),
        ]);

    private Coordinate Moved(Coordinate from, int east, int north) =>
        new(Math.Round(from.X + (east * stepEast), 4), Math.Round(from.Y + (north * StepNorth), 4));
}
