using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace S124.Geometry.Topology;

/// <summary>
/// Finds where a line meets itself, by Shamos and Hoey's sweep, in O(n log n) for any line. NetTopologySuite's own test
/// pairs up edges by their boxes, which takes quadratic time on a jagged ring; its exact predicates are what is used
/// here.
/// </summary>
internal sealed class SelfIntersection : IComparer<SelfIntersection.Edge>
{
    private readonly RobustLineIntersector intersector = new();
    private readonly SortedSet<Edge> crossed;
    private Edge? lastBelow;
    private Edge? lastAbove;

    private SelfIntersection() => crossed = new(this);

    /// <summary>
    /// A position at which the line crosses, touches or retraces itself. It may end at its start. No vertex may follow
    /// itself.
    /// </summary>
    public static Coordinate? Find(Coordinate[] line) => line.Length < 3 ? null : new SelfIntersection().Sweep(line);

    int IComparer<Edge>.Compare(Edge? x, Edge? y)
    {
        var side = x == y ? 0 : Order(x!, y!);

        // A search for a new edge's place must compare it with both of its neighbours, and does so last on each side.
        if (side > 0)
        {
            lastBelow = y;
        }
        else
        {
            lastAbove = y;
        }
        return side;
    }

    /// <summary>Positive when the first edge is above the second on the sweep line.</summary>
    private static int Order(Edge x, Edge y) => x.Left.CompareTo(y.Left) >= 0 ? Side(x, y) : -Side(y, x);

    private static int Side(Edge later, Edge earlier)
    {
        var sideOfStart = (int)Orientation.Index(earlier.Left, earlier.Right, later.Left);
        return sideOfStart != 0 ? sideOfStart : (int)Orientation.Index(earlier.Left, earlier.Right, later.Right);
    }

    private Coordinate? Sweep(Coordinate[] line)
    {
        var closed = line[0].Equals2D(line[^1]);
        var edges = line.Zip(line.Skip(1), (a, b) => a.CompareTo(b) < 0 ? new Edge(a, b) : new Edge(b, a)).ToArray();
        var order = Enumerable.Range(0, closed ? edges.Length : line.Length).ToArray();
        Array.Sort(order, (a, b) => line[a].CompareTo(line[b]));
        for (var i = 1; i < order.Length; i++)
        {
            if (line[order[i]].Equals2D(line[order[i - 1]]))
            {
                return line[order[i]];
            }
        }

        var beforeStart = closed ? edges[^1] : null;
        foreach (var index in order)
        {
            var vertex = line[index];
            var before = index > 0 ? edges[index - 1] : beforeStart;
            var after = index < edges.Length ? edges[index] : null;
            var found = Leave(before, vertex) ?? Leave(after, vertex) ?? Enter(before, vertex) ?? Enter(after, vertex);
            if (found is not null)
            {
                return found;
            }
        }

        return null;
    }

    private Coordinate? Enter(Edge? edge, Coordinate vertex)
    {
        if (edge is null || !edge.Left.Equals2D(vertex))
        {
            return null;
        }

        lastBelow = lastAbove = null;
        if (!crossed.Add(edge))
        {
            return vertex;
        }

        edge.Below = lastBelow;
        edge.Above = lastAbove;
        edge.Below?.Above = edge;
        edge.Above?.Below = edge;
        return Meeting(edge, edge.Below) ?? Meeting(edge, edge.Above);
    }

    private Coordinate? Leave(Edge? edge, Coordinate vertex)
    {
        if (edge is null || !edge.Right.Equals2D(vertex))
        {
            return null;
        }

        crossed.Remove(edge);
        edge.Below?.Above = edge.Above;
        edge.Above?.Below = edge.Below;
        return Meeting(edge.Below, edge.Above);
    }

    /// <summary>
    /// Where two edges meet, other than at a vertex that joins them. All vertices are known to differ.
    /// </summary>
    private Coordinate? Meeting(Edge? a, Edge? b)
    {
        if (a is null || b is null)
        {
            return null;
        }

        intersector.ComputeIntersection(a.Left, a.Right, b.Left, b.Right);
        return intersector.HasIntersection && (intersector.IsProper || intersector.IsInteriorIntersection())
            ? intersector.GetIntersection(0)
            : null;
    }

    private sealed class Edge(Coordinate left, Coordinate right)
    {
        public Coordinate Left { get; } = left;

        public Coordinate Right { get; } = right;

        public Edge? Below { get; set; }

        public Edge? Above { get; set; }
    }
}
