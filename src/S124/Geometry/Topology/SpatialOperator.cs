using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.RelateNG;
using static NetTopologySuite.Geometries.Dimension;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Geometry.Topology;

/// <summary>
/// An operator of Annex A of the 2019 draft, as DE-9IM patterns for each pair of dimensions. Where the annex's formulas
/// differ from its patterns, the patterns apply (Annex A, 1.2). A pair with no pattern is one to which the operator
/// does not apply, and gives false.
/// </summary>
internal sealed class SpatialOperator
{
    private readonly Func<Dimension, Dimension, string[]> patterns;

    private SpatialOperator(string name, Func<Dimension, Dimension, string[]> patterns)
    {
        Name = name;
        this.patterns = patterns;
    }

    public static SpatialOperator Equal { get; } = new("EQUALS", (a, b) => a == b ? ["T*F**FFF*"] : []);

    public static SpatialOperator Disjoint { get; } = new("DISJOINT", (_, _) => ["FF*FF****"]);

    public static SpatialOperator Touches { get; } =
        new("TOUCHES", (a, b) => (a, b) is (P, P) ? [] : ["FT*******", "F**T*****", "F***T****"]);

    public static SpatialOperator Within { get; } = new("WITHIN", (a, b) => a <= b ? ["T*F**F***"] : []);

    public static SpatialOperator Overlaps { get; } = new("OVERLAPS", (a, b) => (a, b) switch
            {
                (L, L) => ["1*T***T**"],
                (A, A) => ["T*T***T**"],
                _ => [],
            });

    public static SpatialOperator Crosses { get; } = new("CROSSES", (a, b) => (a, b) switch
            {
                (L, L) => ["0********"],
                (L, A) => ["T*T******"],
                (A, L) => ["T*****T**"],
                _ => [],
            });

    public static SpatialOperator Intersects { get; } =
        new("INTERSECTS", (_, _) => ["T********", "*T*******", "***T*****", "****T****"]);

    public static SpatialOperator Contains { get; } = Within.Converse("CONTAINS");

    public static SpatialOperator CoveredBy { get; } =
        new("COVERED_BY", (a, b) => a <= b ? ["T*F**F***", "*TF**F***", "**FT*F***", "**F*TF***"] : []);

    public static SpatialOperator Covers { get; } = CoveredBy.Converse("COVERS");

    /// <summary>The two share a stretch of line, where an area's line is its boundary.</summary>
    public static SpatialOperator Coincident { get; } = new("COINCIDENT", (a, b) => (a, b) switch
            {
                (L, L) => ["1********"],
                (L, A) => ["*1*******"],
                (A, L) => ["***1*****"],
                (A, A) => ["****1****"],
                _ => [],
            });

    public static IReadOnlyList<SpatialOperator> All { get; } =
    [Equal, Disjoint, Touches, Within, Overlaps, Crosses, Intersects, Contains, Covers, CoveredBy, Coincident];

    /// <summary>As the annex spells it.</summary>
    public string Name { get; }

    /// <summary>The operator of this name, in any letter case and with or without the underscore.</summary>
    public static SpatialOperator? Named(string name) =>
        All.FirstOrDefault(known => Bare(known.Name).Equals(Bare(name), StringComparison.OrdinalIgnoreCase));

    public static IntersectionMatrix Relate(Planar a, Planar b) => RelateNG.Relate(a, b);

    public bool Holds(Planar a, Planar b) => Holds(Relate(a, b), a.Dimension, b.Dimension);

    public bool Holds(IntersectionMatrix matrix, Dimension a, Dimension b) => patterns(a, b).Any(matrix.Matches);

    public override string ToString() => Name;

    private static string Bare(string name) => name.Replace("_", "", StringComparison.Ordinal);

    /// <summary>The same pattern with the two geometries exchanged.</summary>
    private static string Transposed(string pattern) =>
        string.Concat(Enumerable.Range(0, 9).Select(cell => pattern[(cell % 3 * 3) + (cell / 3)]));

    private SpatialOperator Converse(string name) => new(name, (a, b) => [.. patterns(b, a).Select(Transposed)]);
}
