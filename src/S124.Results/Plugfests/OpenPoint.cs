namespace S124.Results.Plugfests;

/// <summary>How each participant reads one open question.</summary>
/// <param name="Readings">
/// For each participant, in their order, the readings that it took: none, one, or several where scenarios differ.
/// </param>
/// <param name="Text">The question in words.</param>
internal sealed record OpenPoint(string Question, string? Text, IReadOnlyList<IReadOnlyList<string>> Readings)
{
    public bool Divides =>
        Readings.Where(taken => taken.Count > 0).DistinctBy(taken => string.Join(' ', taken)).Count() > 1;

    /// <summary>Those that divide the participants come first.</summary>
    public static IReadOnlyList<OpenPoint> Among(IReadOnlyList<RunResults?> runs)
    {
        var readingsByRun = runs.Select(ReadingsByQuestion).ToList();
        var statements = runs.SelectMany(run => run?.Scenarios ?? [])
            .SelectMany(scenario => scenario.Assertions)
            .ToLookup(assertion => assertion.Rule, assertion => assertion.Statement);
        var questions = readingsByRun
            .SelectMany(readings => readings.Select(question => question.Key))
            .Distinct()
            .Order(StringComparer.Ordinal);
        var points = questions.Select(question => new OpenPoint(
            question,
            Text: statements[$"open/{question}"].FirstOrDefault(text => text is not null),
            Readings: [.. readingsByRun.Select(readings => readings[question].Order(StringComparer.Ordinal).ToList())]
        ));
        return [.. points.OrderByDescending(point => point.Divides)];
    }

    private static ILookup<string, string> ReadingsByQuestion(RunResults? run) =>
        (run?.Scenarios ?? [])
            .SelectMany(scenario => scenario.ReadingsTaken())
            .Distinct()
            .ToLookup(taken => taken.Question, taken => taken.Reading);
}
