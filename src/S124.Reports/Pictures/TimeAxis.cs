using System.Globalization;

namespace S124.Reports.Pictures;

/// <summary>Lays a span of time across a picture, and marks it at round times in UTC.</summary>
internal sealed class TimeAxis
{
    private const double Day = 24 * 3600;
    private static readonly double[] Spacings =
    [
        600,
        1800,
        3600,
        3 * 3600,
        6 * 3600,
        12 * 3600,
        Day,
        2 * Day,
        7 * Day,
        14 * Day,
        28 * Day,
    ];

    private readonly long start;
    private readonly long end;
    private readonly double left;
    private readonly double right;

    public TimeAxis(IReadOnlyList<DateTimeOffset> times, double left, double right)
    {
        var first = times.Min().ToUnixTimeSeconds();
        var last = times.Max().ToUnixTimeSeconds();
        var margin = Math.Max((last - first) / 25, 900);
        start = Math.Max(first - margin, DateTimeOffset.MinValue.ToUnixTimeSeconds());
        end = Math.Min(last + margin, DateTimeOffset.MaxValue.ToUnixTimeSeconds());
        this.left = left;
        this.right = right;
    }

    /// <summary>A time beyond the axis lies at its edge.</summary>
    public double X(DateTimeOffset time) =>
        left + ((right - left) * Math.Clamp((time.ToUnixTimeSeconds() - start) / (double)(end - start), 0, 1));

    public IEnumerable<(double X, string Label)> Marks()
    {
        var least = (end - start) / 9.0;
        var spacing = (long)Spacings.FirstOrDefault(seconds => seconds >= least, Math.Ceiling(least / Day) * Day);
        var format = (double)spacing switch
        {
            < Day => "d MMM HH:mm",
            < 28 * Day => "d MMM",
            _ => "d MMM yyyy",
        };
        for (var seconds = (long)Math.Ceiling(start / (double)spacing) * spacing; seconds <= end; seconds += spacing)
        {
            var time = DateTimeOffset.FromUnixTimeSeconds(seconds);
            yield return (X(time), time.ToString(format, CultureInfo.InvariantCulture));
        }
    }
}
