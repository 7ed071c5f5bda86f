using Bogus;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using S124.Adapters;
using S124.Conformance.Running;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Workflows.Fuzzing.Pairs;

/// <summary>Pairs of points, lines and areas, for spatial engines.</summary>
internal sealed class PairSource() : CaseSource(Role.Geometry)
{
    private const int Side = 6;

    /// <summary>The smallest power of two that seven decimals can write (PS 8.2).</summary>
    private const double FinestStep = 1.0 / 128;

    private static readonly GeometryFactory Factory = new();

    public override FuzzCase Make(Randomizer random, AdapterInfo adapterInfo)
    {
        while (true)
        {
            var step = random.ArrayElement([1, 0.25, FinestStep]);
            var pair = new Pair(
                Shape(random),
                Shape(random),
                new AffineTransformation(step, 0, random.Number(-160, 160), 0, step, random.Number(-70, 70))
            );
            if (pair.IsSound)
            {
                return pair;
            }
        }
    }

    private static Planar Shape(Randomizer random) =>
        random.Number(9) switch
        {
            0 or 1 => Factory.CreatePoint(Node(random)),
            2 or 3 or 4 => Walk(random),
            5 => Factory.CreateLineString(Convex(random).Coordinates),
            6 or 7 => OnLattice((random.Bool() ? Box(0, 0, Side, Side) : Convex(random)).Difference(Convex(random))),
            _ => Convex(random),
        };

    /// <summary>Two diagonals may meet between the nodes, and a corner there would need an eighth decimal.</summary>
    private static Planar OnLattice(Planar shape) =>
        shape.Coordinates.All(corner => double.IsInteger(corner.X) && double.IsInteger(corner.Y))
            ? shape
            : Factory.CreatePolygon();

    private static LineString Walk(Randomizer random)
    {
        List<Coordinate> path = [Node(random)];
        foreach (var length in Enumerable.Range(0, random.Number(1, 3)).Select(_ => random.Number(1, 3)))
        {
            path.Add(
                new Coordinate(
                    path[^1].X + (length * random.Number(-1, 1)),
                    path[^1].Y + (length * random.Number(-1, 1))
                )
            );
        }

        return Factory.CreateLineString([.. path]);
    }

    private static Polygon Convex(Randomizer random)
    {
        var x = random.Number(Side - 2);
        var y = random.Number(Side - 2);
        var size = random.Number(1, 3);
        return random.Number(3) switch
        {
            0 => Factory.CreatePolygon([new(x, y), new(x, y + size), new(x + size, y), new(x, y)]),
            1 => Factory.CreatePolygon([
                new(x - size, y),
                new(x, y + size),
                new(x + size, y),
                new(x, y - size),
                new(x - size, y),
            ]),
            _ => Box(x, y, size, random.Number(1, 4)),
        };
    }

    private static Polygon Box(int x, int y, int width, int height) =>
        Factory.CreatePolygon([
            new(x, y),
            new(x, y + height),
            new(x + width, y + height),
            new(x + width, y),
            new(x, y),
        ]);

    private static Coordinate Node(Randomizer random) => new(random.Number(Side), random.Number(Side));
}
