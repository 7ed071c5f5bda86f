using Bogus;

namespace S124.Workflows.Fuzzing;

/// <summary>Options that are drawn in proportion to their weights. An option of weight 0 is never drawn.</summary>
internal sealed class WeightedChoice<T>(params IEnumerable<(int Weight, T Option)> options)
{
    private readonly T[] repeated = [.. options.SelectMany(entry => Enumerable.Repeat(entry.Option, entry.Weight))];

    public T Draw(Randomizer random) => random.ArrayElement(repeated);
}
