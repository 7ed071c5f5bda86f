using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Geometry.Topology;

namespace S124.Checks.Geometry;

/// <summary>
/// The rules of level 3a for each curve and ring by itself (PS 8.8). A curve's first fault hides those that would
/// follow from it.
/// </summary>
internal sealed class CurveChecks : IChecks
{
    /// <summary>0.3 mm at a scale of 1:10,000.</summary>
    private const double ClosestVertices = 3;

    private static readonly Check Gap = new(
        "100_0035",
        Severity.Error,
        "S-100 7-4.2.6.1",
        "Each segment of a curve must start where the last one ends."
    )
    {
        Name = "curve-has-gap",
        Note =
            "The end of an arc about a centre may miss by 1 m and 0.1° of its circle, "
            + "since the GML profile rounds its angles.",
    };

    private static readonly Check Open = new(
        "100_0024",
        Severity.Error,
        "S-100 7-4.2.14.1",
        "A ring must end where it starts."
    )
    {
        Name = "ring-not-closed",
    };

    private static readonly Check Repeated = new(
        "100_0045",
        Severity.Error,
        "S-100 7-4.3.2",
        "No vertex of a segment may equal the one before it."
    )
    {
        Name = "repeated-vertex",
    };

    private static readonly Check Flat = new(
        "100_0046",
        Severity.Error,
        "S-100 7-4.3.2",
        "A closed curve must have two or more vertices between its ends."
    )
    {
        Name = "too-few-vertices",
    };

    private static readonly Check RingMeetsItself = new(
        "100_0021",
        Severity.Error,
        "S-100 7-4.2.12.1",
        "A ring must not cross or touch itself."
    )
    {
        Name = "ring-self-intersects",
    };

    private static readonly Check CurveMeetsItself = new(
        "100_0042",
        Severity.Error,
        "S-100 7-4.3.2",
        "A curve must not cross or touch itself, but it may end at its start."
    )
    {
        Name = "curve-self-intersects",
        Note = "The same fault in a ring is reported as 100_0021.",
    };

    private static readonly Check Exterior = new(
        "100_0036",
        Severity.Error,
        "S-100 7-4.3.2",
        "An exterior ring must run clockwise."
    )
    {
        Name = "exterior-orientation",
        Note = "RFC 5964 and GeoJSON wind both kinds of ring the other way.",
    };

    private static readonly Check Interior = new(
        "100_0037",
        Severity.Error,
        "S-100 7-4.3.2",
        "The ring of a hole must run anticlockwise."
    )
    {
        Name = "interior-orientation",
    };

    private static readonly Check Crosses180 = new(
        "crosses-180",
        Severity.Error,
        "PS 8.9.1",
        "No geometry may cross the meridian of 180°."
    )
    {
        Note =
            "Each edge goes the shorter way round, so one that spans more than 180° of longitude crosses. "
            + "Geometry may end on the meridian, under either sign.",
    };

    private static readonly Check Dense = new(
        "S124_Dev0129",
        Severity.Warning,
        "PS 8.8",
        "Vertices should be at least 3 m apart, which is 0.3 mm at 1:10,000."
    )
    {
        Name = "vertices-too-dense",
        Note = "Edition 2.0.0 asks only for a low density, and the list's own note proposes to delete this row.",
    };

    /// <summary>Returns whether the shape has an extent that an envelope could cover.</summary>
    /// <param name="coarse">The coarse trace of each of its curves.</param>
    public static bool Inspect(Shape shape, List<ChartedCurve> coarse, int line, Findings findings)
    {
        var rings = new List<ChartedCurve>();
        var ringsAreValid = true;
        var crosses180 = false;
        foreach (var (index, charted) in FineEnough(coarse).Index())
        {
            var name = NameOf(shape, index);
            var curve = charted.Curve;
            if (!crosses180 && charted.CrossingOf180() is { } crossing)
            {
                findings.Add(
                    Crosses180,
                    line,
                    $"{name} crosses 180°.",
                    $"a crossing at {crossing.Text}",
                    "one dataset for each side",
                    crossing
                );
                crosses180 = true;
            }

            // A ring that goes right round the Earth has no inside on the chart, and its crossing is reported.
            if (crosses180 && shape is SurfaceShape && !charted.IsClosed)
            {
                continue;
            }

            InspectSpacing(curve, name, line, findings);
            if (
                !IsJoined(curve, shape is SurfaceShape, name, line, findings)
                || !IsSimple(charted, shape is SurfaceShape, name, line, findings)
            )
            {
                ringsAreValid = false;
            }
            else if (shape is SurfaceShape && !crosses180)
            {
                rings.Add(charted);
                InspectOrientation(charted, isExterior: index == 0, name, line, findings);
            }
        }

        if (ringsAreValid && !crosses180 && rings.Count > 1)
        {
            HoleChecks.Inspect(rings, line, findings);
        }

        return !crosses180;
    }

