using System.Collections.Concurrent;

namespace S124.Conformance.Core.Questions;

/// <summary>The readings that one run takes for settled, by question.</summary>
internal sealed class Decisions
{
    private readonly Dictionary<string, string> readings;
    private readonly ConcurrentDictionary<string, bool> consulted;

    private Decisions(Dictionary<string, string> readings, ConcurrentDictionary<string, bool>? consulted = null)
    {
        this.readings = readings;
        this.consulted = consulted ?? new();
    }

    public static Decisions None { get; } = new([]);

    public int Count => readings.Count;

    /// <summary>
    /// The decided questions that nothing has consulted so far, so that their decision had no effect.
    /// </summary>
    public IEnumerable<string> Unused => readings.Keys.Where(question => !consulted.ContainsKey(question));

    /// <summary>Each decision as <c>QUESTION=READING</c>, in the order of the questions' ids.</summary>
    public static List<string> Spell(Decisions decisions) =>
        [.. decisions.readings.Select(pair => $"{pair.Key}={pair.Value}").Order(StringComparer.Ordinal)];

    /// <exception cref="ScenarioException">One names no question or no reading, or contradicts another.</exception>
    public static Decisions Parse(IEnumerable<string> decisions)
    {
        var readings = new Dictionary<string, string>();
        foreach (var parts in decisions.Select(decision => decision.Split('=', 2, StringSplitOptions.TrimEntries)))
        {
            var question = OpenQuestion.Named(parts[0]);
            var reading = question.Find(parts.ElementAtOrDefault(1) ?? "").Name;
            if (!readings.TryAdd(question.Id, reading) && readings[question.Id] != reading)
            {
                throw new ScenarioException(
                    $"The question '{question.Id}' is decided twice, as '{readings[question.Id]}' and as '{reading}'."
                );
            }
        }

        return new Decisions(readings);
    }

    /// <exception cref="ScenarioException">The two decide a question in different ways.</exception>
    public Decisions With(Decisions others) => Parse([.. Spell(this), .. Spell(others)]);

    /// <summary>The same, with this reading where its question is not decided.</summary>
    public Decisions Assuming(QuestionReading reading) =>
        Settles(reading.Question) ? this : new(new(readings) { [reading.Question] = reading.Name }, consulted);

    /// <summary>Whether the question is decided. This does not count as a use of the decision.</summary>
    public bool Settles(string question) => readings.ContainsKey(question);

    /// <summary>The decided reading, or null. It records that a verdict turned on the decision.</summary>
    public string? Consult(string question)
    {
        if (!readings.TryGetValue(question, out var reading))
        {
            return null;
        }

        consulted[question] = true;
        return reading;
    }
}
