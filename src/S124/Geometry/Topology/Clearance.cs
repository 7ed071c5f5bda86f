using NetTopologySuite.Geometries;

namespace S124.Geometry.Topology;

/// <summary>
/// Tells whether coarse traces have the topology of the true curves, which spares most shapes a fine trace of a thousand
/// vertices. A bent edge of a coarse trace turns by at most 40°, so it lies in a rhombus with its chord as the long
/// diagonal. If no rhombus comes near another edge, no finer trace can meet one.
/// </summary>
internal static class Clearance
{
    /// <summary>A piece of an arc turns by 30°, and the chart bends it by no more than the degrees that it spans.</summary>
    private const double WidestSpan = 10;

    private const int MostEdges = 300;

    /// <summary>Half the short diagonal over the long one: tan 20° / 2.</summary>
    private const double Bulge = 0.182;

    /// <summary>Two rhombi with a common corner are apart if their chords meet at more than 45°.</summary>
    private const double CosineOfSharpestCorner = 0.707;

    public static bool IsAmple(IReadOnlyList<ChartedCurve> coarse)
    {
        if (coarse.Sum(curve => curve.Vertices.Length) > MostEdges)
        {
            return false;
        }

        List<Hull> hulls = [];
        var margin = 0.0;
        foreach (var curve in coarse)
        {
            if (!curve.IsExact && !(IsSmall(curve) && HasOpenCorners(curve)))
            {
                return false;
            }

            margin = Math.Max(margin, ChartedCurve.Scaled(4 * curve.ToleranceMetres, curve.Vertices[0]));
            for (var edge = 1; edge < curve.Vertices.Length; edge++)
            {
                hulls.Add(new Hull(curve, edge));
            }
        }

        for (var later = 1; later < hulls.Count; later++)
        {
            for (var earlier = 0; earlier < later; earlier++)
            {
                if (!hulls[earlier].IsClearOf(hulls[later], margin))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool IsSmall(ChartedCurve curve)
    {
        var start = curve.Vertices[0];
        return curve.Vertices.Length > 1
            && Array.TrueForAll(curve.Vertices, vertex => vertex.Distance(start) < WidestSpan / 2);
    }

    private static bool HasOpenCorners(ChartedCurve curve)
    {
        var vertices = curve.Vertices;
        var corners = curve.IsClosed ? vertices.Length - 1 : vertices.Length - 2;
        for (var index = 1; index <= corners; index++)
        {
            var corner = vertices[index];
            var before = vertices[index - 1];
            var after = index + 1 < vertices.Length ? vertices[index + 1] : vertices[1];
            var dot = ((before.X - corner.X) * (after.X - corner.X)) + ((before.Y - corner.Y) * (after.Y - corner.Y));
            if (dot >= CosineOfSharpestCorner * corner.Distance(before) * corner.Distance(after))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The rhombus round an edge. That of a rhumb line has no width.</summary>
    private sealed class Hull
    {
        private readonly ChartedCurve curve;
        private readonly int edge;
        private readonly (double X, double Y)[] corners;
        private readonly Envelope box;

        /// <param name="edge">The index of the vertex at which it ends.</param>
        public Hull(ChartedCurve curve, int edge)
        {
            this.curve = curve;
            this.edge = edge;
            var from = curve.Vertices[edge - 1];
            var to = curve.Vertices[edge];
            var bulge = curve.IsExact ? 0 : Bulge;
            var middle = (X: (from.X + to.X) / 2, Y: (from.Y + to.Y) / 2);
            var left = (X: bulge * (from.Y - to.Y), Y: bulge * (to.X - from.X));
            corners =
            [
                (from.X, from.Y),
                (middle.X + left.X, middle.Y + left.Y),
                (to.X, to.Y),
                (middle.X - left.X, middle.Y - left.Y),
            ];
            box = new Envelope(from, to);
            box.ExpandToInclude(corners[1].X, corners[1].Y);
            box.ExpandToInclude(corners[3].X, corners[3].Y);
        }

        /// <summary>Rhumb lines are traced exactly in any case, and the corner between neighbours is looked at apart.</summary>
        public bool IsClearOf(Hull later, double margin) =>
            (curve.IsExact && later.curve.IsExact)
            || AreBoxesApart(later.box, margin)
            || IsNeighbourOf(later)
            || HasSideFacing(later, margin)
            || later.HasSideFacing(this, margin);

        private bool AreBoxesApart(Envelope other, double margin) =>
            other.MinX - box.MaxX > margin
            || box.MinX - other.MaxX > margin
            || other.MinY - box.MaxY > margin
            || box.MinY - other.MaxY > margin;

        private bool IsNeighbourOf(Hull later)
        {
            var closesRing = edge == 1 && later.edge == curve.Vertices.Length - 1 && curve.IsClosed;
            return curve == later.curve && (later.edge == edge + 1 || closesRing);
        }

        /// <summary>Whether all of the other hull lies beyond one side of this. The corners run clockwise.</summary>
        private bool HasSideFacing(Hull other, double margin)
        {
            for (var side = 0; side < corners.Length; side++)
            {
                var from = corners[side];
                var to = corners[(side + 1) % corners.Length];
                var outward = (X: from.Y - to.Y, Y: to.X - from.X);
                var nearest = double.PositiveInfinity;
                foreach (var (x, y) in other.corners)
                {
                    nearest = Math.Min(nearest, ((x - from.X) * outward.X) + ((y - from.Y) * outward.Y));
                }

                if (nearest > margin * Math.Sqrt((outward.X * outward.X) + (outward.Y * outward.Y)))
                {
                    return true;
                }
            }

            return false;
        }
    }
}
