using System.Text.RegularExpressions;
using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;

namespace S124.Reports.Books;

/// <summary>The addresses of the book. All its pages lie in one folder, and each address is fit to be cited.</summary>
internal static partial class BookLinks
{
    public const string Index = "index.html";
    public const string Clauses = "clauses.html";
    public const string Questions = "questions.html";

    /// <summary>The id of an outline, or of a plain scenario.</summary>
    public static string WrittenId(ScenarioResult scenario) => scenario.Id.Split('/')[0];

    /// <summary>The page of a feature file.</summary>
    public static string PageOf(ScenarioResult scenario) =>
        $"feature-{NotInAName().Replace(Path.ChangeExtension(scenario.File, null), "-").Trim('-')}.html".Replace(
            "feature-features-",
            "feature-",
            StringComparison.Ordinal
        );

    public static string AnchorOf(string clause) => $"clause-{NotInAnAnchor().Replace(ClauseNames.Of(clause), "-")}";

    public static Html ToScenario(ScenarioResult first) =>
        Html.Of($"""<a href="{PageOf(first)}#{Links.Anchor(WrittenId(first))}">{first.Name}</a>""");

    public static Html ToClause(string clause) =>
        Html.Of($"""<a href="{Clauses}#{AnchorOf(clause)}">{Wording.Clause(ClauseNames.Of(clause))}</a>""");

    public static Html ToQuestion(string id) => Html.Of($"""<a href="{Questions}#{id}"><code>{id}</code></a>""");

    public static Html Navigation() =>
        Html.Of(
            $"""<p class="quiet"><a href="{Index}">Scenarios</a> · <a href="{Clauses}">Clauses</a> · <a href="{Questions}">Open questions</a></p>"""
        );

    [GeneratedRegex("[^A-Za-z0-9]+")]
    private static partial Regex NotInAName();

    [GeneratedRegex(@"[^\w.-]+")]
    private static partial Regex NotInAnAnchor();
}
