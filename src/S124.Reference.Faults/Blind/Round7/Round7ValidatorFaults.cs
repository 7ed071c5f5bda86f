using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Gml;

namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Mistakes in validating.</summary>
internal static partial class Round7ValidatorFaults
{
    private const string TextNotInEnglish = "S124_Dev0116";
    private const string WrongTemporalExtent = "100_0315";

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Misses(
            "english-in-one-part-serves-for-all",
            "4.4",
            "The flag for English is not reset between parts, so a part with none passes after a part that has it.",
            TextNotInEnglish,
            (_, file) => StartsInEnglish(file)
        ),
        FaultyValidator.Misses(
            "start-of-temporal-extent-not-compared",
            "12.2.2",
            "Only the end of a temporalExtent is compared, so a start that is not the publicationTime passes.",
            WrongTemporalExtent,
            (request, _) => EveryExtentEndsRightly(request)
        ),
        FaultyValidator.InValidatedText(
            "scale-minimum-checked-by-its-nines",
            "4.4",
            "A pattern for the final nines stands in for Table 4-1, so a scaleMinimum such as 49999 passes.",
            text => ScaleEndingInNines.Replace(text, "999")
        ),
    ];

    [GeneratedRegex("(?<=scaleMinimum>)[1-9][0-9]*999(?=<)")]
    private static partial Regex ScaleEndingInNines { get; }

    private static bool StartsInEnglish(FileContent file) =>
        DatasetReader.Read(file.Bytes).Dataset is { Parts: [var first, ..] }
        && first.Information.Any(text => text.Language == "eng");

    private static bool EveryExtentEndsRightly(ValidateRequest request) =>
        request
            .Entries()
            .All(opened => opened.Dataset is null || opened.Entry.Ends == opened.Dataset.Preamble.CancellationDate);
}
