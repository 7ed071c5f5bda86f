using NetTopologySuite.Geometries;
using Reqnroll;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Geometry;
using S124.Geometry.Topology;
using S124.Results;
using S124.Xml;
using Planar = NetTopologySuite.Geometries.Geometry;

namespace S124.Conformance.Roles.Geometry;

/// <summary>Asks a spatial engine how two geometries relate, and judges its matrix and its own predicates.</summary>
[Binding]
[StepHeading(StepHeading.Geometry)]
internal sealed class RelateSteps(ScenarioRun run)
{
    private static readonly Clause Clause = Clause.DraftAnnexA;
    private const string AreaCrossesLine = Core.Questions.AreaCrossesLine.Id;

    private static readonly Rule MatrixRule = new(
        "geometry/matrix",
        Clause,
        Level.Must,
        "Each cell of the DE-9IM matrix is the dimension that the interior, boundary or exterior of A shares "
            + "with that of B."
    );

    private static readonly Rule OperatorRule = new(
        "geometry/operator",
        Clause,
        Level.Must,
        "An operator holds exactly when the true matrix fits one of its DE-9IM patterns."
    );

    private static readonly Rule PredicateRule = new(
        "geometry/predicate",
        Clause,
        Level.Must,
        "An engine's own predicates agree with the DE-9IM patterns of the operators."
    );

    private readonly Dictionary<string, Operand> given = [];
    private RelateReply? reply;

    private Operand A => Given("A");

    private Operand B => Given("B");

    private RelateReply Reply => reply ??= run.Send(RelateOperation.Instance, new RelateRequest(A.Text, B.Text));

    [StepDefinition(@"^([AB]) is ((?:POINT|LINESTRING|POLYGON|MULTI).*)$")]
    [StepDefinition($"^([AB]) is ({LargeShapes.Pattern})$")]
    [StepForm(
        "A is POLYGON((0 0,0 4,4 4,4 0,0 0))",
        "Sets geometry A or B, as WKT in which x is the longitude. It has to be a valid POINT, LINESTRING or POLYGON. "
            + "docs/geometry.md describes `a zigzag of 600 teeth`, `a saw of 600 teeth` and `a strip of 70 holes`."
    )]
    public void Set(string name, string shape)
    {
        var text = LargeShapes.Expand(shape);
        try
        {
            given[name] = WellKnownText.Read(text) is { IsValid: true } geometry and not GeometryCollection
                ? new Operand(text, geometry)
                : throw new ScenarioException(
                    $"{name} is not one valid point, line or area, and Annex A defines its operators for no other."
                );
            reply = null;
        }
        catch (InvalidDataException problem)
        {
            throw new ScenarioException(problem.Message, problem);
        }
    }

    [StepDefinition("^their matrix is ([F012]{9})$")]
    [StepForm("their matrix is 0F2FF1FF2", "The DE-9IM matrix of A to B, row by row.")]
    public void MatrixIs(string expected)
    {
        run.Judge(
            MatrixRule,
            Reply.Matrix == expected,
            $"the matrix is {expected}",
            $"the matrix is {Quote.Of(Reply.Matrix)}"
        );
        if (Reply.Matrix != expected || run.Settings.Pictures == Pictures.OfAll)
        {
            Draw(expected);
        }
    }

    [StepDefinition("^the operators that hold are ([A-Z_]+(?:, [A-Z_]+)*)$")]
    [StepForm(
        "the operators that hold are WITHIN, INTERSECTS, COVERED_BY",
        "Judges all eleven operators of A to B: these hold, and no other."
    )]
    public void OnlyTheseHold(string names)
    {
        var holding = names.Split(", ").Select(Named).ToHashSet();
        Judge([.. SpatialOperator.All.Select(known => (known, holding.Contains(known)))], $"only {names}");
    }

    [StepDefinition("^A ([A-Z_]+) B is (true|false)$")]
    [StepForm(
        "A COVERED_BY B is true",
        "Judges one operator: EQUALS, DISJOINT, TOUCHES, WITHIN, OVERLAPS, CROSSES, INTERSECTS, CONTAINS, "
            + "COVERS, COVERED_BY or COINCIDENT."
    )]
    public void OperatorIs(string name, string answer)
    {
        var relation = Named(name);
        var holds = answer == "true";
        Judge([(relation, holds)], Claim(relation, holds));
    }

    private static SpatialOperator Named(string name) =>
        SpatialOperator.Named(name)
        ?? throw new ScenarioException(
            $"'{name}' is not an operator. Annex A has {string.Join(", ", SpatialOperator.All)}."
        );

