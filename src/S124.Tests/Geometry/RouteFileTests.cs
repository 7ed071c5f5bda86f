using System.Text;
using S124.Geometry;
using S124.Routes;
using static S124.Tests.Geometry.Shapes;

namespace S124.Tests.Geometry;

internal sealed class RouteFileTests
{
    private const string Gpx =
        """<gpx xmlns="http://www.topografix.com/GPX/1/1"><wpt lat="1" lon="1"/><rte><rtept lat="50" lon="-1.5"/><rtept lat="51" lon="-170"/></rte></gpx>""";
    private const string Track =
        """<gpx><trk><trkseg/><trkseg><trkpt lat="50" lon="-1.5"/><trkpt lat="51" lon="-170"/></trkseg></trk></gpx>""";
    private const string Rtz =
        """<route xmlns="http://www.cirm.org/RTZ/1/1"><waypoints><waypoint><position lat="50" lon="-1.5"/></waypoint>"""
        + """<waypoint><position lat="51" lon="-170"/></waypoint></waypoints></route>""";

    [Test]
    public void Each_XML_format_gives_the_same_route(
        [Values(Gpx, Track, Rtz)] string text,
        [Values("utf-8", "utf-16")] string encodingName
    )
    {
        var encoding = Encoding.GetEncoding(encodingName);

        Assert.That(
            RouteFile
                .Parse("r", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)])
                .Places.Select(place => place.AsText()),
            Is.EqualTo([Line(50, -1.5, 51, -170).ToGeometry().AsText()])
        );
    }

    [Test]
    public void An_RTZ_leg_leads_to_its_waypoint_and_overrides_the_default()
    {
        var route = Parse(
            """
            <route><waypoints>
              <defaultWaypoint><leg geometryType="Orthodrome"/></defaultWaypoint>
              <waypoint><position lat="1" lon="2"/></waypoint>
              <waypoint><position lat="3" lon="4"/><leg starboardXTD="0.1"/></waypoint>
              <waypoint><position lat="5" lon="6"/><leg geometryType="Loxodrome"/></waypoint>
            </waypoints></route>
            """
        );

        var legs = new CurveShape([new GeodesicLine([new(1, 2), new(3, 4)]), new RhumbLine([new(3, 4), new(5, 6)])]);
        Assert.That(route.Places.Single().AsText(), Is.EqualTo(legs.ToGeometry().AsText()));
        Assert.That(route.CrossTrackMiles, Is.EqualTo(0.1));
    }

    [Test]
    public void A_polygon_keeps_its_hole() =>
        Assert.That(
            Parse(
                """{"type":"MultiPolygon","coordinates":[[[[0,0],[0,9],[8,9],[8,0],[0,0]],[[1,2],[1,4],[3,4],[3,2],[1,2]]]]}"""
            )
                .Places.Single()
                .AsText(),
            Is.EqualTo("POLYGON ((0 0, 0 9, 8 9, 8 0, 0 0), (1 2, 1 4, 3 4, 3 2, 1 2))")
        );

    [Test]
    public void A_ring_that_is_typed_without_its_last_corner_is_closed() =>
        Assert.That(
            Parse("""{"type":"Polygon","coordinates":[[[0,0],[0,9],[8,9]]]}""").Places.Single().AsText(),
            Is.EqualTo("POLYGON ((0 0, 0 9, 8 9, 0 0))")
        );

    [Test]
    public void A_web_maps_line_past_180_is_cut_there()
    {
        var route = Parse(
            """{"type":"FeatureCollection","features":[{"type":"Feature","geometry":null},"""
                + """{"type":"Feature","geometry":{"type":"LineString","coordinates":[[170,50,0],[190,50]]}}]}"""
        );
        var filter = new RouteFilter(route, 0);

        double[] longitudes = [175, -175, 0];
        Assert.That(
            longitudes.Select(longitude => filter.Meets(new PointShape(new(50, longitude)))),
            Is.EqualTo([true, true, false])
        );
        Assert.That(route.Doubts, Is.Empty);
    }

    [Test]
    public void An_RTZP_file_gives_the_route_inside_it()
    {
        var packed = RouteFile.Load(Repository.Shared("field/rtz/defaultwaypoint.rtzp"));
        var plain = RouteFile.Load(Repository.Shared("field/rtz/DefaultWaypoint.rtz"));

        Assert.That(packed.Places.Single().AsText(), Is.EqualTo(plain.Places.Single().AsText()));
    }

    [TestCase("", "it is empty")]
    [TestCase("50.1,-1.2", "neither XML nor a JSON object")]
    [TestCase("PK\u0003\u0004", "the ZIP file is damaged")]
    [TestCase("<kml/>", "line 1: the root element is 'kml'")]
    [TestCase("<gpx>\n<rte>", "line 2")]
    [TestCase("<gpx><rte/></gpx>", "no position")]
    [TestCase("<gpx>\n<wpt lat='50,5' lon='1'/></gpx>", "line 2: lat is '50,5'")]
    [TestCase("<gpx><wpt lat='NaN' lon='1'/></gpx>", "lat is 'NaN'")]
    [TestCase("<gpx><wpt lat='5'/></gpx>", "lon is missing")]
    [TestCase("<route><waypoints><waypoint/></waypoints></route>", "the waypoint has no position")]
    [TestCase("{\n\"type\":", "line 2")]
    [TestCase("""{"type":"Circle"}""", "'Circle'")]
    [TestCase(
        """{"type":"LineString","coordinates":[[1,2],[35,140]]}""",
        "$.coordinates[1] is [35, 140], which is out of range"
    )]
    [TestCase("""{"type":"Point","coordinates":["1","2"]}""", "$.coordinates must be two numbers")]
    [TestCase("""{"type":"Polygon","coordinates":[]}""", "has no ring")]
    [TestCase(
        """{"type":"Point","crs":{"properties":{"name":"EPSG:3857"}},"coordinates":[1,2]}""",
        "other than WGS 84"
    )]
    public void A_bad_file_is_refused_with_its_name_and_the_cause(string text, string cause) =>
        Assert.That(
            () => Parse(text),
            Throws.TypeOf<InvalidDataException>().With.Message.StartsWith("passage: ").And.Message.Contains(cause)
        );

    private static Route Parse(string text) => RouteFile.Parse("passage", Encoding.UTF8.GetBytes(text));
}
