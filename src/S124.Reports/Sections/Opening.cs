using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>The two sentences that a page opens on: the verdicts, and the most harmful failure.</summary>
internal static class Opening
{
    private const int MostNamed = 4;

    /// <summary>Whether anything of a profile was judged. One that was skipped whole says nothing of the product.</summary>
    public static bool WasTested(RunResults results, ProfileVerdict verdict) =>
        results.Concerns(verdict)
        && (
            verdict.Verdict != Verdict.Partial
            || results.Scenarios.Any(scenario => scenario.Profiles.Contains(verdict.Profile) && scenario.WasJudged())
        );

    /// <example>Fails lifecycle and ecdis. Conforms to route-filter.</example>
    public static Html Verdicts(RunResults results)
    {
        var byVerdict = results
            .Verdicts.Where(verdict => WasTested(results, verdict))
            .OrderBy(verdict => verdict.Provisional)
            .ToLookup(verdict => verdict.Verdict, verdict => verdict.Profile);
        (Verdict Verdict, string Words)[] order =
        [
            (Verdict.Fails, "Fails"),
            (Verdict.Partial, "Partial in"),
            (Verdict.Conforms, "Conforms to"),
        ];
        var sentences = order
            .Where(part => byVerdict.Contains(part.Verdict))
            .Select(part =>
                Html.Of($"""<b class="{part.Verdict.Name()}">{part.Words}</b> {Names([.. byVerdict[part.Verdict]])}.""")
            );
        return Html.Of($"""<p id="verdict" class="lead">{Html.Join(sentences, " ")}</p>""");
    }

    /// <summary>The worst thing that the run found, or null if it found nothing.</summary>
    public static (Outcome Outcome, string Sentence, ScenarioResult Example)? Worst(RunResults results)
    {
        var cause = Cause.Of(results) is [var first, ..] ? first : null;
        if (cause is not { Outcome: Outcome.Failed } && results.AdapterErrors().FirstOrDefault() is { } error)
        {
            return (Outcome.Error, $"The adapter broke down. {Visible.Start(error.Key, 240)}", error.First());
        }

        return cause is null ? null : (cause.Outcome, Wording.Sentence(cause), cause.Scenarios[0]);
    }

    public static Html WorstNotice(Outcome outcome, Html sentence)
    {
        var lead = outcome == Outcome.Warned ? "The worst risk" : "The worst failure";
        return Html.Of($"""<p id="worst" class="notice {outcome.Name()}"><b>{lead}:</b> {sentence}</p>""");
    }

    private static string Names(List<string> profiles) =>
        profiles switch
        {
            [var only] => only,
            { Count: <= MostNamed } => $"{string.Join(", ", profiles[..^1])} and {profiles[^1]}",
            _ => $"{string.Join(", ", profiles[..(MostNamed - 1)])} and {profiles.Count - MostNamed + 1} more",
        };
}
