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
            .Select(reading =>
                new[]
                {
                    Html.Of($"<code>{reading.Key.Question}</code>"),
                    Html.Of($"<strong>{reading.Key.Reading}</strong>"),
                    Html.Join(
                        reading.SelectMany(scenario => scenario.Requirements).Distinct().Select(Links.ToClause),
                        ", "
                    ),
                    reading.Count() == 1
                        ? Links.To(reading.First())
                        : Links.Folded(Wording.Count(reading.Count(), "scenario"), reading.Select(Links.To)),
                }
            )
            .ToList();
        return rows.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <p class="quiet">The standard can be read in more than one way here. The suite accepts every reading that its docs/open-questions.md lists.</p>
                <div class="card flush">{Widgets.Table(["Question", "Reading taken", "Clauses", "Seen in"], rows)}</div>
                """
            );
    }
}
