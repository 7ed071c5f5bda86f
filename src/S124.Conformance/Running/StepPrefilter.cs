using System.Globalization;
using System.Text;
using Reqnroll.Bindings;
using Reqnroll.Bindings.Reflection;
using Reqnroll.ErrorHandling;
using Reqnroll.Infrastructure;

namespace S124.Conformance.Running;

/// <summary>Reqnroll tries every pattern on every step. This passes over those whose fixed words the step lacks, which is nearly all.</summary>
internal sealed class StepPrefilter(
    IBindingRegistry registry,
    IStepArgumentTypeConverter converter,
    IErrorProvider errors,
    IMatchArgumentCalculator arguments
) : StepDefinitionMatchService(registry, converter, errors, arguments)
{
    private readonly IBindingRegistry bindings = registry;

    private (IStepDefinitionBinding Binding, string Words)[] Patterns =>
        field ??= [
            .. bindings
                .GetConsideredStepDefinitions(StepDefinitionType.Given)
                .Select(binding => (binding, FixedWords($"{binding.Regex}"))),
        ];

    /// <summary>The longest text that every match of a pattern holds, as far as can be seen outside its groups.</summary>
    public static string FixedWords(string pattern)
    {
        var (words, depth) = (new StringBuilder(), 0);
        for (var at = 0; at < pattern.Length; at++)
        {
            var letter = pattern[at];
            if (letter == '|' && depth == 0)
            {
                return "";
            }

            var isFixed =
                depth == 0
                && (char.IsAsciiLetter(letter) || letter == ' ')
                && pattern.AsSpan(at + 1) is not ['?' or '*' or '{', ..];
            words.Append(isFixed ? letter : '\n');
            depth += letter switch
            {
                '(' => 1,
                ')' => -1,
                _ => 0,
            };
            at = letter switch
            {
                '\\' => at + 1,
                '[' => EndOfClass(pattern, at),
                '{' => pattern.IndexOf('}', at),
                _ => at,
            };
        }

        return words.ToString().Split('\n').MaxBy(run => run.Length)!;
    }

    protected override IEnumerable<BindingMatch> GetCandidatingBindingsForBestMatch(
        StepInstance stepInstance,
        CultureInfo bindingCulture
    ) =>
        Patterns
            .Where(pattern => stepInstance.Text.Contains(pattern.Words, StringComparison.Ordinal))
            .Select(pattern => Match(pattern.Binding, stepInstance, bindingCulture))
            .Where(match => match.Success)
            .DistinctBy(match => match.StepBinding.Method, BindingMethodComparer.Instance);

    private static int EndOfClass(string pattern, int at)
    {
        while (pattern[++at] != ']')
        {
            at += pattern[at] == '\\' ? 1 : 0;
        }

        return at;
    }
}
