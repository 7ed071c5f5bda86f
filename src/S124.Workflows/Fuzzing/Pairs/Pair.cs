using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Relate;
using S124.Conformance.Gherkin;
using S124.Geometry.Topology;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Workflows.Fuzzing.Pairs;

/// <summary>
/// Two geometries on a lattice, whose edges run along it or at 45°. They often touch, and every crossing is a number
/// that a double holds exactly, so no engine can be wrong by rounding alone.
/// </summary>
/// <param name="Placing">Moves the lattice somewhere on the earth. Null leaves it at the origin.</param>
/// <param name="WithIdentities">Whether to go on to the identities of DE-9IM.</param>
internal sealed record Pair(Planar A, Planar B, AffineTransformation? Placing, bool WithIdentities = true) : FuzzCase
{
    public override string Noun => "pair of geometries";

    public override int Datasets => 0;

    /// <summary>The matrix is taken for true only where two unrelated algorithms agree on it.</summary>
    public override bool IsSound =>
        IsFit(A) && IsFit(B) && $"{SpatialOperator.Relate(A, B)}" == $"{RelateOp.Relate(A, B)}";

    public override IEnumerable<Step> Steps(string folder)
    {
        var matrix = SpatialOperator.Relate(A, B);
        var asked = Question(A, B, matrix);

        if (!WithIdentities)
        {
            return asked;
        }

        // B to A is the transpose; the direction of a line or ring changes nothing; and each geometry equals itself.
        return
        [
            .. asked,
            .. Question(B, A, new IntersectionMatrix(matrix).Transpose()),
            .. Question(A.Reverse(), B, matrix),
            .. Question(A, A.Reverse(), new IntersectionMatrix(MatrixWithItself(A))),
        ];
    }

    public override IEnumerable<FuzzCase> Smaller()
    {
        if (WithIdentities)
        {
            var alone = this with { WithIdentities = false };
            yield return alone;
            yield return alone with
            {
                A = B,
                B = A,
            };
            yield return alone with
            {
                A = A.Reverse(),
            };
            yield return alone with
            {
                B = A.Reverse(),
            };
        }

        if (Placing is not null)
        {
            yield return this with
            {
                Placing = null,
            };
        }

        foreach (var smaller in Smaller(A))
        {
            yield return this with
            {
                A = smaller,
            };
        }

        foreach (var smaller in Smaller(B))
        {
            yield return this with
            {
                B = smaller,
            };
        }
    }

    private static string MatrixWithItself(Planar shape) =>
        shape switch
        {
            Point => "0FFFFFFF2",
            LineString { IsClosed: true } => "1FFFFFFF2",
            LineString => "1FFF0FFF2",
            _ => "2FFF1FFF2",
        };

    private static bool IsFit(Planar shape) =>
        shape is Point or LineString or Polygon
        && shape is { IsEmpty: false, IsValid: true, IsSimple: true }
        && LinearComponentExtracter
            .GetLines(shape)
            .All(line =>
                line.Coordinates.Zip(line.Coordinates.Skip(1), (from, to) =>
                        (X: Math.Abs(to.X - from.X), Y: Math.Abs(to.Y - from.Y))
                    )
                    .All(edge => edge.X + edge.Y > 0 && (edge.X == 0 || edge.Y == 0 || edge.X == edge.Y))
            );

    private static IEnumerable<Planar> Smaller(Planar shape) =>
        shape switch
        {
            Polygon { NumInteriorRings: > 0 } polygon => [shape.Factory.CreatePolygon(polygon.Shell)],
            Polygon polygon => Cuts(polygon.Coordinates[1..])
                .Where(corners => corners.Count > 2)
                .Select(corners => shape.Factory.CreatePolygon([.. corners, corners[0]])),
            LineString line => Cuts(line.Coordinates)
                .Where(path => path.Count > 1)
                .Select(path => shape.Factory.CreateLineString([.. path])),
            _ => [],
        };

    private Step[] Question(Planar a, Planar b, IntersectionMatrix matrix)
    {
        var holding = SpatialOperator.All.Where(known => known.Holds(matrix, a.Dimension, b.Dimension));
        return
        [
            new("When", $"A is {Text(a)}", 0),
            new("When", $"B is {Text(b)}", 0),
            new("Then", $"their matrix is {matrix}", 0),
            new("Then", $"the operators that hold are {string.Join(", ", holding)}", 0),
        ];
    }

    private string Text(Planar shape) => (Placing?.Transform(shape) ?? shape).AsText();
}
