using S124.Model;

namespace S124.Reference.Faults.Blind.Round2;

internal static class Round2ValidatorFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Rejects(
            "cancelling-higher-number-rejected",
            "PS 9.3",
            "A target has to have a lower number than its cancellation, which fails after New Year.",
            dataset =>
                dataset.Named(ReferenceCategory.WarningCancellation).Any(target => target.Number >= dataset.Id.Number)
        ),
        FaultyValidator.Rejects(
            "same-number-of-two-years-rejected",
            "PS 8.1.2",
            "Repeats in a list are looked for by number alone, so a bulletin with 41/25 and 41/26 is an error.",
            dataset =>
                dataset.References.Any(item => item.Warnings.CountBy(id => id.Number).Any(number => number.Value > 1))
        ),
        FaultyValidator.Overlooks(
            "later-date-ranges-unchecked",
            "PS 8.1.1",
            "Only the first date range of a part is checked.",
            element => element.IsRepeatOf("fixedDateRange")
        ),
        FaultyValidator.Overlooks(
            "later-geometries-unchecked",
            "PS 8.8",
            "Only the first geometry of a feature is checked.",
            element => element.IsRepeatOf("geometry")
        ),
    ];
}
