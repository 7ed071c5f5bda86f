using Bogus;
using S124.Geometry;
using S124.Model;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>
/// Valid shapes of every kind, within a degree or so of one place. It uses no trigonometry, whose last digit may differ
/// between machines.
/// </summary>
internal sealed class ShapeMaker(Randomizer random)
{
    /// <summary>Eight bearings, clockwise from north, as steps north and east.</summary>
    private static readonly (double North, double East)[] Compass =
    [
        (1, 0),
        (0.7, 0.7),
        (0, 1),
        (-0.7, 0.7),
        (-1, 0),
        (-0.7, -0.7),
        (0, -1),
        (0.7, -0.7),
    ];

    private readonly Position waters = new(random.Number(-70, 75), random.Number(-177, 177));
    private readonly int decimals = random.ArrayElement([4, 5, 7, 7]);

    public PointShape Point() => new(Near());

    public Shape Any() =>
        random.Number(4) switch
        {
            0 or 1 => Point() with { Quality = Quality() },
            2 => Curve() with { Quality = Quality() },
            _ => Surface(),
        };

    public CurveShape Curve()
    {
        // Each step goes east, so the line cannot cross itself.
        var start = Near();
        Position[] path =
        [
            .. Enumerable
                .Range(0, random.Number(3, 7))
                .Select(step => Moved(start, (step % 2 * 0.03) + random.Double(0, 0.01), step * 0.04)),
        ];
        return new CurveShape(
            random.Number(5) switch
            {
                0 => [new RhumbLine([.. path[..2]])],
                1 => [new ArcByPoints(path[0], path[1], path[2])],
                2 =>
                [
                    new ArcByCentre(
                        start,
                        random.Number(50, 9_000),
                        random.Number(3_599) / 10.0,
                        random.Number(10, 340) * random.ArrayElement([1, -1])
                    ),
                ],
                3 =>
                [
                    new ArcByPoints(path[0], path[1], path[2]),
                    new RhumbLine([path[2], Moved(path[2], -0.05, 0.02)]),
                ],
                4 => [new GeodesicLine([.. path])],
                _ => [new RhumbLine([.. path])],
            }
        );
    }

    /// <summary>An exterior runs clockwise, and a hole the other way (S-100 Part 7).</summary>
    public SurfaceShape Surface()
    {
        var centre = Near();
        return random.Number(4) switch
        {
            0 => new SurfaceShape(
                new CurveShape([
                    new ArcByCentre(centre, random.ArrayElement([500, 926, 1_852, random.Number(50, 20_000)])),
                ])
            ),
            1 => new SurfaceShape(
                Ring(centre, 0.2),
                [
                    .. Enumerable
                        .Range(0, random.Number(1, 2))
                        .Select(index => Ring(Moved(centre, 0, (index - 0.5) * 0.06), 0.02, isHole: true)),
                ]
            ),
            2 => new SurfaceShape(
                new CurveShape([
                    new ArcByPoints(Moved(centre, 0, -0.1), Moved(centre, 0.02, 0), Moved(centre, 0, 0.1)),
                    new RhumbLine([Moved(centre, 0, 0.1), Moved(centre, -0.1, 0), Moved(centre, 0, -0.1)]),
                ])
            ),
            _ => new SurfaceShape(Ring(centre, random.Double(0.01, 0.3))),
        };
    }

    /// <summary>
    /// The four cardinal corners are always there, so the ring holds all within a third of its size of the centre.
    /// </summary>
    private CurveShape Ring(Position centre, double size, bool isHole = false)
    {
        var corners = Compass
            .Where((_, index) => index % 2 == 0 || random.Bool())
            .Select(step => (step, Reach: size * random.Double(0.6, 1)))
            .Select(corner => Moved(centre, corner.step.North * corner.Reach, corner.step.East * corner.Reach))
            .ToList();
        if (isHole)
        {
            corners.Reverse();
        }

        return new CurveShape([new RhumbLine([.. corners, corners[0]])]);
    }

    private SpatialQuality? Quality()
    {
        if (!random.Bool(0.25f))
        {
            return null;
        }

        var measurement = random.Enum<QualityOfHorizontalMeasurement>();
        return new SpatialQuality(measurement, random.Bool() ? random.Number(1, 5_000) / 10m : null);
    }

    private Position Near() => Moved(waters, random.Double(-0.5, 0.5), random.Double(-0.5, 0.5));

    /// <summary>Adding zero turns a negative zero into the plain one.</summary>
    private Position Moved(Position from, double north, double east) =>
        new(Math.Round(from.Latitude + north, decimals) + 0.0, Math.Round(from.Longitude + east, decimals) + 0.0);
}
