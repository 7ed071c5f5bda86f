using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Pictures;

/// <summary>The DE-9IM matrix with its key. One that came back wrong stands beside it, with the cells that disagree marked.</summary>
internal static class MatrixPicture
{
    private const int Cell = 32;
    private static readonly string[] Parts = ["Int", "Bnd", "Ext"];

    public static Html Render(MatrixComparison matrices)
    {
        var summary = $"DE-9IM matrix: expected {matrices.Expected}, actual {matrices.Actual}";
        var agree = matrices.Expected == matrices.Actual;
        var expected = Matrix(agree ? "A to B" : "Expected", matrices.Expected, left: 36, matrices);
        var actual = agree ? null : Matrix("Actual", matrices.Actual, left: 200, matrices);
        return Html.Of(
            $"""
            <figure class="matrices"><svg viewBox="0 0 310 140" width="310" height="140" role="img" aria-label="{summary}">
            {expected}{actual}</svg>
            <figcaption><span>The DE-9IM matrix. Its rows are the interior, boundary and exterior of A, and its columns those of B.</span>
            <span>A cell says what the two share: F nothing, 0 points, 1 lines, 2 an area.</span></figcaption></figure>
            """
        );
    }

    private static Html Matrix(string title, string cells, int left, MatrixComparison matrices)
    {
        const int top = 40;
        var svg = Html.Of($"""<text class="strong" x="{left}" y="14">{title}</text>""");
        if (cells.Length != 9)
        {
            svg.Add($"""<text x="{left}" y="{top + 16}">not a matrix:</text>""");
            return svg.Add($"""<text x="{left}" y="{top + 32}">{Visible.Start(cells, 14)}</text>""");
        }

        foreach (var (index, part) in Parts.Index())
        {
            svg.Add($"""<text class="middle" x="{left + (index * Cell) + (Cell / 2)}" y="{top - 6}">{part}</text>""");
            svg.Add($"""<text class="end" x="{left - 6}" y="{top + (index * Cell) + 20}">{part}</text>""");
        }

        for (var index = 0; index < 9; index++)
        {
            var x = left + (index % 3 * Cell);
            var y = top + (index / 3 * Cell);
            var differs =
                matrices is { Expected.Length: 9, Actual.Length: 9 }
                && !Fits(matrices.Expected[index], matrices.Actual[index]);
            svg.Add($"""<g class="{(differs ? "differs" : "agrees")}">""");
            svg.Add($"""<rect x="{x}" y="{y}" width="{Cell - 1}" height="{Cell - 1}" rx="3"/>""");
            svg.Add(
                $"""<text class="cell middle" x="{x + (Cell / 2)}" y="{y + 21}">{cells[index].ToString()}</text></g>"""
            );
        }

        return svg;
    }

    /// <summary>What is expected may be a pattern, in which <c>*</c> is anything and <c>T</c> any dimension.</summary>
    private static bool Fits(char expected, char actual) =>
        expected == actual || expected == '*' || (expected, actual) is ('T', '0' or '1' or '2');
}
