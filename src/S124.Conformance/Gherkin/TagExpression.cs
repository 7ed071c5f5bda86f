using System.Text.RegularExpressions;
using S124.Conformance.Core;

namespace S124.Conformance.Gherkin;

/// <summary>A Cucumber tag expression: tags joined by <c>and</c>, <c>or</c>, <c>not</c> and parentheses.</summary>
internal sealed partial class TagExpression
{
    private const int MostTokens = 2_000;

    private readonly string text;
    private readonly Queue<string> tokens;

    private TagExpression(string text)
    {
        this.text = text;
        tokens = new Queue<string>(Token().Matches(text).Select(match => match.Value));
    }

    /// <summary><c>@id:ID</c> picks every row of an outline, and <c>@id:ID/KEY</c> picks one.</summary>
    /// <exception cref="ScenarioException">The text is not an expression.</exception>
    public static Func<Scenario, bool> Parse(string text)
    {
        var parser = new TagExpression(text);
        if (parser.tokens.Count > MostTokens)
        {
            throw new ScenarioException($"The tag expression has more than {MostTokens} words.");
        }

        var matches = parser.Disjunction();
        return parser.tokens.TryPeek(out var extra) ? throw parser.Expected("'and' or 'or'", extra) : matches;
    }

    private Func<Scenario, bool> Disjunction()
    {
        var terms = Separated(Conjunction, "or");
        return scenario => terms.Exists(term => term(scenario));
    }

    private Func<Scenario, bool> Conjunction()
    {
        var terms = Separated(Term, "and");
        return scenario => terms.TrueForAll(term => term(scenario));
    }

    private List<Func<Scenario, bool>> Separated(Func<Func<Scenario, bool>> term, string word)
    {
        List<Func<Scenario, bool>> terms = [term()];
        while (Take(word))
        {
            terms.Add(term());
        }

        return terms;
    }

    private Func<Scenario, bool> Term()
    {
        if (Take("not"))
        {
            var negated = Term();
            return scenario => !negated(scenario);
        }

        if (Take("("))
        {
            var inner = Disjunction();
            return Take(")") ? inner : throw Expected("')'", tokens.FirstOrDefault());
        }

        return tokens.TryDequeue(out var tag) && tag.StartsWith('@')
            ? scenario => scenario.Tags.Contains(tag) || tag == KnownTags.Id(scenario.Id)
            : throw Expected("a tag that starts with @", tag);
    }

    private bool Take(string word) => tokens.TryPeek(out var next) && next == word && tokens.TryDequeue(out _);

    private ScenarioException Expected(string what, string? found)
    {
        var actual = found is null ? "its end" : $"'{found}'";
        return new ScenarioException($"In the tag expression \"{text}\", expected {what} but found {actual}.");
    }

    [GeneratedRegex(@"[()]|[^\s()]+")]
    private static partial Regex Token();
}
