using System.Text;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference.Faults;
using S124.Results;
using S124.Results.Gating;

namespace S124.Conformance.Tests.Gating;

public sealed class MergingTests
{
    /// <summary>Of each role, but with nothing signed, since no two signatures are alike.</summary>
    private static readonly List<Scenario> Sample =
    [
        .. BuiltInSuite
            .BuiltIn.Where(scenario =>
                scenario.Role.Name is "receiver" or "reader" or "geometry"
                && !scenario.Needs.Contains(Capability.ExchangeSet)
            )
            .Where((_, index) => index % 19 == 0),
    ];

    private static readonly Lazy<List<(string Path, RunResults Results)>> Three = new(() => Shards(Sample, 3));

    [TestCase(1)]
    [TestCase(3)]
    [TestCase(7)]
    public void Merged_shards_equal_the_whole_run_in_any_order(int count)
    {
        var whole = Run(Sample, null);

        var merged = Merging.Merge([.. Shards(Sample, count).AsEnumerable().Reverse()]);

        Assert.That(
            whole.Verdicts.Select(verdict => verdict.Verdict),
            Does.Contain(Verdict.Fails).And.Contain(Verdict.Partial)
        );
        Assert.That(Untimed(merged), Is.EqualTo(Untimed(whole)));
    }

    [Test]
    public void Shards_with_nothing_to_run_merge_too() =>
        Assert.That(Untimed(Merging.Merge(Shards(Sample[..2], 4))), Is.EqualTo(Untimed(Run(Sample[..2], null))));

    [Test]
    public void A_profile_conforms_only_once_its_shards_are_merged()
    {
        var shards = Shards([.. BuiltInSuite.BuiltIn.Where(scenario => scenario.Role == Role.Geometry)], 2);

        Assert.That(
            shards.SelectMany(shard => shard.Results.Verdicts).Select(verdict => verdict.Verdict),
            Is.All.EqualTo(Verdict.Partial)
        );
        Assert.That(Merging.Merge(shards).Verdicts.Single().Verdict, Is.EqualTo(Verdict.Conforms));
    }

    [Test]
    public void A_shard_that_is_missing_repeated_or_foreign_is_refused()
    {
        var one = Three.Value[0];
        var two = Three.Value[1];
        var three = Three.Value[2];
        var last = three.Results;
        (string Cause, RunResults Third)[] cases =
        [
            ("given twice", two.Results),
            ("is not a shard", last with { Run = last.Run with { Shard = null } }),
            ("its number of shards", last with { Run = last.Run with { Shard = "3/4" } }),
            ("its suite", last with { Suite = last.Suite with { Digest = "other" } }),
            ("its implementation", last with { Implementation = last.Implementation with { Version = "9" } }),
            ("its declaration", last with { Implementation = last.Implementation with { Capabilities = [] } }),
            ("its decision", last with { Run = last.Run with { Decisions = ["a=b"] } }),
            ("its list of scenarios", Run(Sample[..6], new Shard(3, 3))),
        ];

        Assert.That(
            () => Merging.Merge([one, three]),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains("missing: 2/3")
        );
        foreach (var (cause, third) in cases)
        {
            Assert.That(
                () => Merging.Merge([one, two, ("odd", third)]),
                Throws.TypeOf<InvalidDataException>().With.Message.Contains(cause)
            );
        }
    }

    [Test]
    public void A_shard_that_stopped_leaves_the_whole_incomplete()
    {
        var stopped = Run(Sample, new Shard(3, 3), new CancellationToken(canceled: true));

        var merged = Merging.Merge([Three.Value[0], Three.Value[1], ("3", stopped)]);

        Assert.That(merged.Run.Complete, Is.False);
        Assert.That(merged.Run.Stopped, Is.EqualTo("Shard 3/3: The run was interrupted."));
        Assert.That(
            merged.Run.LeftOut.Select(scenario => scenario.Id),
            Does.Contain(Sample[2].Id).And.Not.Contain(Sample[1].Id)
        );
    }

    [TestCase("0/2")]
    [TestCase("3/2")]
    [TestCase("1")]
    [TestCase("1/2/3")]
    [TestCase("-1/2")]
    [TestCase("1/99999999999")]
    public void This_is_no_shard(string text) => Assert.That(Shard.Parse(text), Is.Null);

    private static RunResults Run(List<Scenario> scenarios, Shard? shard, CancellationToken cancellation = default) =>
        TestRun.Of(
            SeededFault.All.Single(fault => fault.Id == "ignores-cancellations").Create(),
            scenarios,
            new RunSettings { Shard = shard, Cancellation = cancellation }
        );

    private static List<(string Path, RunResults Results)> Shards(List<Scenario> scenarios, int count) =>
        [.. Enumerable.Range(1, count).Select(number => ($"{number}", Run(scenarios, new Shard(number, count))))];

    private static string Untimed(RunResults results) =>
        Encoding.UTF8.GetString(
            ResultsJson.Write(
                results with
                {
                    Run = results.Run with { Started = default, Seconds = 0 },
                    Scenarios = [.. results.Scenarios.Select(scenario => scenario with { Seconds = 0 })],
                }
            )
        );
}
