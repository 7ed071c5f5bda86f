using S124.Gml;
using S124.Reference.Faults.Configurable;
using static S124.Reference.Faults.Variants.CorrectVariant;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>Receivers of the 2019 draft, one for each reading of its bulletin.</summary>
internal static class Draft2019Variants
{
    public static IEnumerable<CorrectVariant> All =>
        [
            Taking(DraftLaterWarning.NotValid, () =>
                new OfOneEdition(Edition.Draft)
                {
                    NewStore = () => new ConfigurableStore(new() { EndsLater = _ => true }),
                }
            ),
            Taking(DraftLaterWarning.InForce, () => new OfOneEdition(Edition.Draft)),
        ];
}
