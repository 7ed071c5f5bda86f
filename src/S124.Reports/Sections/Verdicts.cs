using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>What the report opens on: the run in one line, and a card for each profile.</summary>
internal static class Verdicts
{
    public static Html Render(RunResults results)
    {
        var html = Html.Of($"""<section id="verdicts"><h2 class="headline">{Wording.Headline(results)}</h2>""");
        html.Add(
            $"""<p class="quiet">S-124 Edition {results.Edition} · suite {results.Suite.Version} · {Wording.Time(results.Run.Started)}</p>"""
        );
        if (!results.Run.Complete)
        {
            html.Add($"""<p class="notice failed">{Wording.Incomplete(results.Run)}</p>""");
        }

        if (Wording.Decided(results.Run) is { } decided)
        {
            html.Add($"""<p class="notice warned">{decided}</p>""");
        }

        if (results.Run.Filter is { } filter)
        {
            html.Add($"""<p class="notice">Only a selection ran: <code>{filter}</code></p>""");
        }

        if (results.Run.Shard is { } shard)
        {
            html.Add($"""<p class="notice">This is shard {shard} of a run.</p>""");
        }

        var declared = results.Verdicts.ToLookup(results.Concerns);
        var cards = declared[true]
            .OrderBy(verdict => verdict.Verdict != Verdict.Fails)
            .ThenBy(verdict => verdict.Provisional)
            .Select(verdict => Card(verdict, results));
        html.Add($"""<div class="verdicts">{Html.Join(cards)}</div>""");
        if (declared[true].Any(verdict => verdict.Provisional))
        {
            html.Add($"""<p class="quiet">{Wording.Provisional}</p>""");
        }

        if (declared[false].Any())
        {
            var untested = string.Join(", ", declared[false].Select(verdict => verdict.Profile));
            html.Add(
                $"""<p class="quiet undeclared">Not tested, since the adapter does not declare their role: {untested}.</p>"""
            );
        }

        return html.Add($"</section>");
    }

    private static Html Card(ProfileVerdict verdict, RunResults results)
    {
        var counts = verdict.Counts.Where(count => count.Value > 0).OrderBy(count => count.Key).ToList();
        var tally = counts.Select(count =>
            Links.ToList(
                $"{count.Value:N0} {count.Key.Name()}",
                ("outcome", count.Key.Name()),
                ("profile", verdict.Profile)
            )
        );
        var card = Html.Of(
            $"""
            <article class="card verdict {verdict.Verdict.Name()}"><h3>{verdict.Profile}</h3>{(
                verdict.Provisional ? Widgets.Badge("provisional") : null
            )}
            <p class="word">{verdict.Verdict.Name()}</p>{Meter(counts)}<p class="tally">{Html.Join(tally, " · ")}</p>
            """
        );
        if (verdict.Skipped.Count > 0)
        {
            var skipped = verdict.Skipped.ToHashSet();
            var reasons = results
                .Scenarios.Where(scenario => skipped.Contains(scenario.Id))
                .GroupBy(scenario => scenario.WhySkipped());
            card.Add(
                $"""{Links.Folded(
                $"A “must” was skipped in {Wording.Count(skipped.Count, "scenario")}",
                reasons.Select(reason => Html.Of($"{reason.Key} {Html.Join(reason.Select(scenario => Links.ToId(scenario.Id)), ", ")}")))}"""
            );
        }

        if (verdict.LeftOut.Count > 0)
        {
            card.Add(
                $"{Links.Folded($"{Wording.Count(verdict.LeftOut.Count, "scenario")} left out", verdict.LeftOut.Select(id => Html.Of($"<code>{id}</code>")))}"
            );
        }

        foreach (var (ids, state) in new[] { (verdict.Unmet, "answered no"), (verdict.Unanswered, "unanswered") })
        {
            var items = (results.Requirements ?? [])
                .Where(entry => ids?.Contains(entry.Id) == true)
                .Select(RequirementTable.Link);
            card.Add(
                $"{(ids is null ? null : Links.Folded($"{Wording.Count(ids.Count, "manual item")} {state}", items))}"
            );
        }

        return card.Add($"</article>");
    }

    /// <summary>The shares of the outcomes. One failure among a thousand passes is still drawn wide enough to see.</summary>
    private static Html Meter(List<KeyValuePair<Outcome, int>> counts)
    {
        var least = counts.Sum(count => (double)count.Value) / 60;
        var shares = new Html();
        var start = 0.0;
        foreach (var (outcome, count) in counts)
        {
            shares.Add(
                $"""<rect class="{outcome.Name()}" x="{start:0.##}" width="{Math.Max(count, least):0.##}" height="1"/>"""
            );
            start += Math.Max(count, least);
        }

        return Html.Of(
            $"""<svg class="meter" viewBox="0 0 {Math.Max(start, 1):0.##} 1" preserveAspectRatio="none" aria-hidden="true">{shares}</svg>"""
        );
    }
}
