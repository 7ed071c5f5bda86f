using System.Globalization;
using S124.Reports.Pages;

namespace S124.Reports.Pictures;

/// <summary>A Mercator chart that just holds some outlines. On it a rhumb line is straight, as on the chart that a mariner uses.</summary>
internal sealed class Chart
{
    public const int Width = 640;
    public const int Height = 380;

    /// <summary>Spacings of the graticule, in seconds of arc.</summary>
    private static readonly int[] Spacings =
    [
        1,
        2,
        5,
        10,
        30,
        60,
        120,
        300,
        600,
        900,
        1800,
        3600,
        7200,
        18000,
        36000,
        54000,
        108000,
        216000,
        324000,
    ];

    private readonly double west;
    private readonly double centreLongitude;
    private readonly double centreNorthing;
    private readonly double pixelsPerDegree;

    public Chart(IReadOnlyList<ShapeOutline> outlines)
    {
        west = WestEdge(outlines);
        var east = outlines.Max(outline => outline.East + Shift(outline));
        var south = Northing(outlines.Min(outline => outline.Points.Min(point => point.Latitude)));
        var north = Northing(outlines.Max(outline => outline.Points.Max(point => point.Latitude)));
        (centreLongitude, centreNorthing) = ((west + east) / 2, (south + north) / 2);
        var degreesPerPixel = Math.Max((east - west) / (Width - 260), (north - south) / (Height - 80));
        pixelsPerDegree = degreesPerPixel < 1e-12 ? Width : 1 / Math.Max(degreesPerPixel, 1e-6);
    }

    public IEnumerable<(double X, double Y)> Place(ShapeOutline outline) =>
        outline.Points.Select(point => (X(point.Longitude + Shift(outline)), Y(point.Latitude)));

    public Html Graticule()
    {
        var svg = new Html();
        var (halfWidth, halfHeight) = (Width / 2.0 / pixelsPerDegree, Height / 2.0 / pixelsPerDegree);
        foreach (var seconds in Lines(centreLongitude - halfWidth, centreLongitude + halfWidth, 6))
        {
            var (x, wrapped) = (X(seconds / 3600.0), (int)Math.IEEERemainder(seconds, 360 * 3600));
            svg.Add(
                $"""<path class="grid{(Math.Abs(wrapped) == 180 * 3600 ? " antimeridian" : "")}" d="M{x:0.#} 0V{Height}"/>"""
            );
            if (x is > 40 and < Width - 40)
            {
                svg.Add($"""<text class="middle" x="{x:0.#}" y="{Height - 6}">{Angle(wrapped, 'E', 'W')}</text>""");
            }
        }

        foreach (var seconds in Lines(Latitude(centreNorthing - halfHeight), Latitude(centreNorthing + halfHeight), 5))
        {
            var y = Y(seconds / 3600.0);
            svg.Add($"""<path class="grid" d="M0 {y:0.#}H{Width}"/>""");
            if (y is > 18 and < Height - 20)
            {
                svg.Add($"""<text x="5" y="{y - 4:0.#}">{Angle(seconds, 'N', 'S')}</text>""");
            }
        }

        return svg;
    }

    /// <summary>The chart starts after the widest stretch of longitude that holds nothing, wherever 180° falls.</summary>
    private static double WestEdge(IReadOnlyList<ShapeOutline> outlines)
    {
        var spans = outlines
            .Select(outline => (West: Math.IEEERemainder(outline.West, 360), Width: outline.East - outline.West))
            .OrderBy(span => span.West)
            .ToList();
        var reach = spans.Max(span => span.West + span.Width) - 360;
        var (edge, widestGap) = (0.0, double.NegativeInfinity);
        foreach (var span in spans)
        {
            if (span.West - reach > widestGap)
            {
                (edge, widestGap) = (span.West, span.West - reach);
            }

            reach = Math.Max(reach, span.West + span.Width);
        }

        return edge;
    }

    private static IEnumerable<int> Lines(double from, double to, int most)
    {
        var spacing = Spacings.FirstOrDefault(seconds => (to - from) * 3600 / seconds <= most, Spacings[^1]);
        var first = (int)Math.Ceiling(from * 3600 / spacing);
        return Enumerable
            .Range(first, Math.Clamp((int)Math.Floor(to * 3600 / spacing) - first + 1, 0, 20))
            .Select(line => line * spacing);
    }

    private static string Angle(int seconds, char positive, char negative)
    {
        var size = Math.Abs(seconds);
        var fraction =
            size % 60 > 0 ? $"{size / 60 % 60:00}′{size % 60:00}″"
            : size % 3600 > 0 ? $"{size / 60 % 60:00}′"
            : "";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{size / 3600}°{fraction}{(size is 0 or 180 * 3600 ? null : seconds > 0 ? positive : negative)}"
        );
    }

    /// <summary>In degrees of longitude. The poles lie at infinity, so they are drawn a little short of it.</summary>
    private static double Northing(double latitude) =>
        double.RadiansToDegrees(Math.Asinh(Math.Tan(double.DegreesToRadians(Math.Clamp(latitude, -89.9, 89.9)))));

    private static double Latitude(double northing) =>
        double.RadiansToDegrees(Math.Atan(Math.Sinh(double.DegreesToRadians(northing))));

    /// <summary>The whole turns that bring an outline onto the chart.</summary>
    private double Shift(ShapeOutline outline) => -360 * Math.Floor((outline.West - west + 1e-9) / 360);

    private double X(double longitude) => (Width / 2.0) + ((longitude - centreLongitude) * pixelsPerDegree);

    private double Y(double latitude) => (Height / 2.0) - ((Northing(latitude) - centreNorthing) * pixelsPerDegree);
}
