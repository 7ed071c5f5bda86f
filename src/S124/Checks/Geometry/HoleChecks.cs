using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.Operation.RelateNG;
using S124.Geometry;
using S124.Geometry.Topology;
using Position = S124.Geometry.Position;

namespace S124.Checks.Geometry;

/// <summary>
/// How the rings of a surface lie to each other, in the operators of Annex A. The first fault of a surface is reported.
/// </summary>
internal sealed class HoleChecks(List<ChartedCurve> rings, int line, Findings findings)
{
    private readonly RelateNG?[] prepared = new RelateNG?[rings.Count];

    /// <summary>
    /// A union-find forest of the rings and the points at which they touch. Each key leads towards the root of its
    /// group.
    /// </summary>
    private readonly Dictionary<object, object> joined = [];
    private readonly HashSet<(int Ring, Coordinate At)> touches = [];

    /// <param name="rings">Simple closed rings, the exterior first.</param>
    public static void Inspect(List<ChartedCurve> rings, int line, Findings findings)
    {
        var index = new STRtree<int>();
        for (var hole = 1; hole < rings.Count; hole++)
        {
            index.Insert(rings[hole].Area.EnvelopeInternal, hole);
        }

        var surface = new HoleChecks(rings, line, findings);
        for (var hole = 1; hole < rings.Count; hole++)
        {
            var earlier = index.Query(rings[hole].Area.EnvelopeInternal).Where(other => other < hole).Order();
            if (!surface.IsInExterior(hole) || !earlier.All(other => surface.AreApart(hole, other)))
            {
                return;
            }
        }
    }

    private RingPair Pair(int ring, int other) =>
        new(rings[ring], rings[other], prepared[other] ??= RelateNG.Prepare(rings[other].Area));

    private bool IsInExterior(int hole)
    {
        var pair = Pair(hole, 0);
        if (pair.Is(SpatialOperator.Within))
        {
            return TouchAtMostOnce(
                pair,
                hole,
                0,
                Rules.SharedBoundary,
                $"Hole {hole} shares more than one point with the exterior ring."
            );
        }

        return Pair(0, hole).Is(SpatialOperator.Within)
            ? Report(
                Rules.InsideOut,
                $"The exterior ring is WITHIN hole {hole}.",
                "an exterior ring from",
                "the outer ring as the exterior",
                rings[0].Start
            )
            : Report(
                Rules.Outside,
                $"Hole {hole} is not WITHIN the exterior ring.",
                "part of the hole outside, at",
                "all of it inside",
                pair.Witness(outside: true)
            );
    }

    private bool AreApart(int hole, int other)
    {
        var pair = Pair(hole, other);
        if (pair.Is(SpatialOperator.Disjoint) || pair.Is(SpatialOperator.Touches))
        {
            return TouchAtMostOnce(
                pair,
                hole,
                other,
                Rules.HolesMeet,
                $"Holes {other} and {hole} share more than one point."
            );
        }

        var (inner, outer) = pair.Is(SpatialOperator.Within) ? (hole, other) : (other, hole);
        return Pair(inner, outer).Is(SpatialOperator.Within)
            ? Report(
                Rules.Nested,
                $"Hole {inner} is WITHIN hole {outer}.",
                "a ring from",
                "a surface of its own for an island",
                rings[inner].Start
            )
            : Report(
                Rules.HolesMeet,
                $"Hole {hole} OVERLAPS hole {other}.",
                "both at",
                "one hole in place of the two",
                pair.Witness(outside: false)
            );
    }

    private bool TouchAtMostOnce(RingPair pair, int ring, int other, Check check, string message) =>
        pair.Contacts() switch
        {
            [] => true,
            [var at] => (Join(ring, at) && Join(other, at))
                || Report(
                    Rules.Split,
                    "Holes that touch each other cut the surface in two.",
                    "a chain that closes at",
                    "one surface for each piece",
                    ChartedCurve.PositionOf(at)
                ),
            var contacts => Report(
                check,
                message,
                $"contacts at {ChartedCurve.PositionOf(contacts[0]).Text} and",
                "one at most",
                ChartedCurve.PositionOf(contacts[1])
            ),
        };

    /// <summary>
    /// Notes that a ring passes through a point of contact. Returns false if that closes a loop, which cuts off part of
    /// the surface.
    /// </summary>
    private bool Join(int ring, Coordinate at)
    {
        var ringGroup = Group(ring);
        var pointGroup = Group(at);
        var isKnownContact = !touches.Add((ring, at));
        return isKnownContact || (!ringGroup.Equals(pointGroup) && joined.TryAdd(ringGroup, pointGroup));
    }

    private object Group(object member)
    {
        while (joined.TryGetValue(member, out var next))
        {
            var grandparent = joined.GetValueOrDefault(next, next);
            joined[member] = grandparent;
            member = grandparent;
        }

        return member;
    }

    /// <summary>Always returns false, which ends the inspection of the surface.</summary>
    private bool Report(Check check, string message, string found, string wanted, Position at)
    {
        findings.Add(check, line, message, $"{found} {at.Text}", wanted, at);
        return false;
    }

    private sealed class Rules : IChecks
    {
        public static readonly Check SharedBoundary = new(
            "100_0034",
            Severity.Error,
            "S-100 7-4.3.2",
            "A hole may touch the exterior ring at one point at most."
        )
        {
            Name = "hole-shares-boundary",
        };

        public static readonly Check Nested = new(
            "100_0038",
            Severity.Error,
            "S-100 7-4.3.2",
            "No hole may be WITHIN another."
        )
        {
            Name = "hole-in-hole",
        };

        public static readonly Check Outside = new(
            "100_0039",
            Severity.Error,
            "S-100 7-4.3.2",
            "Each hole must be WITHIN the exterior ring."
        )
        {
            Name = "hole-outside",
        };

        public static readonly Check InsideOut = new(
            "100_0040",
            Severity.Error,
            "S-100 7-4.3.2",
            "The exterior ring must not be WITHIN a hole."
        )
        {
            Name = "exterior-in-hole",
        };

        public static readonly Check HolesMeet = new(
            "holes-intersect",
            Severity.Error,
            "S-100 7-4.3.2",
            "Two holes may share one point at most."
        )
        {
            Note =
                "S-158:100 lists this rule of Part 7 only under the ISO 8211 encoding, as 100_0147. "
                + "It is also rule 1 of RFC 5964.",
        };

        public static readonly Check Split = new(
            "surface-in-pieces",
            Severity.Warning,
            "RFC 5964 3",
            "Holes that touch should leave the surface in one piece."
        )
        {
            Note =
                "No row of S-158:100 forbids a chain of holes, "
                + "but engines that follow ISO 19125 refuse such a polygon.",
        };
    }
}
