using Bogus;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Samples;
using S124.Model;

namespace S124.Workflows.Fuzzing.Voyages;

/// <summary>Gives a message one of the <see cref="SampleSets"/>' samples that leaves it valid.</summary>
internal static class SampleChoice
{
    /// <summary>What the written scenarios put into a bare cancellation and a bulletin.</summary>
    private static readonly Sample[] ForAnyMessage =
    [
        .. from scenario in WrittenSteps.Of("any-content-of-order")
        let cancellation = scenario.Steps.First(step => step.Text.Contains(", with ", StringComparison.Ordinal))
        select SampleSets.Find(cancellation.Text.Split([", with ", ", on "], StringSplitOptions.None)[1])!,
    ];

    /// <summary>The message with a sample, or as it was if the one drawn does not suit it.</summary>
    public static MessageSpec Apply(MessageSpec spec, VoyageFeatures features, Randomizer random)
    {
        var isPlain = spec is { Text: null, Active: null, NoMessageOnHand: false, Oddities: EncodingQuirks.None };
        if (!isPlain)
        {
            return spec;
        }

        var sets = SampleSets.All.Where(set => Suits(set.Key, spec, features)).Select(set => set.Value).ToArray();
        var samples = spec.LocatesHazard ? random.ArrayElement(sets) : ForAnyMessage;
        var sample = samples[random.Number(samples.Count - 1)];

        // Only a national service may do without English (PS 4.4).
        var isNational = spec.Name.Series.Scope is Scope.Coastal or Scope.Local;
        var lacksEnglish = sample.Name == TextSamples.NoEnglish;
        return lacksEnglish && !isNational ? spec : spec with { Sample = sample, Spellings = [] };
    }

    private static bool Suits(string set, MessageSpec spec, VoyageFeatures features) =>
        set switch
        {
            // Further References would take these past 50 KB.
            "sizes" => spec.Cancels.Count + spec.RefersTo.Count <= 1,

            // A far-off date has to lie ahead, and a date range does bear on what a display shows.
            "times" => spec.Published.Year + 1 < AwkwardTimes.FarOff[0].Year
                && !features.HasFlag(VoyageFeatures.Displays),
            "periods" or "repeats" => !features.HasFlag(VoyageFeatures.Displays),
            _ => true,
        };
}
