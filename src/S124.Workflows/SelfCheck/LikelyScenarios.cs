using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.ExchangeSets;

namespace S124.Workflows.SelfCheck;

/// <summary>Orders scenarios by how likely each is to catch a fault. The order saves time, and changes no outcome.</summary>
internal static class LikelyScenarios
{
    /// <summary>So many letters of a word are compared, which makes "cancelled" meet "cancellation".</summary>
    private const int StemLength = 5;

    private const int ShortestWord = 4;

    /// <summary>
    /// Those tagged with the clause come first, and among equals those that share the most words with the fault. The
    /// signed reruns come last, since they cost the most and rarely catch anything new.
    /// </summary>
    /// <param name="description">The fault's id and mistake.</param>
    public static IEnumerable<Scenario> First(IEnumerable<Scenario> scenarios, string clause, string description)
    {
        var stems = Stems(description);
        var isOfWeather = description.StartsWith("weather-", StringComparison.Ordinal);
        return scenarios
            .OrderBy(IsRerun)
            .ThenByDescending(scenario => scenario.IsWeather == isOfWeather)
            .ThenByDescending(scenario => IsTagged(scenario, clause))
            .ThenByDescending(scenario => SharedStems(scenario, stems));
    }

    public static bool IsRerun(Scenario scenario) => scenario.Tags.Contains(SignedRerun.Tag);

    /// <summary>A tag has hyphens where a clause has spaces.</summary>
    public static bool IsTagged(Scenario scenario, string clause) =>
        scenario.Requirements.Contains(clause.Replace(' ', '-'));

    private static List<string> Stems(string text) =>
        [
            .. text.Split(' ', '-', ',', '.')
                .Where(word => word.Length >= ShortestWord)
                .Select(word => word[..Math.Min(word.Length, StemLength)])
                .Distinct(StringComparer.OrdinalIgnoreCase),
        ];

    private static int SharedStems(Scenario scenario, List<string> stems)
    {
        var text = $"{scenario.File} {scenario.Id} {scenario.Name}";
        return stems.Count(stem => text.Contains(stem, StringComparison.OrdinalIgnoreCase));
    }
}
