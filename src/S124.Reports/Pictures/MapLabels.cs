using S124.Reports.Pages;

namespace S124.Reports.Pictures;

/// <summary>
/// Puts each label beside its shape where it covers no other. One that fits nowhere is left to the shape's tooltip.
/// </summary>
internal sealed class MapLabels
{
    private readonly List<(double X, double Y, double Width)> taken = [];

    public Html Svg { get; } = new();

    public void Add(string label, List<(double X, double Y)> vertices)
    {
        var width = 7.0 * label.Length;
        var east = vertices.MaxBy(vertex => vertex.X);
        var west = vertices.MinBy(vertex => vertex.X);
        (double X, double Y)[] places =
        [
            (east.X + 8, east.Y - 4),
            (east.X + 8, east.Y + 12),
            (west.X - 8 - width, west.Y - 4),
            (west.X - 8 - width, west.Y + 12),
        ];
        foreach (var (x, y) in places)
        {
            var covers = taken.Exists(other =>
                Math.Abs(other.Y - y) < 14 && x < other.X + other.Width && other.X < x + width
            );
            if (x > 0 && x + width < Chart.Width && !covers)
            {
                taken.Add((x, y, width));
                Svg.Add($"""<text class="strong" x="{x:0.#}" y="{y:0.#}">{label}</text>""");
                return;
            }
        }
    }
}
