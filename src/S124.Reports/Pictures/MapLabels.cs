using S124.Reports.Pages;

namespace S124.Reports.Pictures;

/// <summary>
/// Puts each label as near to its shape as it can without covering a shape or another label, with a line that leads to
/// the shape. One that fits nowhere is left to the shape's tooltip.
/// </summary>
internal sealed class MapLabels
{
    private const double LetterWidth = 8.6;
    private const double Height = 16;

    /// <summary>The side of a square of the map that is either free or taken.</summary>
    private const int Cell = 4;

    private static readonly double[] Distances = [10, 22, 40, 64, 96, 140];

    private static readonly (double X, double Y)[] Directions =
    [
        (1, 0),
        (-1, 0),
        (0, -1),
        (0, 1),
        (0.7, -0.7),
        (0.7, 0.7),
        (-0.7, -0.7),
        (-0.7, 0.7),
    ];

    private readonly HashSet<(int X, int Y)> taken = [];

    public Html Svg { get; } = new();

    /// <summary>Keeps labels off an outline. Every outline is given before the first label.</summary>
    public void Avoid(IReadOnlyList<(double X, double Y)> vertices)
    {
        foreach (var (from, to) in vertices.Zip(vertices.Skip(1).DefaultIfEmpty(vertices[0])))
        {
            var steps = (int)Math.Clamp(double.Hypot(to.X - from.X, to.Y - from.Y) / Cell, 1, Chart.Width);
            for (var step = 0; step <= steps; step++)
            {
                var x = double.Lerp(from.X, to.X, (double)step / steps);
                var y = double.Lerp(from.Y, to.Y, (double)step / steps);
                taken.UnionWith(Cells(x - 3, y - 3, width: 6, height: 6));
            }
        }
    }

    public void Add(string label, List<(double X, double Y)> vertices)
    {
        var width = LetterWidth * label.Length;
        (double X, double Y)[] anchors =
        [
            vertices.MaxBy(vertex => vertex.X),
            vertices.MinBy(vertex => vertex.X),
            vertices.MinBy(vertex => vertex.Y),
            vertices.MaxBy(vertex => vertex.Y),
        ];
        var places =
            from distance in Distances
            from anchor in anchors.Distinct()
            from direction in Directions
            let near = (X: anchor.X + (distance * direction.X), Y: anchor.Y + (distance * direction.Y))
            let left = near.X - (width * (1 - Math.Sign(direction.X)) / 2)
            let top = near.Y - (Height * (1 - Math.Sign(direction.Y)) / 2)
            select (anchor, near, left, top);
        foreach (var (anchor, near, left, top) in places)
        {
            var isOnMap = left >= 0 && left + width <= Chart.Width && top >= 0 && top + Height <= Chart.Height - Height;
            if (isOnMap && !taken.Overlaps(Cells(left, top, width, Height)))
            {
                taken.UnionWith(Cells(left, top, width, Height));
                Svg.Add($"""<path class="leader" d="M{anchor.X:0.#} {anchor.Y:0.#}L{near.X:0.#} {near.Y:0.#}"/>""");
                Svg.Add($"""<text class="strong label" x="{left:0.#}" y="{top + Height - 3:0.#}">{label}</text>""");
                return;
            }
        }
    }

    private static IEnumerable<(int X, int Y)> Cells(double left, double top, double width, double height)
    {
        for (var x = (int)Math.Floor(left / Cell); x <= (left + width) / Cell; x++)
        {
            for (var y = (int)Math.Floor(top / Cell); y <= (top + height) / Cell; y++)
            {
                yield return (x, y);
            }
        }
    }
}
