using S124.Reference;
using S124.Results;
using S124.Results.Gating;

namespace S124.Conformance.Tests.Gating;

public sealed class BaselineTests
{
    private static readonly RunResults Template = TestRun.Of(new ReferenceImplementation(), TestRun.Lifecycle.Take(1));

    [TestCase("", "Passed", "")]
    [TestCase("", "Warned", "")]
    [TestCase("", "Failed", "new")]
    [TestCase("", "Error", "new")]
    [TestCase("a", "Failed", "known")]
    [TestCase("\uFEFF  @id:a\t# why\r\n", "Error", "known")]
    [TestCase("a", "Passed", "stale")]
    [TestCase("a", "Skipped", "stale")]
    [TestCase("a flaky", "Passed", "")]
    [TestCase("a flaky # why", "Failed", "known")]
    [TestCase("a # flaky", "Passed", "stale")]
    [TestCase("left-out", "Passed", "")]
    [TestCase("misspelt flaky", "Passed", "unknown")]
    public void A_list_sorts_each_outcome(string list, string outcome, string expected)
    {
        using var folder = new ScratchFolder();

        Assert.That(Sorted(Baseline.Read(folder.Write("list.txt", list)), Run(outcome)), Is.EqualTo(expected));
    }

    [TestCase("Failed", "Failed", "known", null)]
    [TestCase("Passed", "Passed", "", null)]
    [TestCase("Passed", "Failed", "new", "Regressed")]
    [TestCase("Skipped", "Failed", "new", "Regressed")]
    [TestCase("Failed", "Failed Failed", "new", "Regressed")]
    [TestCase("Failed", "Error", "new", "Regressed")]
    [TestCase("Error", "Failed", "known", "Otherwise")]
    [TestCase("Failed", "Passed", "stale", "Fixed")]
    [TestCase("Passed", "Skipped", "new", "NoLongerJudged")]
    [TestCase("Failed", "Skipped", "new", "NoLongerJudged")]
    [TestCase("Passed Passed", "Passed Skipped", "new", "NoLongerJudged")]
    [TestCase("Skipped", "Passed", "", "Otherwise")]
    [TestCase("Passed", "Warned", "", "NewlyWarned")]
    public void An_earlier_run_sorts_each_outcome(string before, string after, string expected, string? change)
    {
        using var folder = new ScratchFolder();

        Assert.That(
            Sorted(Baseline.Read(folder.Write("old.json", ResultsJson.Write(Run(before)))), Run(after)),
            Is.EqualTo(expected)
        );
        Assert.That(
            ScenarioChange.Between(Run(before), Run(after)).SingleOrDefault()?.Kind.ToString(),
            Is.EqualTo(change)
        );
    }

    [TestCase("Passed", "Rewritten New")]
    [TestCase("Failed", "Regressed Regressed")]
    public void A_scenario_that_is_new_or_rewritten_is_a_regression_only_if_it_newly_fails(string outcome, string kinds)
    {
        var later = Run(outcome).Scenarios[0];

        var changes = ScenarioChange.Between(
            Run("Passed"),
            Template with
            {
                Scenarios = [later with { Digest = "other" }, later with { Id = "b" }],
            }
        );

        Assert.That(string.Join(' ', changes.Select(change => change.Kind)), Is.EqualTo(kinds));
    }

    [Test]
    public void A_rewrite_keeps_every_other_line_and_the_line_ends()
    {
        var list = new KnownFailures("list", "# Ours\r\n\r\na   flaky # Zoë's\r\nb # fixed\r\nc");

        Assert.That(
            list.Rewrite([list.Entries[1]], [("d", "two\nlines")]),
            Is.EqualTo("# Ours\r\n\r\na   flaky # Zoë's\r\nc\r\nd  # two lines\r\n")
        );
    }

    [TestCase("a\nb c", "list:2: a line of a baseline")]
    [TestCase("a\n\na flaky", "list:3: a is already listed on line 1")]
    public void A_bad_line_is_named(string text, string message) =>
        Assert.That(
            () => new KnownFailures("list", text),
            Throws.TypeOf<InvalidDataException>().With.Message.StartsWith(message)
        );

    private static string Sorted(Baseline baseline, RunResults results)
    {
        var outcome = baseline.Check(results, new HashSet<string> { "a", "left-out" });
        (string Name, int Count)[] lists =
        [
            ("new", outcome.NewlyWrong.Count),
            ("known", outcome.Known.Count),
            ("stale", outcome.Stale.Count),
            ("unknown", outcome.Unknown.Count),
        ];
        var sorted = string.Join(' ', lists.Where(list => list.Count > 0).Select(list => list.Name));
        Assert.That(outcome.Holds, Is.EqualTo(sorted is "" or "known"));
        return sorted;
    }

    /// <summary>
    /// A run of the scenario <c>a</c>, whose assertions have these outcomes. A skip or an error alone has no assertion.
    /// </summary>
    private static RunResults Run(string outcomes)
    {
        var each = Array.ConvertAll(outcomes.Split(' '), Enum.Parse<Outcome>);
        var assertions = each is [Outcome.Skipped or Outcome.Error]
            ? []
            : each.Select((outcome, index) => new Assertion(0, $"rule-{index}", "9.3", Level.Must, outcome, ""));
        return Template with
        {
            Scenarios = [Template.Scenarios[0] with { Id = "a", Outcome = each.Max(), Assertions = [.. assertions] }],
        };
    }
}
