using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Pictures;

/// <summary>Warnings, a route, or the two shapes of a geometry case, on a graticule.</summary>
internal static class MapPicture
{
    public static Html? Render(IReadOnlyList<MapShape> shapes)
    {
        var drawn = shapes
            .Select(shape => (shape.Label, shape.Kind, Outlines: ShapeOutline.Of(shape.Wkt)))
            .Where(shape => shape.Outlines.Count > 0)
            .ToList();
        if (drawn.Count == 0)
        {
            return null;
        }

        var chart = new Chart([.. drawn.SelectMany(shape => shape.Outlines)]);
        var labels = new Labels();
        var summary = $"Map of {Wording.Count(drawn.Count, "shape")}";
        var svg = Html.Of(
            $"""<figure class="map"><svg viewBox="0 0 {Chart.Width} {Chart.Height}" role="img" aria-label="{summary}">{chart.Graticule()}"""
        );
        foreach (var (label, kind, outlines) in drawn)
        {
            svg.Add(
                $"""<g class="shape {Name(kind)}"><title>{label}</title>{Draw(outlines, chart, kind == ShapeKind.A ? 6 : 4)}</g>"""
            );
            labels.Add(Visible.Start(label, 24), [.. chart.Place(outlines[0])]);
        }

        var legend = drawn
            .Select(shape => shape.Kind)
            .Distinct()
            .Select(kind =>
                Html.Of(
                    $"""<span><svg width="22" height="12" aria-hidden="true"><path class="shape {Name(kind)}" d="M1 6H21"/></svg>{Meaning(kind)}</span>"""
                )
            );
        return svg.Add(
            $"{labels.Svg}</svg><figcaption>{Html.Join(legend)}<span>Mercator projection</span></figcaption></figure>"
        );
    }

    private static string Name(ShapeKind kind) => kind.ToString().ToLowerInvariant();

    private static string Meaning(ShapeKind kind) => kind is ShapeKind.A or ShapeKind.B ? $"shape {kind}" : Name(kind);

    private static Html Draw(List<ShapeOutline> outlines, Chart chart, int radius)
    {
        // The rings are one path, so that the even-odd rule cuts out the holes.
        var (rings, lines, points) = (new Html(), new Html(), new Html());
        foreach (var outline in outlines)
        {
            foreach (var (index, (x, y)) in chart.Place(outline).Index())
            {
                _ =
                    outline.Kind == OutlineKind.Point
                        ? points.Add($"""<circle cx="{x:0.#}" cy="{y:0.#}" r="{radius}"/>""")
                        : (outline.Kind == OutlineKind.Ring ? rings : lines).Add(
                            $"{(index == 0 ? "M" : "L")}{x:0.#} {y:0.#}"
                        );
            }

            rings.Add($"{(outline.Kind == OutlineKind.Ring ? "Z" : "")}");
        }

        return Html.Of($"{Path("area", rings)}{Path("line", lines)}{points}");
    }

    private static Html? Path(string kind, Html data) =>
        data.IsEmpty ? null : Html.Of($"""<path class="{kind}" d="{data}"/>""");

    /// <summary>Puts each label beside its shape where it covers no other. One that fits nowhere is left to the shape's tooltip.</summary>
    private sealed class Labels
    {
        private readonly List<(double X, double Y, double Width)> taken = [];

        public Html Svg { get; } = new();

        public void Add(string label, List<(double X, double Y)> vertices)
        {
            var width = 7.0 * label.Length;
            var (east, west) = (vertices.MaxBy(vertex => vertex.X), vertices.MinBy(vertex => vertex.X));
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
}
