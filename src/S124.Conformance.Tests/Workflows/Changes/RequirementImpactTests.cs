using System.Text;
using S124.Conformance.Core.Requirements;
using S124.Reference;
using S124.Results.Requirements;
using S124.Workflows.Changes;

namespace S124.Conformance.Tests.Workflows.Changes;

public sealed class RequirementImpactTests
{
    [Test]
    public void Each_difference_comes_with_what_tests_it_on_either_side()
    {
        var before = Parse(
            "same\t1\tmust\treader\tA.\tb a\ngone\t2\tmust\treader\tB.\treads-valid-dataset\nsofter\t3\tmust\tproducer\tC.\t-\tS124_Dev0103"
        );
        var after = Parse(
            "softer\t3\tshould\tproducer\tC.\t-\tS124_Dev0103\nsame\t1\tshall\treader\tA.\ta b\nnew\t4\tmust\treader\tD."
        );
        var run = TestRun.Of(
            new ReferenceImplementation(),
            BuiltInSuite.BuiltIn.Where(scenario =>
                scenario.Id is "read-least" or "validator-structure/S124_Dev0103" or "point-point"
            )
        );

        var changes = RequirementImpact.Of(before, after, () => run.Scenarios).Changes;
        var unchanged = RequirementImpact.Of(before, before, () => throw new AssertionException("It ran."));

        Assert.That(unchanged.Changes, Is.Empty);

        Assert.That(
            changes.Select(change =>
                string.Join(
                    ' ',
                    [change.Verb, change.Name, change.Aspect ?? "-", .. change.Checks, .. change.Scenarios]
                )
            ),
            Is.EqualTo([
                "removed gone - read-least",
                "changed softer level S124_Dev0103 validator-structure/S124_Dev0103",
                "added new -",
            ])
        );
    }

    private static IReadOnlyList<RequirementEntry> Parse(string rows) =>
        RequirementCatalogue.Parse(
            "t.tsv",
            Encoding.UTF8.GetBytes($"id\tclause\tlevel\trole\tsummary\trules\tchecks\n{rows}")
        );
}
