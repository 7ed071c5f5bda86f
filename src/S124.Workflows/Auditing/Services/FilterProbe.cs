using System.Globalization;
using NetTopologySuite.Geometries;
using NetTopologySuite.LinearReferencing;
using S124.Conformance.Core;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Secom;
using S124.Geometry;
using S124.Model;
using S124.Results;
using S124.Workflows.Fetching;

namespace S124.Workflows.Auditing.Services;

/// <summary>A query with a filter, and the items that every reading of that filter selects.</summary>
/// <param name="Query">As it follows "a ship that asks".</param>
internal sealed record FilterProbe(string Query, SecomFilter Filter, List<(OfferedItem Item, Rule Rule)> Selected)
{
    private const int MostAreas = 8;

    /// <summary>Half the side of the smallest box that is asked for, in degrees: about a kilometre.</summary>
    private const double Reach = 0.01;

    /// <summary>Services draw a long edge in different ways, so the box round a line grows with its length.</summary>
    private const double ReachOfLine = 0.1;

    private static readonly Rule OpenEnded = new(
        "secom/period-keeps-open-ended",
        Clause.SecomGet,
        Level.Should,
        "A query by time should return a warning that has no end and is in force at that time."
    );

    private enum Spot
    {
        InsideArea,
        AlongLine,
        LaterPlace,
        Point,
    }

    /// <summary>A period that holds the whole life of each warning, since services differ on a partial overlap.</summary>
    public static FilterProbe OfPeriod(List<(OfferedItem Item, Dataset Warning)> live, DateTimeOffset now)
    {
        var preambles = live.ConvertAll(one => one.Warning.Preamble);
        var from = Days(preambles.Min(preamble => preamble.PublicationTime), -1);
        var times = preambles.Select(preamble => preamble.CancellationDate ?? preamble.PublicationTime);
        var to = Days(times.Append(now).Max(), 2);
        return new FilterProbe(
            $"for the time from {Dates.DayOf(from)} to {Dates.DayOf(to)}",
            new SecomFilter(From: from, To: to),
            live.ConvertAll(one =>
                (one.Item, one.Warning.Preamble.CancellationDate is null ? OpenEnded : ServiceRules.Get)
            )
        );
    }

    /// <summary>Small boxes on the warnings' own geometry, taken in turn from each kind of spot.</summary>
    public static IEnumerable<FilterProbe> OfAreas(List<(OfferedItem Item, Dataset Warning)> live, Rule intersects)
    {
        var unplaced = live.Where(one => !one.Warning.Shapes.Any())
            .Select(one => (one.Item, ServiceRules.SendsUnplaced));
        var spots = live.SelectMany(one => Spots(one.Warning), (one, spot) => (one.Item, spot.Kind, spot.Shape));
        var boxes = spots
            .GroupBy(spot => spot.Kind)
            .SelectMany(alike => alike.Index())
            .OrderBy(spot => (spot.Index, spot.Item.Kind))
            .Select(spot => (spot.Item.Item, Box: BoxOn(spot.Item.Shape)))
            .Where(spot => spot.Box is not null)
            .Take(MostAreas);
        return boxes.Select(
            (spot, index) =>
                new FilterProbe(
                    $"for the area {spot.Box}",
                    new SecomFilter(spot.Box),
                    [(spot.Item, intersects), .. index == 0 ? unplaced : []]
                )
        );
    }

    /// <summary>Midnight so many days from a time, within the calendar.</summary>
    private static DateTimeOffset Days(DateTimeOffset time, int days)
    {
        var day = DateOnly.FromDateTime(time.UtcDateTime).DayNumber + days;
        var kept = DateOnly.FromDayNumber(Math.Clamp(day, DateOnly.MinValue.DayNumber, DateOnly.MaxValue.DayNumber));
        return new DateTimeOffset(kept, TimeOnly.MinValue, TimeSpan.Zero);
    }

    private static IEnumerable<(Spot Kind, Shape Shape)> Spots(Dataset warning)
    {
        var shapes = warning.Parts.SelectMany(part => part.Geometry).ToList();
        if (shapes is [var first, ..])
        {
            yield return first switch
            {
                SurfaceShape => (Spot.InsideArea, first),
                CurveShape => (Spot.AlongLine, first),
                _ => (Spot.Point, first),
            };
        }

        if (shapes is [_, .., var last])
        {
            yield return (Spot.LaterPlace, last);
        }
    }

    /// <summary>As WKT. Null where the shape is not valid, or the box would reach past 180° or a pole.</summary>
    private static string? BoxOn(Shape shape)
    {
        var geometry = shape.ToGeometry();
        if (geometry.IsEmpty || !geometry.IsValid)
        {
            return null;
        }

        var part = geometry.GetGeometryN(0);
        var (centre, reach) = part is LineString line
            ? (new LengthIndexedLine(line).ExtractPoint(line.Length / 2), Math.Max(Reach, line.Length * ReachOfLine))
            : (part.InteriorPoint.Coordinate, Reach);
        if (Math.Abs(centre.X) + reach >= 180 || Math.Abs(centre.Y) + reach >= 90)
        {
            return null;
        }

        (int East, int North)[] corners = [(-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1)];
        var positions = corners.Select(corner =>
            string.Create(
                CultureInfo.InvariantCulture,
                $"{centre.X + (corner.East * reach):0.###} {centre.Y + (corner.North * reach):0.###}"
            )
        );
        return $"POLYGON (({string.Join(", ", positions)}))";
    }
}
