using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Results;

namespace S124.Workflows.Fuzzing;

/// <summary>A generated test, which can be told in the suite's ordinary steps and can be made smaller.</summary>
internal abstract record FuzzCase
{
    /// <summary>What such a case is called.</summary>
    public abstract string Noun { get; }

    /// <summary>How many datasets it holds.</summary>
    public abstract int Datasets { get; }

    /// <summary>
    /// Whether what its steps claim is true. A case is made so, but one that was cut down may not be.
    /// </summary>
    public virtual bool IsSound => true;

    public virtual IEnumerable<string> Tags => [];

    /// <summary>The files that its steps name, which go into one folder beside the feature file.</summary>
    public virtual IEnumerable<FileContent> Files => [];

    /// <param name="folder">The name of the folder of its <see cref="Files"/>.</param>
    public abstract IEnumerable<Step> Steps(string folder);

    /// <summary>
    /// Cases that each lack something of this one, the largest cut first. Repeated shrinking always ends.
    /// </summary>
    public abstract IEnumerable<FuzzCase> Smaller();

    /// <summary>
    /// The same case, with what the judge found broken stated in its steps, where the steps can say it.
    /// </summary>
    public virtual FuzzCase Stating(Assertion broken) => this;

    /// <summary>The list less one half, less one quarter, and so on down to less one item.</summary>
    public static IEnumerable<List<T>> Cuts<T>(IReadOnlyList<T> items)
    {
        for (var length = (items.Count + 1) / 2; length > 0; length = length == 1 ? 0 : (length + 1) / 2)
        {
            for (var start = 0; start < items.Count; start += length)
            {
                yield return [.. items.Take(start), .. items.Skip(start + length)];
            }
        }
    }

    /// <summary>The list with one item at a time replaced by a smaller form of it.</summary>
    public static IEnumerable<List<T>> WithOneSmaller<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> smaller) =>
        items.SelectMany(
            (item, index) => smaller(item).Select(one => (List<T>)[.. items.Take(index), one, .. items.Skip(index + 1)])
        );
}
