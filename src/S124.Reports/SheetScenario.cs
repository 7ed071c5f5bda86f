namespace S124.Reports;

internal sealed record SheetScenario(
    string Id,
    string Name,
    IReadOnlyList<string> Notes,
    IReadOnlyList<SheetStep> Steps
);

internal abstract record SheetStep(DateTimeOffset At);

internal sealed record SheetLoad(DateTimeOffset At, string Folder, string Contents) : SheetStep(At);

/// <param name="Number">Counts from 1 in each scenario, as on the answer sheet.</param>
internal sealed record SheetCheck(
    DateTimeOffset At,
    int Number,
    IReadOnlyList<(string Label, string Expected, string Why)> Rows,
    string? Note
) : SheetStep(At);
