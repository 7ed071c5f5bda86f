using S124.Adapters.Clients;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;
using S124.Results.Gating;

namespace S124.Conformance.Tests.Suite;

/// <summary>A profile of the user's own conforms only when all of it ran, as a built-in one does.</summary>
public sealed class OwnProfileTests : IDisposable
{
    private const string Steps = "Given NAVAREA I issues 1/26 on 1 March\nThen 1/26 is in force";

    private readonly ScratchFolder folder = new();
    private readonly RunSettings whole;

    public OwnProfileTests()
    {
        var path = folder.Write(
            "ours.feature",
            $"@profile:ours\nFeature: Ours\n@id:a\nScenario: A\n{Steps}\n@id:b\nScenario: B\n{Steps}"
        );
        whole = new RunSettings { Selection = new Selection { Features = [path] } };
    }

    public void Dispose() => folder.Dispose();

    [Test]
    public void A_whole_run_conforms() => Assert.That(Gist(Run(whole)), Is.EqualTo("Conforms"));

    [Test]
    public void A_filtered_run_is_partial() =>
        Assert.That(
            Gist(Run(whole with { Selection = whole.Selection with { Tags = "@id:a" } })),
            Is.EqualTo("Partial b")
        );

    [Test]
    public void An_interrupted_run_is_partial()
    {
        using var stop = new CancellationTokenSource();

        Assert.That(
            Gist(Run(whole with { Cancellation = stop.Token, Finished = (_, _) => stop.Cancel() })),
            Is.EqualTo("Partial b")
        );
    }

    [Test]
    public void A_shard_is_partial_until_it_is_merged()
    {
        var first = Run(whole with { Shard = new Shard(1, 2) });
        var second = Run(whole with { Shard = new Shard(2, 2) });

        Assert.That(
            new[] { first, second, Merging.Merge([("1", first), ("2", second)]) }.Select(Gist),
            Is.EqualTo(["Partial b", "Partial a", "Conforms"])
        );
    }

    private static RunResults Run(RunSettings settings) =>
        SuiteRunner.Run(() => new InProcessConnection(new ReferenceImplementation()), settings);

    private static string Gist(RunResults results) =>
        string.Join(' ', [$"{results.Verdicts.Single().Verdict}", .. results.Verdicts[0].LeftOut]);
}
