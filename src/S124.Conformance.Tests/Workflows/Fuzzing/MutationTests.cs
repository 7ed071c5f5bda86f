using S124.Benchmarks.Mutation;

namespace S124.Conformance.Tests.Workflows.Fuzzing;

/// <summary>The first inputs of the benchmark <c>mutation</c>.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class MutationTests
{
    private const int Inputs = 1_000;

    private static IEnumerable<string> Names => MutationTarget.All.Select(target => target.Name);

    [TestCaseSource(nameof(Names))]
    public void A_damaged_input_is_read_or_refused(string name)
    {
        var target = MutationTarget.All.Single(target => target.Name == name);
        Assert.That(target.Seeds.Select(target.Read), Is.All.True);

        var taken = 0;
        foreach (var number in Enumerable.Range(1, Inputs))
        {
            Assert.That(() => taken += target.Try(number) ? 1 : 0, Throws.Nothing, $"input {number}");
        }

        Assert.That(
            taken,
            Is.InRange(Inputs / 20, Inputs - (Inputs / 20)),
            "The damage has to reach both what is read and what is refused."
        );
    }
}
