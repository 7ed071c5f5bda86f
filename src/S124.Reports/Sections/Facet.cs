using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>
/// One filter of the scenario list. A row names the options that it matches by their places in the filter, which is
/// short and needs no quoting.
/// </summary>
internal sealed class Facet(
    string field,
    string label,
    IReadOnlyList<string> values,
    Func<ScenarioResult, IEnumerable<string>> valuesOf
)
{
    private readonly Dictionary<string, int> places = values
        .Index()
        .ToDictionary(entry => entry.Item, entry => entry.Index + 1);

    /// <summary>The filters, each with the options that these scenarios need.</summary>
    public static Facet[] For(IReadOnlyList<ScenarioResult> scenarios)
    {
        var outcomes = Enum.GetValues<Outcome>().Reverse().Select(Wording.Name);
        var roles = scenarios.Select(scenario => scenario.Role).Distinct();
        var profiles = scenarios.SelectMany(scenario => scenario.Profiles).Distinct();
        var clauses = scenarios
            .SelectMany(Outcomes.Clauses)
            .Distinct()
            .OrderBy(ClauseNames.Order, StringComparer.Ordinal);
        return
        [
            new("outcome", "Outcome", [.. outcomes], scenario => [scenario.Outcome.Name()]),
            new("role", "Role", [.. roles], scenario => [scenario.Role]),
            new("profile", "Profile", [.. profiles], scenario => scenario.Profiles),
            new("clause", "Clause", [.. clauses], Outcomes.Clauses),
        ];
    }

    public string PlacesOf(ScenarioResult scenario) =>
        string.Join(' ', valuesOf(scenario).Select(value => places[value]));

    public Html Render()
    {
        var options = Html.Join(values.Select(Option));
        return Html.Of(
            $"""<label>{label}<select name="{field}"><option value="">any</option>{options}</select></label>"""
        );
    }

    private Html Option(string value)
    {
        var text = field == "clause" ? Wording.Clause(value) : value;
        return Html.Of($"""<option value="{value}">{text}</option>""");
    }
}
