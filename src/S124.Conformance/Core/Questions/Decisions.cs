using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace S124.Conformance.Core.Questions;

/// <summary>The reading that one run takes for settled, by question. It notes which it is asked for, so that a decision without effect can be told.</summary>
internal sealed class Decisions : ReadOnlyDictionary<string, string>, IReadOnlyDictionary<string, string>
{
    private readonly ConcurrentDictionary<string, bool> asked = new();

    private Decisions(IDictionary<string, string> readings)
        : base(readings) { }

    /// <summary>The questions on which no scenario has turned so far.</summary>
    public IEnumerable<string> Unused => Keys.Where(question => !asked.ContainsKey(question));

    /// <summary>Each decision as <c>QUESTION=READING</c>, in the order of the questions' ids.</summary>
    public static List<string> Spell(IReadOnlyDictionary<string, string> decisions) =>
        [.. decisions.Select(pair => $"{pair.Key}={pair.Value}").Order(StringComparer.Ordinal)];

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

    bool IReadOnlyDictionary<string, string>.TryGetValue(string key, [MaybeNullWhen(false)] out string value)
    {
        var isDecided = TryGetValue(key, out value);
        if (isDecided)
        {
            asked[key] = true;
        }

        return isDecided;
    }
}
