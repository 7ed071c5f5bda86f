using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>The reading that the implementation took wherever the standard allows several.</summary>
internal static class OpenPoints
{
    public static Html Render(RunResults results)
    {
        var rows = results
            .Readings()
            .Select(reading => Row(reading.Key.Question, reading.Key.Reading, [.. reading]))
            .ToList();
        return rows.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <p class="quiet">The standard can be read in more than one way here. The suite’s docs/open-questions.md lists the readings. One that can harm a ship is warned.</p>
                {Widgets.TableCard(["Question", "Reading taken", "Risk", "Clauses", "Seen in"], rows)}
                """
            );
    }

    private static Html[] Row(string question, string reading, List<ScenarioResult> scenarios)
    {
        var clauses = scenarios.SelectMany(scenario => scenario.Requirements).Distinct().Select(Links.ToClause);
        var seenIn =
            scenarios.Count == 1
                ? Links.To(scenarios[0])
                : Links.Folded(Wording.Count(scenarios.Count, "scenario"), scenarios.Select(Links.To));
        var taken = Html.Of($"<strong>{reading}</strong>");
        return [Widgets.Code(question), taken, Risk(question, scenarios), Html.Join(clauses, ", "), seenIn];
    }

    private static Html Risk(string question, List<ScenarioResult> scenarios)
    {
        var warned = scenarios
            .SelectMany(scenario => scenario.Assertions)
            .FirstOrDefault(assertion => assertion.Rule == $"open/{question}" && assertion.Outcome >= Outcome.Warned);
        return warned?.Harm is { } harm ? Html.Of($"{harm.Name()}. {warned.Statement ?? ""}") : new Html();
    }
}
