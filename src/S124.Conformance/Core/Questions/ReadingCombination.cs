namespace S124.Conformance.Core.Questions;

/// <summary>Two readings that hide a live warning when one receiver takes both.</summary>
/// <param name="How">A sentence that says how the harm comes about.</param>
internal sealed record ReadingCombination(string Id, QuestionReading First, QuestionReading Second, string How)
{
    public static IReadOnlyList<ReadingCombination> All { get; } =
    [
        new(
            "news-in-cancellation",
            new QuestionReading("cancelling-dataset-life", "never-listed"),
            new QuestionReading("part-without-geometry", "allowed"),
            "A dataset with no position that cancels a warning and gives a new one in the same text "
                + "is taken for a mere order, so the mariner sees neither."
        ),
        new(
            "early-replacement",
            FuturePublication.AtOnce,
            FuturePublication.FromPublication,
            "A replacement that arrives early ends the old warning at once and is itself held back, "
                + "so the mariner sees neither until its publicationTime."
        ),
    ];

    /// <exception cref="ScenarioException">There is no such combination.</exception>
    public static ReadingCombination Named(string id) =>
        All.FirstOrDefault(combination => combination.Id == id)
        ?? throw new ScenarioException($"There is no combination '{id}'. docs/open-questions.md lists them.");
}
