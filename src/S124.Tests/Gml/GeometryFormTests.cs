using S124.Geometry;
using S124.Gml;

namespace S124.Tests.Gml;

/// <summary>Forms of geometry beyond those of <c>features/reader/geometry.feature</c>, and faulty ones.</summary>
internal sealed class GeometryFormTests
{
    private const string Ring =
        "<gml:exterior><gml:LinearRing><gml:posList>1 2 3 2 3 4 1 2</gml:posList></gml:LinearRing></gml:exterior>";

    [Test]
    public void A_reversed_curve_has_its_segments_and_arcs_reversed()
    {
        var curve = Curve(
            "<gml:LineStringSegment><gml:posList>1 2 3 4</gml:posList></gml:LineStringSegment>",
            Arc("2", "km", 300, 90)
        );
        Assert.That(
            Shapes(
                $"<S100:OrientableCurve orientation='-'><gml:baseCurve>{curve}</gml:baseCurve></S100:OrientableCurve>"
            ),
            Is.EqualTo(
                new[]
                {
                    new CurveShape([new ArcByCentre(new(5, 6), 2000, 30, -90), new RhumbLine([new(3, 4), new(1, 2)])]),
                }
            )
        );
    }

    [TestCase("[nmi_i]", 3704)]
    [TestCase("http://www.opengis.net/def/uom/EPSG/0/9001", 2)]
    public void A_radius_is_converted_to_metres(string unit, double metres) =>
        Assert.That(
            Shapes(Curve(Arc("2", unit, 0, 90))),
            Is.EqualTo(new[] { new CurveShape([new ArcByCentre(new(5, 6), metres, 0, 90)]) })
        );

    [Test]
    public void Each_patch_of_a_surface_is_a_shape() =>
        Assert.That(
            Shapes(
                $"<S100:Surface><gml:patches><gml:PolygonPatch>{Ring}</gml:PolygonPatch><gml:PolygonPatch>{Ring}</gml:PolygonPatch></gml:patches></S100:Surface>"
            ),
            Is.EqualTo(
                Enumerable.Repeat(
                    new SurfaceShape(new([new RhumbLine([new(1, 2), new(3, 2), new(3, 4), new(1, 2)])])),
                    2
                )
            )
        );

    [TestCase("<S100:Point><gml:pos>55,5 12,5</gml:pos></S100:Point>", "not a list of numbers")]
    [TestCase("<S100:Point><gml:pos>NaN 1</gml:pos></S100:Point>", "not a list of numbers")]
    [TestCase("<S100:Point><gml:pos>1 2 3</gml:pos></S100:Point>", "3 numbers")]
    [TestCase("<S100:Point><gml:pos>129.5 35.5</gml:pos></S100:Point>", "not on the earth")]
    [TestCase("<S100:pointProperty xlink:href='#nowhere'/>", "'#nowhere' is not in this file")]
    [TestCase("<S100:pointProperty xlink:href='#preamble'/>", "not a geometry")]
    [TestCase("<S100:CompositeCurve gml:id='c'><gml:curveMember xlink:href='#c'/></S100:CompositeCurve>", "cycle")]
    [TestCase("<S100:Curve><gml:segments><S100:S100_GM_SplineCurve/></gml:segments></S100:Curve>", "interpolation")]
    public void A_geometry_that_cannot_be_built_is_left_out_and_the_rest_is_read(string geometry, string cause)
    {
        var result = Sample.Least.With("<geometry>", $"<geometry>{geometry}</geometry><geometry>").Read();
        Assert.That(result.Dataset!.Parts[0].Geometry, Is.EqualTo(new[] { new PointShape(new(55.5, 12.5)) }));
        Assert.That(
            result.Deviations.Single(),
            Has.Property("Kind").EqualTo(DeviationKind.BadGeometry).And.Message.Contains(cause)
        );
    }

    private static string Curve(params string[] segments) =>
        $"<S100:Curve><gml:segments>{string.Concat(segments)}</gml:segments></S100:Curve>";

    private static string Arc(string radius, string unit, int start, int sweep) =>
        $"<S100:S100_ArcByCenterPoint><gml:pos>5 6</gml:pos><S100:radius uom='{unit}'>{radius}</S100:radius>"
        + $"<S100:startAngle>{start}</S100:startAngle><S100:angularDistance>{sweep}</S100:angularDistance></S100:S100_ArcByCenterPoint>";

    private static IEnumerable<Shape> Shapes(string geometry) =>
        Sample
            .Least.With("<geometry>.*</geometry>", $"<geometry>{geometry}</geometry>")
            .Read()
            .Dataset!.Parts[0]
            .Geometry;
}