    private static IEnumerable<ChartedCurve> FineEnough(List<ChartedCurve> coarse)
    {
        // A lone circle cannot meet itself.
        var isEnough =
            coarse.TrueForAll(curve => curve.IsExact)
            || coarse is [{ Curve.Segments: [ArcByCentre] }]
            || (coarse.TrueForAll(curve => curve.CrossingOf180() is null) && Clearance.IsAmple(coarse));
        return isEnough ? coarse : coarse.Select(curve => curve.IsExact ? curve : new ChartedCurve(curve.Curve));
    }

    private static string NameOf(Shape shape, int curveIndex) =>
        (shape, curveIndex) switch
        {
            (CurveShape, _) => "The curve",
            (_, 0) => "The exterior ring",
            _ => $"Hole {curveIndex}",
        };

    private static void InspectOrientation(ChartedCurve ring, bool isExterior, string name, int line, Findings findings)
    {
        if (ring.IsClockwise == isExterior)
        {
            return;
        }

        var (check, found, wanted) = isExterior
            ? (Exterior, "anticlockwise", "clockwise")
            : (Interior, "clockwise", "anticlockwise");
        var message = $"{name}, from {ring.Start.Text}, has the surface on its left.";
        findings.Add(check, line, message, found, wanted, ring.Start);
    }

    /// <summary>Reports the first repeated vertex of a curve, and its first pair of close vertices.</summary>
    private static void InspectSpacing(CurveShape curve, string name, int line, Findings findings)
    {
        var repeated = false;
        var dense = false;
        var edges = curve.Segments.SelectMany(segment => segment.ControlPoints.Zip(segment.ControlPoints.Skip(1)));
        foreach (var (a, b) in edges.Where(edge => Math.Abs(edge.First.Latitude - edge.Second.Latitude) < 1e-4))
        {
            if (a == b && !repeated)
            {
                repeated = true;
                findings.Add(
                    Repeated,
                    line,
                    $"{name} repeats a vertex.",
                    $"{a.Text} twice in a row",
                    "each vertex once",
                    a
                );
            }
            else if (a != b && !dense && Rhumb.Between(a, b).Metres is > 0 and < ClosestVertices and var metres)
            {
                dense = true;
                findings.Add(
                    Dense,
                    line,
                    $"{name} has two vertices close together, at {a.Text}.",
                    FormattableString.Invariant($"{metres:0.###} m apart"),
                    "3 m or more",
                    a
                );
            }
        }
    }

    private static bool IsJoined(CurveShape curve, bool isRing, string name, int line, Findings findings)
    {
        for (var index = 1; index < curve.Segments.Count + (isRing ? 1 : 0); index++)
        {
            var last = curve.Segments[index - 1];
            var next = curve.Segments[index % curve.Segments.Count];
            var end = last.Ends.End;
            var start = next.Ends.Start;
            if (end != start && Geodesic.Distance(end, start) > last.EndSlack + next.EndSlack + 1e-6)
            {
                var (check, message) =
                    index < curve.Segments.Count
                        ? (Gap, $"{name} breaks off after segment {index}.")
                        : (Open, $"{name} is not closed.");
                findings.Add(check, line, message, $"an end at {end.Text}", $"an end at {start.Text}", end);
                return false;
            }
        }

        return true;
    }

    private static bool IsSimple(ChartedCurve charted, bool isRing, string name, int line, Findings findings)
    {
        if (isRing && !charted.IsClosed)
        {
            findings.Add(
                Crosses180,
                line,
                $"{name} goes right round the Earth.",
                $"a ring that ends across 180° from {charted.Start.Text}",
                "a ring that returns the way it came",
                charted.Start
            );
            return false;
        }

        if (charted.IsClosed && charted.Vertices.Length < 4)
        {
            findings.Add(
                Flat,
                line,
                $"{name} is closed at {charted.Start.Text}, and encloses nothing.",
                $"{Math.Max(0, charted.Vertices.Length - 2)} between its ends",
                "2 or more",
                charted.Start
            );
            return false;
        }

        if (SelfIntersection.Find(charted.Vertices) is { } vertex)
        {
            var at = ChartedCurve.PositionOf(vertex);
            findings.Add(
                isRing ? RingMeetsItself : CurveMeetsItself,
                line,
                $"{name} meets itself.",
                $"a self-intersection at {at.Text}",
                "none",
                at
            );
            return false;
        }

        return true;
    }
}
