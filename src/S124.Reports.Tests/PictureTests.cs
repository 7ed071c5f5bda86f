using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using S124.Reports.Pictures;
using S124.Results;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

internal sealed partial class PictureTests
{
    [TestCase("LINESTRING(179 10,-179 10)")]
    [TestCase("LINESTRING(179 10,181 10)")]
    [TestCase("LINESTRING(179 10,180 10,-180 10,-179 10)")]
    [TestCase("MULTILINESTRING((179 10,180 10),(-180 10,-179 10))")]
    public void A_line_across_180_degrees_is_drawn_the_short_way(string wkt)
    {
        var map = Map(wkt);
        var xs = Vertices(map.QuerySelector("g.shape path")!).Select(vertex => vertex.X).ToList();
        var meridian = Vertices(map.QuerySelector(".antimeridian")!)[0].X;

        Assert.That(xs, Is.Ordered);
        Assert.That(meridian, Is.EqualTo((xs[0] + xs[^1]) / 2).Within(0.2));
        Assert.That(
            map.QuerySelectorAll("text.middle").Select(label => label.TextContent),
            Is.EqualTo(new[] { "179°E", "180°", "179°W" })
        );
    }

    [Test]
    public void Points_on_both_sides_of_180_degrees_are_neighbours()
    {
        var xs = Map("POINT(-179 0)", "MULTIPOINT(178 0, 179 0)")
            .QuerySelectorAll("circle")
            .Select(point => Number(point, "cx"))
            .ToList();

        Assert.That((xs[0] - xs[2]) / (xs[2] - xs[1]), Is.EqualTo(2).Within(0.01));
    }

    [Test]
    public void North_is_up_and_at_sixty_degrees_a_degree_of_latitude_is_twice_one_of_longitude()
    {
        var corners = Vertices(Map("LINESTRING(0 59.5,1 60.5)").QuerySelector("g.shape path")!);

        Assert.That((corners[0].Y - corners[1].Y) / (corners[1].X - corners[0].X), Is.EqualTo(2).Within(0.01));
    }

    [Test]
    public void A_collection_keeps_the_kind_of_each_member_and_a_hole_shares_the_path_of_its_shell()
    {
        var shape = Map(
                "GEOMETRYCOLLECTION(POINT EMPTY, POLYGON((0 0,9 0,9 9,0 0),(5 1,8 1,8 4,5 1)), POINT Z (1 8 3), LINESTRING(0 5,2 6))"
            )
            .QuerySelector("g.shape")!;

        Assert.That(shape.QuerySelector(".area")!.GetAttribute("d")!.Count(letter => letter == 'Z'), Is.EqualTo(2));
        Assert.That(Vertices(shape.QuerySelector(".line")!), Has.Count.EqualTo(2));
        Assert.That(shape.QuerySelectorAll("circle"), Has.Length.EqualTo(1));
    }

    [TestCase("POLYGON((-180 80,180 80,180 90,-180 90,-180 80))")]
    [TestCase("POLYGON((0 -80,120 -80,-120 -80,0 -80))")]
    [TestCase("LINESTRING(1 1,1.0000001 1)")]
    [TestCase("LINESTRING(5 5,5 5)")]
    public void An_extreme_shape_stays_on_the_chart(string wkt) =>
        Assert.That(
            Vertices(Map(wkt).QuerySelector("g.shape path")!)
                .Select(vertex => vertex is { X: > 0 and < Chart.Width, Y: > 0 and < Chart.Height }),
            Is.Not.Empty.And.All.True
        );

    [TestCase("")]
    [TestCase("POLYGON EMPTY")]
    [TestCase("POINT(NaN 1e999)")]
    [TestCase("))((,")]
    public void What_has_no_position_gets_no_map(string wkt) =>
        Assert.That(MapPicture.Render([new("A", wkt, ShapeKind.A)]), Is.Null);

    [Test]
    public void A_timeline_places_bars_deliveries_the_absence_and_the_failure_to_scale()
    {
        var picture = Parse(TimelinePicture.Render(Voyage.Timeline)!.ToString()).QuerySelector("svg[role=img]")!;
        var (bar, absence, wrong) = (
            picture.QuerySelector("rect.warning")!,
            picture.QuerySelector(".absence")!,
            picture.QuerySelectorAll(".wrong").Single()
        );
        double Day(double x) => Math.Round(1 + ((x - Number(bar, "x")) / (Number(bar, "width") / 2)), 1);

        Assert.That(
            new[] { Day(Number(absence, "x")), Day(Number(absence, "x") + Number(absence, "width")) },
            Is.EqualTo(new[] { 2, 7 })
        );
        Assert.That(
            picture.QuerySelectorAll(".delivery").Select(dot => Day(Number(dot, "cx"))),
            Is.EqualTo(new[] { 1, 1, 7 })
        );
        Assert.That(Day(Number(wrong, "cx")), Is.EqualTo(9));
        Assert.That(Number(wrong, "cy"), Is.EqualTo(Number(bar, "y") + (Number(bar, "height") / 2)));
    }

    [TestCase("FF2FF1212", "FF2F01212", "F0")]
    [TestCase("T*F**F***", "21FF0F212", "")]
    [TestCase("T*F**F***", "F1FF0F212", "TF")]
    public void Both_matrices_mark_the_cells_that_disagree(string expected, string actual, string marked)
    {
        var picture = Parse(MatrixPicture.Render(new(expected, actual)).ToString());

        Assert.That(
            string.Concat(picture.QuerySelectorAll(".cell").Select(cell => cell.TextContent)),
            Is.EqualTo(expected + actual)
        );
        Assert.That(
            string.Concat(picture.QuerySelectorAll(".differs").Select(cell => cell.TextContent)),
            Is.EqualTo(marked)
        );
    }

    private static IDocument Map(params string[] shapes) =>
        Parse(MapPicture.Render([.. shapes.Select(wkt => new MapShape("A", wkt, ShapeKind.A))])!.ToString());

    private static double Number(IElement element, string attribute) => Number(element.GetAttribute(attribute)!);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static List<(double X, double Y)> Vertices(IElement path) =>
        [
            .. Vertex()
                .Matches(path.GetAttribute("d")!)
                .Select(match => (Number(match.Groups[1].Value), Number(match.Groups[2].Value))),
        ];

    [GeneratedRegex(@"[ML](\S+) ([-0-9.]+)")]
    private static partial Regex Vertex();
}
