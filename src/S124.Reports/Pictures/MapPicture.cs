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
        var labels = new MapLabels();
        foreach (var outline in drawn.SelectMany(shape => shape.Outlines))
        {
            labels.Avoid([.. chart.Place(outline)]);
        }

        var summary = $"Map of {Wording.Count(drawn.Count, "shape")}";
        var svg = Html.Of($"""<figure class="map"><svg viewBox="0 0 {Chart.Width} {Chart.Height}" """);
        svg.Add($"""role="img" aria-label="{summary}">{chart.Graticule()}""");
        foreach (var (label, kind, outlines) in drawn)
        {
            // Shape A has larger points, so that they show under those of B.
            var paths = Draw(outlines, chart, radius: kind == ShapeKind.A ? 6 : 4);
            svg.Add($"""<g class="shape {Name(kind)}"><title>{label}</title>{paths}</g>""");
            labels.Add(Visible.Start(label, 24), [.. chart.Place(outlines[0])]);
        }

        var legend = drawn.Select(shape => shape.Kind).Distinct().Select(LegendKey);
        return svg.Add(
            $"{labels.Svg}</svg><figcaption>{Html.Join(legend)}<span>Mercator projection</span></figcaption></figure>"
        );
    }

    private static Html LegendKey(ShapeKind kind)
    {
        var sample = Html.Of($"""<path class="shape {Name(kind)}" d="M1 6H21"/>""");
        return Html.Of(
            $"""<span><svg width="22" height="12" aria-hidden="true">{sample}</svg>{Meaning(kind)}</span>"""
        );
    }

    private static string Name(ShapeKind kind) => kind.ToString().ToLowerInvariant();

    private static string Meaning(ShapeKind kind) => kind is ShapeKind.A or ShapeKind.B ? $"shape {kind}" : Name(kind);

    private static Html Draw(List<ShapeOutline> outlines, Chart chart, int radius)
    {
        // The rings are one path, so that the even-odd rule cuts out the holes.
        var rings = new Html();
        var lines = new Html();
        var points = new Html();
        foreach (var outline in outlines)
        {
            var vertices = chart.Place(outline);
            switch (outline.Kind)
            {
                case OutlineKind.Ring:
                    rings.Add($"{PathData(vertices)}Z");
                    break;
                case OutlineKind.Line:
                    lines.Add($"{PathData(vertices)}");
                    break;
                default:
                    points.Add($"{Circles(vertices, radius)}");
                    break;
            }
        }

        return Html.Of($"{Path("area", rings)}{Path("line", lines)}{points}");
    }

    private static Html PathData(IEnumerable<(double X, double Y)> vertices)
    {
        var data = new Html();
        foreach (var (x, y) in vertices)
        {
            var command = data.IsEmpty ? "M" : "L";
            data.Add($"{command}{x:0.#} {y:0.#}");
        }

        return data;
    }

    private static Html Circles(IEnumerable<(double X, double Y)> centres, int radius) =>
        Html.Join(centres.Select(at => Html.Of($"""<circle cx="{at.X:0.#}" cy="{at.Y:0.#}" r="{radius}"/>""")));

    private static Html? Path(string kind, Html data) =>
        data.IsEmpty ? null : Html.Of($"""<path class="{kind}" d="{data}"/>""");
}
