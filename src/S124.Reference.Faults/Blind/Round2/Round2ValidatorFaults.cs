using S124.Model;

namespace S124.Reference.Faults.Blind.Round2;

internal static class Round2ValidatorFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Rejects(
            "cancelling-higher-number-rejected",
            "8.11.1",
            "A target has to have a lower number than its cancellation, which fails after New Year.",
            dataset =>
                dataset.Named(ReferenceCategory.WarningCancellation).Any(target => target.Number >= dataset.Id.Number)
        ),
        FaultyValidator.Rejects(
            "same-number-of-two-years-rejected",
            "8.11.1",
            "Repeats in a list are looked for by number alone, so a bulletin with 41/25 and 41/26 is an error.",
            dataset =>
                dataset.References.Any(item => item.Warnings.CountBy(id => id.Number).Any(number => number.Value > 1))
        ),
        FaultyValidator.Overlooks(
            "later-date-ranges-unchecked",
            "4.3",
            "Only the first date range of a part is checked.",
            element => element.IsRepeatOf("fixedDateRange")
        ),
        FaultyValidator.Overlooks(
            "later-geometries-unchecked",
            "8.8",
            "Only the first geometry of a feature is checked.",
            element => element.IsRepeatOf("geometry")
        ),
    ];
}
