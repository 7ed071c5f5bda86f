using Bogus;

namespace S124.Workflows.Fuzzing.Voyages;

internal static class VoyageFeatureChoice
{
    /// <summary>
    /// Each open question multiplies the readings that the judge has to weigh, so a voyage raises few.
    /// </summary>
    public static VoyageFeatures Pick(Randomizer random, bool raisesQuestions)
    {
        var all = Enum.GetValues<VoyageFeatures>().Where(feature => int.IsPow2((int)feature)).ToList();
        var ordinary = all.Where(feature =>
                feature < VoyageFeatures.SameInstant && random.Bool(feature <= VoyageFeatures.Repeats ? 0.75f : 0.4f)
            )
            .ToList();
        var open = random.ArrayElements(
            [.. all.Where(feature => VoyageFeatures.Open.HasFlag(feature))],
            raisesQuestions ? random.ArrayElement([0, 0, 0, 1, 1, 2]) : 0
        );
        return ordinary.Concat(open).Aggregate(VoyageFeatures.None, (features, feature) => features | feature);
    }
}
