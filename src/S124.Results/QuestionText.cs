namespace S124.Results;

/// <summary>An open question in words. Results name only its id, so a report is given these beside them.</summary>
/// <param name="Clauses">The clauses in tension, the chief one first.</param>
internal sealed record QuestionText(
    string Id,
    string Question,
    IReadOnlyList<string> Clauses,
    IReadOnlyList<ReadingText> Readings
);

/// <param name="Risk">How the reading can harm a ship, in a sentence. Null where it is harmless.</param>
internal sealed record ReadingText(string Name, string Text, string? Risk);
