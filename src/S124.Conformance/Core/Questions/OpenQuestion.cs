using S124.Results;

namespace S124.Conformance.Core.Questions;

/// <summary>
/// A point on which honest readers of the standard differ. Each table in this folder holds those of one subject.
/// </summary>
/// <param name="Clauses">The clauses in tension, the chief one first, separated by commas.</param>
/// <param name="Reference">What the reference implementation does.</param>
internal sealed record OpenQuestion(
    string Subject,
    string Id,
    string Question,
    string Clauses,
    IReadOnlyList<Reading> Readings,
    string Reference
)
{
    private static readonly Dictionary<string, OpenQuestion> ById = SuiteFiles
        .Under("tables/Questions")
        .SelectMany(path =>
            SuiteFiles
                .ReadTable(path)
                .Select(row => new OpenQuestion(
                    Subject: Path.GetFileNameWithoutExtension(path),
                    Id: row["id"],
                    Question: row["question"],
                    Clauses: row["clauses"],
                    Readings: [.. row["readings"].Split(" | ").Select(Reading.Parse)],
                    Reference: row["reference"]
                ))
        )
        .ToDictionary(question => question.Id);

    public static IReadOnlyCollection<OpenQuestion> All => ById.Values;

    /// <summary>Every question as a report words it.</summary>
    public static IReadOnlyList<QuestionText> Texts =>
        field ??= [
            .. All.Select(question => new QuestionText(
                question.Id,
                question.Question,
                question.Clauses.Split(',', StringSplitOptions.TrimEntries),
                [
                    .. question.Readings.Select(reading => new ReadingText(
                        reading.Name,
                        reading.Meaning,
                        reading.Risk?.How
                    )),
                ]
            )),
        ];

    public Clause ChiefClause => Clause.Parse(Clauses.Split(',')[0]);

    /// <exception cref="ScenarioException">There is no such question.</exception>
    public static OpenQuestion Named(string id) =>
        ById.GetValueOrDefault(id)
        ?? throw new ScenarioException($"There is no open question '{id}'. docs/open-questions.md lists them.");

    /// <exception cref="ScenarioException">There is no such reading.</exception>
    public Reading Find(string name) =>
        Readings.FirstOrDefault(reading => reading.Name == name)
        ?? throw new ScenarioException(
            $"The open question '{Id}' has no reading '{name}'. "
                + $"Its readings are: {string.Join(", ", Readings.Select(reading => reading.Name))}."
        );
}
