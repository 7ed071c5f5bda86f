using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference, taking an S-128 list to speak for all that its producer has issued.</summary>
internal static class S128Variant
{
    public static CorrectVariant Instance =>
        CorrectVariant.Taking(S128Reach.Producer, () =>
            ConfigurableLists.Receiver(() => new() { Reach = id => SeriesKey.Of(id).Agency })
        );
}
