using S124.Conformance.Core;

namespace S124.Conformance.Voyages.Samples;

/// <summary>The sets of samples that a step can name, as in "the sample topics".</summary>
internal static class SampleSets
{
    /// <summary>Numbers 1, 1001 and 2001 get the same sample, so that a replacement can match its target.</summary>
    private const int NumbersInRound = 1000;

    public static IReadOnlyDictionary<string, IReadOnlyList<Sample>> All { get; } =
        new OrderedDictionary<string, IReadOnlyList<Sample>>
        {
            ["topics"] = TopicSamples.Topics,
            ["hazards"] = TopicSamples.Hazards,
            ["attributes"] = AttributeSamples.All,
            ["shapes"] = ShapeSamples.All,
            ["texts"] = TextSamples.All,
            ["times"] = TimeSamples.All,
            ["wordings"] = WordingSamples.All,
            ["periods"] = PeriodSamples.All,
            ["repeats"] = RepeatSamples.All,
            ["layouts"] = LayoutSamples.All,
            ["sizes"] = SizeSamples.All,
        };

    public static Sample? Find(string name) =>
        All.Values.SelectMany(set => set).Concat(TextSamples.Outsized).FirstOrDefault(sample => sample.Name == name);

    /// <summary>The sample of a set that a warning with this number carries.</summary>
    public static Sample For(string setName, int number)
    {
        var set = All.GetValueOrDefault(setName)
            ?? throw new ScenarioException(
                $"There are no sample {setName}. The sets are: {string.Join(", ", All.Keys)}."
            );
        var place = Math.Max(number - 1, 0) % NumbersInRound;
        return set[place % set.Count];
    }
}
