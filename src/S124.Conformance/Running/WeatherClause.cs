using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Results;

namespace S124.Conformance.Running;

/// <summary>
/// Readers and validators of S-412 are judged by the same steps and rules as those of S-124, under clauses of the S-412
/// guide.
/// </summary>
internal static class WeatherClause
{
    private const string Tag = "S-412-";

    /// <summary>
    /// In a scenario of S-412, the rule cited by the scenario's first clause of the S-412 guide. In a scenario tagged
    /// <c>@should</c>, every rule is a "should".
    /// </summary>
    public static Rule Citing(this ScenarioRun run, Rule rule)
    {
        var scenario = run.Scenario;
        if (!scenario.IsWeather)
        {
            return rule;
        }

        var level = scenario.Tags.Contains(KnownTags.Should) ? Level.Should : rule.Level;
        return rule with { Id = $"s412/{rule.Id}", Clause = FirstClauseOfGuide(scenario), Level = level };
    }

    private static Clause FirstClauseOfGuide(Scenario scenario)
    {
        var first = scenario.Requirements.FirstOrDefault(clause => clause.StartsWith(Tag, StringComparison.Ordinal));
        return first is null ? Clause.S412_2_1 : Clause.Parse($"S-412 {first[Tag.Length..]}");
    }
}
