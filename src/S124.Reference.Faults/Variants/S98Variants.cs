using S124.Reference.Faults.Configurable;
using static S124.Reference.Faults.Variants.CorrectVariant;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>The reference, doing what S-98 allows and the PS does not.</summary>
internal static class S98Variants
{
    public static IEnumerable<CorrectVariant> All =>
        [Taking(YearOldWarning.Deleted, () => new S98Receiver { NewStore = () => DeletingStore.After(days: 365) })];
}
