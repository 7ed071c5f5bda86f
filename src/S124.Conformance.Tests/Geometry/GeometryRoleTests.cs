using System.Diagnostics;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Geometry;
using S124.Conformance.Running;
using S124.Geometry;
using S124.Geometry.Topology;
using S124.Reference;
using S124.Reference.Faults;
using S124.Results;

namespace S124.Conformance.Tests.Geometry;

internal sealed class GeometryRoleTests
{
    private static readonly Scenario[] Suite =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Role == Role.Geometry),
    ];

    private static IEnumerable<TestCaseData> Faults =>
        SeededFault.All.Where(fault => fault.Role == Role.Geometry).Select(fault => new TestCaseData(fault));

    [Test]
    public void The_reference_passes() => AllPass(() => new InProcessConnection(new ReferenceImplementation()));

    [Test]
    [Category("Slow")]
    public void Geos_passes() => AllPass(Stdio(Prerequisite.Python("shapely"), "examples/geos-geometry/adapter.py"));

    [Test]
    [Category("Slow")]
    public void Jsts_passes()
    {
        var node = Prerequisite.Program("node");
        Prerequisite.Require(
            Directory.Exists(Path.Combine(Repository.Root, "examples/jsts-geometry/node_modules/jsts")),
            "JSTS, from 'npm ci --prefix examples/jsts-geometry'"
        );
        AllPass(Stdio(node, "examples/jsts-geometry/adapter.js"));
    }

    [TestCaseSource(nameof(Faults))]
    public void A_faulty_engine_fails_and_is_drawn(SeededFault fault)
    {
        var failed = Run(() => new InProcessConnection(fault.Create()))
            .Where(result => result.Outcome == Outcome.Failed)
            .ToList();

        Assert.That(failed, Is.Not.Empty);
        Assert.That(
            failed.Select(result => result.Exhibits?.Map?.Select(shape => shape.Kind)),
            Has.All.EqualTo(new[] { ShapeKind.A, ShapeKind.B })
        );
        Assert.That(failed.Select(result => result.Exhibits?.Matrices?.Count), Has.All.EqualTo(1));
    }

    [Test]
    public void A_reply_that_is_no_matrix_fails([Values("", "T*F**F***", "0FFFFFFF2F")] string matrix) =>
        Assert.That(
            Run(() => new InProcessConnection(new Edited((_, _) => new(matrix)))).Select(result => result.Outcome),
            Has.All.EqualTo(Outcome.Failed)
        );

    [Test]
    public void An_area_need_not_cross_a_line()
    {
        RelateReply LineFirst(RelateRequest request, RelateReply reply) =>
            request.A.StartsWith("POLYGON", StringComparison.Ordinal)
                ? reply with
                {
                    Predicates = new Dictionary<string, bool>(reply.Predicates!) { ["crosses"] = false },
                }
                : reply;

        Assert.That(
            Run(() => new InProcessConnection(new Edited(LineFirst))).Select(result => result.Outcome).Distinct(),
            Is.EquivalentTo([Outcome.Passed, Outcome.Open])
        );
    }

    [Test]
    public void Each_operator_is_true_and_false_for_each_pair_to_which_it_applies()
    {
        var answers = (
            from scenario in Suite
            where scenario.Steps.Count == 4
            let pair = string.Concat(
                scenario
                    .Steps.Take(2)
                    .Select(step => WellKnownText.Read(LargeShapes.Expand(step.Text["A is ".Length..])))
                    .Select(geometry => "PLA"[(int)geometry.Dimension])
            )
            from known in SpatialOperator.All
            select (known.Name, Pair: pair, Holds: scenario.Steps[3].Text.Split(' ', ',').Contains(known.Name))
        ).ToHashSet();
        const string All = "PP PL PA LP LL LA AP AL AA",
            Rising = "PP PL PA LL LA AA",
            Falling = "PP LP LL AP AL AA";
        (string Name, string Pairs)[] applies =
        [
            ("EQUALS", "PP LL AA"),
            ("DISJOINT", All),
            ("INTERSECTS", All),
            ("TOUCHES", All[3..]),
            ("WITHIN", Rising),
            ("COVERED_BY", Rising),
            ("CONTAINS", Falling),
            ("COVERS", Falling),
            ("OVERLAPS", "LL AA"),
            ("CROSSES", "LL LA AL"),
            ("COINCIDENT", "LL LA AL AA"),
        ];

        Assert.That(
            answers.Where(answer => answer.Holds),
            Is.EquivalentTo(applies.SelectMany(row => row.Pairs.Split(' ').Select(pair => (row.Name, pair, true))))
        );
        Assert.That(answers.Count(answer => !answer.Holds), Is.EqualTo(11 * 9));
    }

    private static Func<IAdapterConnection> Stdio(string program, string script) =>
        () =>
            new StdioConnection(
                new ProcessStartInfo(program, [script]) { WorkingDirectory = Repository.Root },
                TimeSpan.FromMinutes(1)
            );

    private static IReadOnlyList<ScenarioResult> Run(Func<IAdapterConnection> connect) =>
        SuiteRunner.Run(connect, new RunSettings(), Suite).Scenarios;

    private static void AllPass(Func<IAdapterConnection> connect) =>
        Assert.That(
            Run(connect).Where(result => result.Outcome == Outcome.Passed).Select(result => result.Id),
            Is.EqualTo(Suite.Select(scenario => scenario.Id))
        );

    private sealed class Edited(Func<RelateRequest, RelateReply, RelateReply> edit) : ReferenceImplementation
    {
        public override RelateReply Relate(RelateRequest request) => edit(request, base.Relate(request));
    }
}
