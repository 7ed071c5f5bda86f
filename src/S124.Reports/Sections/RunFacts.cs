using S124.Reports.Pages;
using S124.Results;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports.Sections;

/// <summary>What was tested, by which suite, and how to do it again.</summary>
internal static class RunFacts
{
    public static Html Render(RunResults results)
    {
        var implementation = results.Implementation;
        var run = results.Run;
        var facts = Facts(
            ("Implementation", Text(implementation.Title())),
            ("Roles", List(implementation.Roles)),
            ("Capabilities", List(implementation.Capabilities)),
            ("Products", List(implementation.Products)),
            ("Scopes", implementation.Scopes is { } scopes ? List(scopes) : null),
            ("Datasets sent", Html.Of($"{results.Datasets.Count:N0}, in Edition {results.Edition}")),
            ("Suite", Html.Of($"{results.Suite.Version}, digest <code>{results.Suite.Digest}</code>")),
            ("Started", Html.Of($"{Wording.Time(run.Started)}, and took {run.Seconds:0.0} s")),
            ("Seed", run.Seed is { } seed ? Html.Of($"{seed}") : null),
            ("Repeat it", Command(run.Command))
        );
        return Html.Of($"""<div class="card">{facts}</div>""");
    }

    private static Html List(IReadOnlyList<string> names) =>
        Text(names.Count == 0 ? "none declared" : string.Join(", ", names));
}
