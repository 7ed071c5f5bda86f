using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>The reading that the implementation took wherever the standard allows several, and what follows from it.</summary>
internal static class OpenPoints
{
    private const string Harmless = "This reading hides no live warning, and keeps no dead one.";

    public static Html Render(RunResults results, IReadOnlyList<QuestionText> questions)
    {
        var items = results
            .Readings()
            .Select(reading => Item(reading.Key.Question, reading.Key.Reading, [.. reading], questions))
            .OrderByDescending(item => item.IsRisky)
            .Select(item => item.Html)
            .ToList();
        return items.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <p class="quiet">The standard can be read in more than one way on these questions. The readings that can harm a ship come first.</p>
                <ul class="card flush entries">{Html.Join(items, "\n")}</ul>
                """
            );
    }

    /// <summary>A reading as a sentence. One that this release does not know keeps its name.</summary>
    public static Html Sentence(QuestionText? question, string reading) =>
        Described(question, reading) is { } sentence ? Widgets.Prose(sentence) : Html.Of($"{Named(reading)}");

    /// <summary>The same sentence, for a place that takes no markup.</summary>
    public static string PlainSentence(QuestionText? question, string reading) =>
        Described(question, reading)?.Replace("`", "", StringComparison.Ordinal) ?? Named(reading);

    private static string? Described(QuestionText? question, string reading) =>
        question?.Readings.FirstOrDefault(known => known.Name == reading)?.Text is [var first, .. var rest]
            ? $"{char.ToUpperInvariant(first)}{rest.TrimEnd('.')}."
            : null;

    private static string Named(string reading) => $"It takes the reading “{reading}”.";

    private static (bool IsRisky, Html Html) Item(
        string id,
        string reading,
        List<ScenarioResult> scenarios,
        IReadOnlyList<QuestionText> questions
    )
    {
        var question = questions.FirstOrDefault(known => known.Id == id);
        var warned = scenarios
            .SelectMany(scenario => scenario.Assertions)
            .FirstOrDefault(assertion => assertion.Rule == $"open/{id}" && assertion.Outcome >= Outcome.Warned);
        var badge = warned?.Harm is { } harm ? Html.Of($"{Widgets.Badge(warned.Outcome.Name(), harm.Name())} ") : null;
        var consequence = warned is null ? Consequence(question, reading) : Html.Of($"{warned.Statement}");
        var clauses = question?.Clauses ?? [.. scenarios.SelectMany(scenario => scenario.Requirements).Distinct()];
        var seenIn = Links.Folded($"Seen in {Wording.Cases(scenarios)}", scenarios.Select(Links.To));
        var asked = Widgets.Prose(question?.Question);
        var cited = string.Join(", ", clauses.Select(Wording.Clause));
        return (
            warned is not null,
            Html.Of(
                $"""
                <li><p>{asked} <strong>{Sentence(question, reading)}</strong></p>
                <p>{badge}{consequence}</p>
                <p class="quiet"><code>{id}={reading}</code> · {cited}</p>{seenIn}</li>
                """
            )
        );
    }

    private static Html Consequence(QuestionText? question, string reading) =>
        question is null
            ? new Html()
            : Widgets.Prose(question.Readings.FirstOrDefault(known => known.Name == reading)?.Risk ?? Harmless);
}
