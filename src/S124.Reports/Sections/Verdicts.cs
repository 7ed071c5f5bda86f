using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>What the report opens on: the run in one line, and a card for each profile.</summary>
internal static class Verdicts
{
    public static Html Render(RunResults results)
    {
        var html = Html.Of($"""<section id="verdicts"><h2 class="headline">{Wording.Headline(results)}</h2>""");
        html.Add($"{Opening.Verdicts(results)}");
        if (Opening.Worst(results) is { } worst)
        {
            var link = Html.Of($"""<a href="#{Links.Anchor(worst.Example.Id)}">See it happen</a>""");
            html.Add($"{Opening.WorstNotice(worst.Outcome, Html.Of($"{worst.Sentence} {link}"))}");
        }

        var started = Wording.Time(results.Run.Started);
        html.Add(
            $"""<p class="quiet">S-124 Edition {results.Edition} · suite {results.Suite.Version} · {started}</p>"""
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

        var declared = results.Verdicts.Where(verdict => Opening.WasTested(results, verdict)).ToList();
        var skipped = results.Verdicts.Where(results.Concerns).Except(declared).ToList();
        var undeclared = results.Verdicts.Where(verdict => !results.Concerns(verdict)).ToList();
        var cards = declared
            .OrderBy(verdict => verdict.Verdict != Verdict.Fails)
            .ThenBy(verdict => verdict.Provisional)
            .Select(verdict => Card(verdict, results));
        html.Add($"""<div class="verdicts">{Html.Join(cards)}</div>""");
        if (declared.Any(verdict => verdict.Provisional))
        {
            html.Add($"""<p class="quiet">{Wording.Provisional}</p>""");
        }

        if (skipped.Count > 0)
        {
            var names = string.Join(", ", skipped.Select(verdict => verdict.Profile));
            html.Add(
                $"""<details class="folded untested"><summary>Partial, since everything was skipped: {names}</summary>"""
            );
            html.Add(
                $"""<div class="verdicts">{Html.Join(skipped.Select(verdict => Card(verdict, results)))}</div></details>"""
            );
        }

        if (undeclared.Count > 0)
        {
            var untested = string.Join(", ", undeclared.Select(verdict => verdict.Profile));
            html.Add($"""<p class="quiet undeclared">""");
            html.Add($"Not tested, since the adapter does not declare their role: {untested}.</p>");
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
        var provisional = verdict.Provisional ? Widgets.Badge("provisional") : null;
        var card = Html.Of(
            $"""
            <article class="card verdict {verdict.Verdict.Name()}"><h3>{verdict.Profile}</h3>{provisional}
            <p class="word">{verdict.Verdict.Name()}</p>{Meter(counts)}<p class="tally">{Html.Join(tally, " · ")}</p>
            """
        );
        if (Wording.Scopes(verdict) is { } scopes)
        {
            card.Add($"<p>{scopes}</p>");
        }

        card.Add($"{SkippedList(verdict, results)}{LeftOutList(verdict)}");
        card.Add($"{ManualItemList(verdict.Unmet, "answered no", results)}");
        card.Add($"{ManualItemList(verdict.Unanswered, "unanswered", results)}");
        card.Add($"{ManualItemList(verdict.Attested, "attested and not tested", results)}");
        return card.Add($"</article>");
    }

    private static Html? SkippedList(ProfileVerdict verdict, RunResults results)
    {
        if (verdict.Skipped.Count == 0)
        {
            return null;
        }

        var skipped = verdict.Skipped.ToHashSet();
        var reasons = results
            .Scenarios.Where(scenario => skipped.Contains(scenario.Id))
            .GroupBy(scenario => scenario.WhySkipped(), scenario => Links.ToId(scenario.Id))
            .Select(links => Html.Of($"{links.Key} {Html.Join(links, ", ")}"));
        return Links.Folded($"A “must” was skipped in {Wording.Count(skipped.Count, "scenario")}", reasons);
    }

    private static Html? LeftOutList(ProfileVerdict verdict)
    {
        var summary = $"{Wording.Count(verdict.LeftOut.Count, "scenario")} left out";
        return verdict.LeftOut.Count == 0 ? null : Links.Folded(summary, verdict.LeftOut.Select(Widgets.Code));
    }

    private static Html? ManualItemList(IReadOnlyList<string>? ids, string state, RunResults results)
    {
        if (ids is null)
        {
            return null;
        }

        var items = (results.Requirements ?? []).Where(entry => ids.Contains(entry.Id)).Select(RequirementTable.Link);
        return Links.Folded($"{Wording.Count(ids.Count, "manual item")} {state}", items);
    }

    /// <summary>
    /// The shares of the outcomes. One failure among a thousand passes is still drawn wide enough to see.
    /// </summary>
    private static Html Meter(List<KeyValuePair<Outcome, int>> counts)
    {
        var least = counts.Sum(count => (double)count.Value) / 60;
        var shares = new Html();
        var start = 0.0;
        foreach (var (outcome, count) in counts)
        {
            var width = Math.Max(count, least);
            shares.Add($"""<rect class="{outcome.Name()}" x="{start:0.##}" width="{width:0.##}" height="1"/>""");
            start += width;
        }

        return Html.Of($"""<svg class="meter" viewBox="0 0 {Math.Max(start, 1):0.##} 1" """)
            .Add($"""preserveAspectRatio="none" aria-hidden="true">{shares}</svg>""");
    }
}
