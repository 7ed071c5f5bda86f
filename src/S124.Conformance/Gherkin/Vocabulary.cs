using System.Reflection;
using System.Text.RegularExpressions;
using Reqnroll;

namespace S124.Conformance.Gherkin;

/// <summary>Documents a step binding: a sentence that it matches, and what it does.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class StepFormAttribute(string example, string meaning) : Attribute
{
    public string Example { get; } = example;

    public string Meaning { get; } = meaning;
}

/// <summary>One step binding.</summary>
/// <param name="Subject">Its <see cref="StepHeading"/>, such as <c>Receivers</c>.</param>
internal sealed record StepForm(string Subject, string Example, string Meaning, IReadOnlyList<string> Patterns);

/// <summary>Every step that a scenario may use.</summary>
internal static class Vocabulary
{
    public static IReadOnlyList<StepForm> Forms { get; } =
    [
        .. typeof(Vocabulary)
            .Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(BindingAttribute)))
            .OrderBy(HeadingOf)
            .ThenBy(type => type.Name)
            .SelectMany(FormsOf),
    ];

    private static IReadOnlyList<Regex> Patterns =>
        field ??= [.. Forms.SelectMany(form => form.Patterns).Select(pattern => new Regex(pattern))];

    public static bool Knows(string text) => Patterns.Any(pattern => pattern.IsMatch(text));

    /// <summary>The example that shares the most runs of three letters with this text.</summary>
    public static string Nearest(string text)
    {
        var wanted = Trigrams(text);
        return Forms
            .Select(form => form.Example)
            .MaxBy(example =>
            {
                var known = Trigrams(example);
                return (double)known.Count(wanted.Contains) / (known.Count + wanted.Count + 1);
            })!;
    }

    private static StepHeading? HeadingOf(Type binding) => binding.GetCustomAttribute<StepHeadingAttribute>()?.Heading;

    private static IEnumerable<StepForm> FormsOf(Type binding)
    {
        foreach (var method in binding.GetMethods().OrderBy(method => method.MetadataToken))
        {
            var definitions = method.GetCustomAttributes<StepDefinitionBaseAttribute>();
            var patterns = definitions.Select(definition => definition.Expression).ToList();
            if (patterns.Count == 0)
            {
                continue;
            }

            var heading = HeadingOf(binding)
                ?? throw new InvalidOperationException($"{binding.Name} has steps and no [StepHeading].");
            var form = method.GetCustomAttribute<StepFormAttribute>();
            yield return new StepForm($"{heading}", form?.Example ?? "", form?.Meaning ?? "", patterns);
        }
    }

    private static HashSet<string> Trigrams(string text)
    {
        var letters = string.Concat(text.ToLowerInvariant().Select(letter => char.IsAsciiDigit(letter) ? '0' : letter));
        return [.. Enumerable.Range(0, Math.Max(0, letters.Length - 2)).Select(start => letters.Substring(start, 3))];
    }
}
