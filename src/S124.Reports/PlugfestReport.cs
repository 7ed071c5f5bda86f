using S124.Reports.Pages;
using S124.Reports.Plugfests;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Plugfests;

namespace S124.Reports;

/// <summary>
/// The <c>index.html</c> of a plugfest: who conforms, who can use whose output, and where they disagree. It links to
/// each one's own report.
/// </summary>
internal static class PlugfestReport
{
    public static string Render(
        string title,
        IReadOnlyList<Participant> participants,
        IReadOnlyList<QuestionText>? questions = null
    )
    {
        var points = OpenPoint.Among([.. participants.Select(participant => participant.Suite)]);
        PageSection[] all =
        [
            new("matrix", "Verdicts", Matrices.Verdicts(participants)),
            new("exchange", "Each producer’s output", Matrices.Exchange(participants)),
            new("disagreements", "Where they disagree", Differences.Scenarios(participants)),
            new("open-points", "Open questions", Differences.OpenPoints(participants, points, questions ?? [])),
        ];
        var sections = all.Where(section => !section.Content.IsEmpty).ToList();
        var page = new Page("S-124 plugfest", title)
        {
            Styles = ["plugfest.css"],
            Contents = [.. sections.Select(section => (section.Anchor, section.Heading))],
        };
        var opening = Html.Of($"""<section id="summary"><h2 class="headline">{Headline(participants)}</h2>""")
            .Add($"{Lead(participants)}{Worst(participants)}{Html.Join(Notices(participants))}</section>");
        return page.Render(Html.Join([opening, Widgets.Sections(sections)], "\n"));
    }

    public static string Headline(IReadOnlyList<Participant> participants)
    {
        var suites = participants.Select(participant => participant.Suite).ToList();
        var scenarios =
            Disagreement.Among(suites).Count
            + Disagreement.Among([.. participants.Select(participant => participant.Fed)]).Count;
        var points = OpenPoint.Among(suites).Count(point => point.Divides);
        var ran = suites.Count(suite => suite is not null);
        var who =
            ran == suites.Count
                ? Wording.Count(ran, "implementation")
                : $"{ran} of {Wording.Count(suites.Count, "implementation")}";
        var differences = $"{Wording.Count(scenarios, "case")} and {Wording.Count(points, "open question")}";
        return ran < 2 ? $"{who} ran, so there is nothing to compare" : $"{who} ran, and differ on {differences}";
    }

    private static Html Lead(IReadOnlyList<Participant> participants)
    {
        var sentences = participants
            .GroupBy(Standing, participant => participant.Name)
            .OrderBy(names => names.Key.Order)
            .Select(names =>
                Html.Of(
                    $"""<b class="{names.Key.Tone}">{names.Key.Words}:</b> {Visible.Start(string.Join(", ", names), 120)}."""
                )
            );
        return Html.Of($"""<p id="verdict" class="lead">{Html.Join(sentences, " ")}</p>""");

        static (int Order, string Tone, string Words) Standing(Participant participant) =>
            participant switch
            {
                { Suite: null } => (1, "error", "Did not run"),
                { Problem: not null } => (2, "error", "Did not finish"),
                { Fails: true } => (0, "failed", "Failed"),
                _ => (3, "passed", "No failure"),
            };
    }

    private static Html? Worst(IReadOnlyList<Participant> participants)
    {
        var failures =
            from participant in participants
            where participant.Suite is not null
            from cause in Cause.Of(participant.Suite!).Take(1)
            orderby cause.Outcome descending, cause.Harm
            select (participant, cause);
        if (failures.ToList() is not [var (who, worst), ..])
        {
            return null;
        }

        var link = $"{Matrices.Report(who)}#{Links.Anchor(worst.Scenarios[0].Id)}";
        return Opening.WorstNotice(
            worst.Outcome,
            Html.Of($"""<a href="{link}">{who.Name}</a>. {Wording.Sentence(worst)}""")
        );
    }

    /// <summary>All that keeps the entrants from being compared at face value.</summary>
    private static IEnumerable<Html> Notices(IReadOnlyList<Participant> participants)
    {
        var ran = participants.Where(participant => participant.Suite is not null).ToList();
        var suites = ran.GroupBy(participant => participant.Suite!.Suite).ToList();
        if (suites.Count > 1)
        {
            var each = suites.Select(same =>
                $"{same.Key.Version} ({Visible.Start(same.Key.Digest, 8)}) for {Names(same)}"
            );
            yield return Html.Of($"""<p class="notice warned">The suites differ: {string.Join("; ", each)}. """)
                .Add($"Only scenarios with the same steps are compared.</p>");
        }

        var byDecisions = ran.GroupBy(participant => Wording.Decided(participant.Suite!.Run));
        foreach (var same in byDecisions.Where(same => same.Key is not null))
        {
            yield return Html.Of($"""<p class="notice warned">{same.Key} This holds for {Names(same)}.</p>""");
        }

        var byFilter = ran.GroupBy(participant => participant.Suite!.Run.Filter);
        foreach (var same in byFilter.Where(same => same.Key is not null))
        {
            yield return Html.Of(
                $"""<p class="notice plain">Only a selection ran for {Names(same)}: <code>{same.Key}</code></p>"""
            );
        }

        string Names(IEnumerable<Participant> some) =>
            some.Count() == participants.Count
                ? "all"
                : string.Join(", ", some.Select(participant => participant.Name));
    }
}
