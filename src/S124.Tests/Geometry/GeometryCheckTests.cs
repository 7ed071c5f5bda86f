using System.Text;
using System.Xml.Linq;
using S124.Checks;
using S124.Checks.Geometry;
using S124.Geometry;
using S124.Geometry.Topology;
using S124.Gml;
using static S124.Tests.Geometry.Shapes;

namespace S124.Tests.Geometry;

/// <summary>What the pairs of datasets in <c>testdata/checks/geometry</c> do not show.</summary>
internal sealed class GeometryCheckTests
{
    private static readonly string Cases = Path.Combine(Repository.Root, "testdata", "checks", "geometry");

    [TestCase("100_0021.touch", 54.5, 3)]
    [TestCase("100_0024", 54.5, 2.5000001)]
    [TestCase("100_0035", 55.5, 3)]
    [TestCase("100_0042", 55, 3)]
    [TestCase("100_0045", 55.5, 3)]
    [TestCase("100_0027", 55, 3)]
    [TestCase("100_0039.crossing", 55.5, 3)]
    [TestCase("surface-in-pieces", 55, 3)]
    [TestCase("crosses-180.area", 55.5, 180)]
    [TestCase("outside-envelope.point", 56.0000001, 2.5)]
    public void A_finding_gives_the_position_of_the_fault(string name, double latitude, double longitude)
    {
        var finding = Validate(File.ReadAllBytes(Path.Combine(Cases, name, "fails", "124XX00A41.GML")))
            .Single(finding => finding.Check.Id == name.Split('.')[0]);

        Assert.That(
            new[] { finding.Position?.Latitude, finding.Position?.Longitude },
            Is.EqualTo(new[] { latitude, longitude }).Within(1.5e-7)
        );
    }

    [Test]
    public void Every_row_of_part_7_is_checked_or_set_aside()
    {
        var accounted = CheckList
            .All.SelectMany(check => check.Also.Append(check.Id))
            .Concat(CheckList.NotApplicable.SelectMany(rows => rows.Expand()).Select(row => row.Id));

        Assert.That(
            Enumerable.Range(13, 34).Append(59).Select(number => $"100_{number:0000}").Except(accounted),
            Is.Empty
        );
    }

    /// <summary>
    /// From 50° N 0° to 70° N 40° E, the rhumb line is at 61.57° N on the middle meridian, where a line straight in
    /// degrees is at 60° N.
    /// </summary>
    [TestCase(61.5, null)]
    [TestCase(61.6, "100_0039")]
    public void Edges_are_rhumb_lines(double top, string? fires) =>
        Assert.That(
            Fired(new SurfaceShape(Line(50, 0, 70, 40, 50, 40, 50, 0), [Line(top, 20, 55, 20, 55, 25, top, 20)])),
            Is.EqualTo(fires)
        );

    [Test]
    public void A_circle_may_touch_its_exterior_on_any_bearing([Values(0, 0.3, 47, 90)] double bearing)
    {
        var centre = GeographicLib.Solve(
            "GeodSolve",
            [
                [55, 3, bearing, 5000],
            ]
        )[0];
        SurfaceShape Holed(double radius) =>
            Circle(new(55, 3), 10_000) with
            {
                Holes = [new([new ArcByCentre(new(centre[0], centre[1]), radius, 0, -360)])],
            };

        Assert.That(Fired(Holed(5000)), Is.Null);
        Assert.That(Fired(Holed(5003)), Is.EqualTo("100_0039"));
    }

    [TestCase(180, -170, null)]
    [TestCase(170, -180, null)]
    [TestCase(-180, 180, null)]
    [TestCase(-100, 100, "crosses-180")]
    public void An_area_may_end_on_180_degrees(double west, double east, string? fires) =>
        Assert.That(Fired(new SurfaceShape(Box(70, west, 90, east))), Is.EqualTo(fires));

    [Test]
    public void Holes_are_judged_as_NetTopologySuite_judges_them()
    {
        var random = new Random(7);
        var valid = 0;
        for (var trial = 0; trial < 1500; trial++)
        {
            // Boxes have the same topology on every cylindrical chart.
            var holes = Enumerable
                .Range(0, random.Next(1, 5))
                .Select(_ => (South: random.Next(7), West: random.Next(7), Size: random.Next(1, 3)))
                .Select(box => new CurveShape([
                    new RhumbLine([
                        .. Box(box.South, box.West, box.South + box.Size, box.West + box.Size).Positions.Reverse(),
                    ]),
                ]));
            var surface = new SurfaceShape(Line(0, -1, 8, -1, 8, 5, 6, 5, 6, 8, 0, 8, 0, -1), [.. holes]);
            valid += surface.ToGeometry().IsValid ? 1 : 0;
            Assert.That(Fired(surface) is null, Is.EqualTo(surface.ToGeometry().IsValid), surface.ToGeometry().AsText);
        }

        Assert.That(valid, Is.InRange(200, 1300));
    }

    [Test]
    public void No_geometry_is_left_out_without_a_finding()
    {
        string[] texts = ["", "0", "1e300", "-1", "x", "55 3", "90 0 -90 0 90 0", "55 3 55 3 55 3", "55 180 55 -180"];
        var leftOut = 0;
        foreach (
            var name in new[]
            {
                "100_0035.sector",
                "100_0036.orientable",
                "100_0039.circle",
                "interpolation-not-advised",
                "100_0014",
            }
        )
        {
            var original = XDocument.Load(Path.Combine(Cases, name, "passes", "124XX00A41.GML"));
            IEnumerable<Action<XElement>> changes =
            [
                element => element.Remove(),
                element => element.RemoveAttributes(),
                .. texts.Select(text => (Action<XElement>)(element => element.Value = text)),
            ];
            foreach (
                var (index, change) in from index in Enumerable.Range(0, GeometryOf(original).Count())
                from change in changes
                select (index, change)
            )
            {
                var changed = new XDocument(original);
                change(GeometryOf(changed).ElementAt(index));
                var bytes = Encoding.UTF8.GetBytes(changed.ToString());
                var findings = Validate(bytes);
                if (DatasetReader.Read(bytes).Deviations.Any(deviation => deviation.Kind == DeviationKind.BadGeometry))
                {
                    leftOut++;
                    Assert.That(findings.Exists(finding => finding.Severity >= Severity.Error), changed.ToString);
                }
            }
        }

        Assert.That(leftOut, Is.GreaterThan(200));
    }

    private static IEnumerable<XElement> GeometryOf(XDocument dataset) =>
        dataset
            .Descendants()
            .Where(element => element.Ancestors().Any(outer => outer.Name.LocalName is "geometry" or "Curve"));

    private static List<Finding> Validate(byte[] bytes) =>
        new Validator(new()).Validate([InputFile.InMemory("124XX00A41.GML", bytes)]);

    private static string? Fired(Shape shape)
    {
        var findings = new Findings();
        CurveChecks.Inspect(shape, ChartedCurve.CoarseOf(shape), 1, findings);
        return findings.All.SingleOrDefault()?.Check.Id;
    }
}
