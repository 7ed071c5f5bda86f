using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Results;

namespace S124.Conformance.Running;

/// <summary>Readers and validators of S-412 are judged by the steps of S-124's. The rule is the same, but its clause is in the guide.</summary>
internal static class WeatherClause
{
    private const string Tag = "S-412-";

    /// <summary>In a scenario of S-412, the rule under the scenario's first clause of the guide. One tagged <c>@should</c> holds no "must".</summary>
    public static Rule Citing(this ScenarioRun run, Rule rule) =>
        !run.Scenario.IsWeather
            ? rule
            : rule with
            {
                Id = $"s412/{rule.Id}",
                Clause = run.Scenario.Requirements.FirstOrDefault(clause =>
                    clause.StartsWith(Tag, StringComparison.Ordinal)
                )
                    is { } first
                    ? Clause.Parse($"S-412 {first[Tag.Length..]}")
                    : Clause.S412_2_1,
                Level = run.Scenario.Tags.Contains(KnownTags.Should) ? Level.Should : rule.Level,
            };
}
