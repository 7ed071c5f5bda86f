using S124.Adapters;
using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;
using S124.Geometry;
using S124.Gml;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Configurable;
using S124.Results;
using S124.Routes;

namespace S124.Conformance.Tests.Geometry;

internal sealed class RouteFilterScenarioTests
{
    private static readonly Scenario[] Suite =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("route-filter")),
    ];

    [Test]
    public void The_reference_conforms_provisionally()
    {
        var results = Run(new ReferenceImplementation());

        Assert.That(
            results.Verdicts.Select(verdict => (verdict.Profile, verdict.Verdict, verdict.Provisional)),
            Is.EqualTo([("route-filter", Verdict.Conforms, true)])
        );
        Assert.That(
            results.Scenarios.Where(result => result.Outcome != Outcome.Passed).Select(result => result.Reading),
            Is.EquivalentTo(["filter-touching=shown", "filter-affected-area=shown", "filter-no-geometry=shown"])
        );
    }

    [TestCase("filter-swaps-axes", "filter-axes", "Failed")]
    [TestCase("filter-ignores-holes", "filter-inside-hole", "Warned")]
    [TestCase("filter-by-bounding-box", "filter-box-corner", "Warned")]
    [TestCase("filter-by-vertices", "filter-no-vertex-inside", "Failed")]
    [TestCase("filter-long-way-round", "filter-area-across-180", "Failed")]
    [TestCase("filter-radius-as-degrees", "filter-circle-at-70", "Failed")]
    [TestCase("filter-area-as-outline", "filter-route-inside", "Failed")]
    [TestCase("filter-great-circle-legs", "filter-rhumb-leg", "Failed")]
    [TestCase("filter-ignores-buffer", "filter-buffer", "Failed")]
    [TestCase("filter-buffer-in-kilometres", "filter-buffer", "Failed")]
    [TestCase("filter-buffer-as-degrees", "filter-buffer-at-80", "Failed")]
    [TestCase("filter-first-part-only", "filter-last-part", "Failed")]
    [TestCase("filter-shows-everything", "filter-position-in-area", "Warned")]
    public void Each_mistake_is_caught_by_its_scenario(string fault, string scenario, string outcome)
    {
        // A receiver that is only warned must fail no other scenario either.
        var results = TestRun
            .Of(
                SeededFault.All.Single(known => known.Id == fault).Create(),
                Suite.Where(one => outcome == "Warned" || one.Id == scenario)
            )
            .Scenarios;

        var caught = results.Single(result => result.Id == scenario);
        Assert.That(
            new[] { caught.Outcome, results.Max(result => result.Outcome) },
            Has.All.EqualTo(Enum.Parse<Outcome>(outcome))
        );
        Assert.That(
            caught.Exhibits?.Map?.Select(shape => shape.Kind),
            Does.Contain(ShapeKind.Route).And.Contain(ShapeKind.Warning)
        );
    }

    [Test]
    public void A_fair_approximation_is_neither_failed_nor_warned([Values(0.97, 1.03)] double scale)
    {
        Shape Approximate(Shape shape) =>
            shape switch
            {
                SurfaceShape surface => new SurfaceShape(
                    (CurveShape)Approximate(surface.Exterior),
                    [.. surface.Holes.Select(Approximate).Cast<CurveShape>()]
                ),
                CurveShape { Segments: [ArcByCentre arc] } => new CurveShape([
                    arc with
                    {
                        RadiusMetres = arc.RadiusMetres * scale,
                    },
                ]),
                CurveShape curve when curve.Segments.OfType<ArcByPoints>().Any() => curve,
                CurveShape line when line.Bounds is { West: > -180, East: < 180 } => WellKnownText
                    .Shapes(NetTopologySuite.Densify.Densifier.Densify(WellKnownText.Outline(line), 0.05))
                    .Single(),
                _ => shape,
            };

        var receiver = new ConfigurableReceiver
        {
            NewFilter = (route, buffer) =>
                warning =>
                {
                    var shapes = RouteFilter.ShapesOf(warning).Select(Approximate).ToList();
                    return shapes.Count == 0
                        || shapes.Exists(new RouteFilter(route.Select(Approximate), buffer * scale).Meets);
                },
        };

        Assert.That(
            Run(receiver)
                .Scenarios.Where(result => result.Outcome is not (Outcome.Passed or Outcome.Open))
                .Select(result => result.Explain()),
            Is.Empty
        );
    }

    [Test]
    public void Every_dataset_that_is_sent_is_valid()
    {
        var files = Run(new ReferenceImplementation()).Datasets.Values.Select(file => file.ToBytes()).ToList();

        Assert.That(files, Has.Count.GreaterThan(Suite.Length));
        Assert.That(
            files.SelectMany(bytes =>
                new Validator(new()).Validate([
                    InputFile.InMemory(DatasetReader.Read(bytes).Dataset!.Identification.FileIdentifier, bytes),
                ])
            ),
            Is.Empty
        );
    }

    [Test]
    public void The_scenario_of_the_manual_passes()
    {
        var scenario = File.ReadAllText(Path.Combine(Repository.Root, "docs", "geometry.md"))
            .Split("```gherkin")[1]
            .Split("```")[0];

        Assert.That(
            TestRun
                .Of(new ReferenceImplementation(), FeatureFile.Parse("manual.feature", $"Feature: Manual{scenario}"))
                .Scenarios.Single()
                .Outcome,
            Is.EqualTo(Outcome.Passed)
        );
    }

    [Test]
    public void A_receiver_without_a_filter_is_skipped() =>
        Assert.That(Run(new Unfiltered()).Scenarios.Select(result => result.Outcome), Has.All.EqualTo(Outcome.Skipped));

    [TestCase("position 95N 1E")]
    [TestCase("position 1E 50N")]
    [TestCase("line 50N 1E")]
    [TestCase("area 50N 1E, 50N 1E, 50N 1E")]
    [TestCase("circle of 0 NM about 50N 1E")]
    [TestCase("line 50N 1E, 51N 1E less position 50N 1E")]
    public void A_place_that_is_written_wrongly_is_the_fault_of_the_scenario(string place) =>
        Assert.That(() => PlaceReader.Read(place), Throws.TypeOf<ScenarioException>());

    private static RunResults Run(IImplementation receiver) => TestRun.Of(receiver, Suite);

    private sealed class Unfiltered : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) => base.Hello(request) with { Capabilities = ["clock"] };
    }
}
