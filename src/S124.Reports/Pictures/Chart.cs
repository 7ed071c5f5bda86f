using System.Globalization;
using S124.Reports.Pages;

namespace S124.Reports.Pictures;

/// <summary>
/// A Mercator chart that just holds some outlines. On it a rhumb line is straight, as on the chart that a mariner uses.
/// </summary>
internal sealed class Chart
{
    public const int Width = 640;
    public const int Height = 380;

    // The pixels that are kept free for labels, on both sides together.
    private const int HorizontalMargins = 260;
    private const int VerticalMargins = 80;

    private const int AntimeridianSeconds = 180 * 3600;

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
        centreLongitude = (west + east) / 2;
        centreNorthing = (south + north) / 2;
        var degreesPerPixel = Math.Max(
            (east - west) / (Width - HorizontalMargins),
            (north - south) / (Height - VerticalMargins)
        );
        pixelsPerDegree = degreesPerPixel < 1e-12 ? Width : 1 / Math.Max(degreesPerPixel, 1e-6);
    }

    public IEnumerable<(double X, double Y)> Place(ShapeOutline outline) =>
        outline.Points.Select(point => (X(point.Longitude + Shift(outline)), Y(point.Latitude)));

    public Html Graticule() => Html.Of($"{Meridians()}{Parallels()}");

    private Html Meridians()
    {
        var svg = new Html();
        var halfWidth = Width / 2.0 / pixelsPerDegree;
        foreach (var seconds in Lines(centreLongitude - halfWidth, centreLongitude + halfWidth, most: 6))
        {
            var x = X(seconds / 3600.0);
            var wrapped = (int)Math.IEEERemainder(seconds, 360 * 3600);
            var classes = Math.Abs(wrapped) == AntimeridianSeconds ? "grid antimeridian" : "grid";
            svg.Add($"""<path class="{classes}" d="M{x:0.#} 0V{Height}"/>""");
            if (x is > 40 and < Width - 40)
            {
                svg.Add($"""<text class="middle" x="{x:0.#}" y="{Height - 6}">{Angle(wrapped, 'E', 'W')}</text>""");
            }
        }

        return svg;
    }

    private Html Parallels()
    {
        var svg = new Html();
        var halfHeight = Height / 2.0 / pixelsPerDegree;
        var south = Latitude(centreNorthing - halfHeight);
        var north = Latitude(centreNorthing + halfHeight);
        foreach (var seconds in Lines(south, north, most: 5))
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

    /// <summary>
    /// The chart starts after the widest stretch of longitude that holds nothing, wherever 180° falls.
    /// </summary>
    private static double WestEdge(IReadOnlyList<ShapeOutline> outlines)
    {
        var spans = outlines
            .Select(outline => (West: Math.IEEERemainder(outline.West, 360), Width: outline.East - outline.West))
            .OrderBy(span => span.West)
            .ToList();
        var reach = spans.Max(span => span.West + span.Width) - 360;
        var edge = 0.0;
        var widestGap = double.NegativeInfinity;
        foreach (var span in spans)
        {
            if (span.West - reach > widestGap)
            {
                edge = span.West;
                widestGap = span.West - reach;
            }

            reach = Math.Max(reach, span.West + span.Width);
        }

        return edge;
    }

    /// <summary>Round angles between two in degrees, as seconds of arc.</summary>
    private static IEnumerable<int> Lines(double from, double to, int most)
    {
        var spacing = Spacings.FirstOrDefault(seconds => (to - from) * 3600 / seconds <= most, Spacings[^1]);
        var first = (int)Math.Ceiling(from * 3600 / spacing);
        var last = (int)Math.Floor(to * 3600 / spacing);
        var count = Math.Clamp(last - first + 1, 0, 20);
        return Enumerable.Range(first, count).Select(line => line * spacing);
    }

    private static string Angle(int seconds, char positive, char negative)
    {
        var size = Math.Abs(seconds);
        var minutes = size / 60 % 60;
        var fraction = (minutes, size % 60) switch
        {
            (_, > 0) => $"{minutes:00}′{size % 60:00}″",
            (> 0, _) => $"{minutes:00}′",
            _ => "",
        };
        char? hemisphere = seconds switch
        {
            _ when size is 0 or AntimeridianSeconds => null,
            > 0 => positive,
            _ => negative,
        };
        return string.Create(CultureInfo.InvariantCulture, $"{size / 3600}°{fraction}{hemisphere}");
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
