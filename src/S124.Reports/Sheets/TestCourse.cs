namespace S124.Reports.Sheets;

/// <summary>What a tester does at the equipment, and is asked. It holds no expected answer.</summary>
/// <param name="Command">Judges the answers.</param>
/// <param name="Words">The answers that may be given at a check, and what each means.</param>
/// <param name="About">The questions about the equipment and the tester.</param>
/// <param name="Fixed">The rows of the answer sheet that the tester leaves as they are.</param>
internal sealed record TestCourse(
    string Title,
    string RootFile,
    string AnswerFile,
    string Command,
    IReadOnlyList<(string Word, string Meaning)> Words,
    IReadOnlyList<SheetPart> Parts,
    IReadOnlyList<SheetRow> About,
    IReadOnlyList<SheetRow> Fixed
)
{
    /// <summary>Whether each row of a check is a series, whose numbers the tester copies down.</summary>
    public bool IsPacked { get; init; }

    /// <summary>What the tester attests, since no check can show it.</summary>
    public IReadOnlyList<SheetRow> Checklist { get; init; } = [];

    public IEnumerable<SheetStep> Steps => Parts.SelectMany(part => part.Steps);

    /// <summary>The whole answer sheet, in its order.</summary>
    public IEnumerable<SheetRow> Rows =>
        [.. About, .. Steps.OfType<SheetCheck>().SelectMany(check => check.Rows), .. Checklist, .. Fixed];
}

/// <summary>The steps from one wipe of the equipment to the next.</summary>
internal sealed record SheetPart(string Name, IReadOnlyList<string> Notes, IReadOnlyList<SheetStep> Steps);

/// <param name="At">The time to set the equipment's clock to. Null where the clock is left to run.</param>
internal abstract record SheetStep(DateTimeOffset? At);

/// <param name="Folders">Each holds an exchange set. They are imported in turn.</param>
internal sealed record SheetLoad(DateTimeOffset? At, string Stick, IReadOnlyList<string> Folders, int Datasets)
    : SheetStep(At);

internal sealed record SheetCheck(DateTimeOffset? At, string Name, IReadOnlyList<SheetRow> Rows, string? Note)
    : SheetStep(At);

/// <summary>A row of the answer sheet.</summary>
/// <param name="Label">What the tester is asked.</param>
/// <param name="Key">Its cells before the answer: kind, scenario, check and item.</param>
internal sealed record SheetRow(string Label, IReadOnlyList<string> Key, string Answer = "")
{
    /// <summary>The answers to choose from. With none, the answer is typed.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];
}