    private static string Claim(SpatialOperator relation, bool holds) =>
        $"A {relation} B is {(holds ? "true" : "false")}";

    private static bool IsMatrix(string text) => text.Length == 9 && text.All("F012".Contains);

    private Operand Given(string name) =>
        given.TryGetValue(name, out var shape) ? shape : throw new ScenarioException($"Say first what {name} is.");

    private void Judge(List<(SpatialOperator Operator, bool Holds)> claims, string expected)
    {
        var dimensionOfA = A.Geometry.Dimension;
        var dimensionOfB = B.Geometry.Dimension;
        var matrix = IsMatrix(Reply.Matrix) ? new IntersectionMatrix(Reply.Matrix) : null;
        var wrongByMatrix = new List<string>();
        var wrongByPredicate = new List<string>();
        foreach (var (relation, holds) in claims)
        {
            if (matrix is null || relation.Holds(matrix, dimensionOfA, dimensionOfB) != holds)
            {
                wrongByMatrix.Add(Claim(relation, !holds));
            }

            foreach (var answer in PredicateAnswers(relation))
            {
                if (!Accepts(relation, holds, answer))
                {
                    wrongByPredicate.Add(Claim(relation, answer));
                }
            }
        }

        var byMatrix = matrix is null
            ? $"{Quote.Of(Reply.Matrix)} is not a matrix"
            : $"by the matrix {matrix}, {string.Join(" and ", wrongByMatrix)}";
        run.Judge(OperatorRule, wrongByMatrix.Count == 0, expected, byMatrix);
        if (claims.Exists(claim => PredicateAnswers(claim.Operator).Count > 0))
        {
            var byPredicates = $"by the engine's predicates, {string.Join(" and ", wrongByPredicate)}";
            run.Judge(PredicateRule, wrongByPredicate.Count == 0, expected, byPredicates);
        }

        // COINCIDENT is not among the predicates of OGC Simple Features, so engines do not have it.
        var unanswered = claims
            .Select(claim => claim.Operator)
            .Where(relation => relation != SpatialOperator.Coincident && PredicateAnswers(relation).Count == 0)
            .ToList();
        if (unanswered.Count > 0)
        {
            run.SkipBecause(PredicateRule, expected, $"'predicates' lacks {string.Join(", ", unanswered)}");
        }

        var isWanted = wrongByMatrix.Count + wrongByPredicate.Count > 0 || run.Settings.Pictures == Pictures.OfAll;
        if (isWanted && run.Exhibits is null)
        {
            Draw($"{SpatialOperator.Relate(A.Geometry, B.Geometry)}");
        }
    }

    /// <summary>What the engine's own predicates say. A reply may name one operator in several spellings.</summary>
    private List<bool> PredicateAnswers(SpatialOperator relation)
    {
        var predicates = Reply.Predicates?.Where(predicate => SpatialOperator.Named(predicate.Key) == relation) ?? [];
        return [.. predicates.Select(predicate => predicate.Value).Distinct()];
    }

    /// <summary>Whether a predicate's answer is right. Whether an area crosses a line is an open question.</summary>
    private bool Accepts(SpatialOperator relation, bool holds, bool answer)
    {
        var isAreaAndLine = A.Geometry.Dimension == Dimension.A && B.Geometry.Dimension == Dimension.L;
        var isOpen = relation == SpatialOperator.Crosses && holds && isAreaAndLine;
        return isOpen ? AcceptsAreaCrossing(answer) : answer == holds;
    }

    private bool AcceptsAreaCrossing(bool answer)
    {
        var decided = run.Settings.Decisions.Consult(AreaCrossesLine);
        if (decided is null && answer)
        {
            run.NoteReading(AreaCrossesLine, "symmetric");
        }
        else if (decided is null)
        {
            var rule = new Rule(
                $"open/{AreaCrossesLine}",
                Clause,
                Level.Must,
                OpenQuestion.Named(AreaCrossesLine).Question
            );
            run.RecordReading(
                rule,
                AreaCrossesLine,
                "line-first",
                "A CROSSES B is true or false",
                Claim(SpatialOperator.Crosses, holds: false)
            );
        }

        return decided is null || answer == (decided == "symmetric");
    }

    private void Draw(string expected) =>
        run.Exhibits = new Exhibits(
            Map: [new("A", A.Text, ShapeKind.A), new("B", B.Text, ShapeKind.B)],
            Matrices: IsMatrix(Reply.Matrix) ? [new(expected, Reply.Matrix)] : null
        );

    /// <param name="Text">The WKT as the scenario wrote it, which is what the engine gets.</param>
    private sealed record Operand(string Text, Planar Geometry);
}
