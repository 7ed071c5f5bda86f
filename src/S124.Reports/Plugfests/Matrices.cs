using S124.Reports.Pages;
using S124.Results;
using S124.Results.Plugfests;

namespace S124.Reports.Plugfests;

/// <summary>The two matrices of a plugfest: implementations by profile, and consumers by producer.</summary>
internal static class Matrices
{
    private static Html Nothing => Html.Of($"""<td class="nothing"><span aria-hidden="true">·</span></td>""");

    public static string Report(Participant participant, bool fed = false)
    {
        var subfolder = fed ? $"{Participant.FedFolder}/" : "";
        return $"{Uri.EscapeDataString(participant.Key)}/{subfolder}index.html";
    }

    /// <summary>A table whose rows bring their own cells.</summary>
    public static Html Grid(string kind, IEnumerable<string> headings, IEnumerable<Html> rows)
    {
        var head = Html.Join(headings.Select(heading => Html.Of($"""<th scope="col">{heading}</th>""")));
        var body = Html.Join(rows.Select(row => Html.Of($"<tr>{row}</tr>")), "\n");
        return Html.Of(
            $"""
            <div class="card flush"><div class="scroll" tabindex="0"><table class="{kind}">
            <thead><tr>{head}</tr></thead>
            <tbody>{body}</tbody></table></div></div>
            """
        );
    }

    public static Html Verdicts(IReadOnlyList<Participant> participants)
    {
        var verdicts = participants.SelectMany(Declared).ToList();
        var profiles = verdicts
            .OrderBy(verdict => verdict.Provisional)
            .Select(verdict => verdict.Profile)
            .Distinct()
            .ToList();
        var rows = participants.Select(participant => VerdictRow(participant, profiles));
        var headings = profiles.Select(profile =>
            verdicts.Exists(verdict => verdict.Profile == profile && verdict.Provisional) ? $"{profile} *" : profile
        );
        var provisional = verdicts.Exists(verdict => verdict.Provisional) ? $" * {Wording.Provisional}" : "";
        return Html.Of(
            $"""
            {Grid("matrix", ["Implementation", .. headings], rows)}
            <p class="quiet">A dot marks a role that it does not declare, or that was left out.
            <i>Partial</i> means that nothing failed, and a “must” did not run.{provisional}</p>
            """
        );
    }

    public static Html Exchange(IReadOnlyList<Participant> participants)
    {
        var producers = participants.Where(participant => participant.Produces).ToList();
        var rows = Participant
            .ConsumerRoles.SelectMany(role =>
                participants
                    .Where(participant => participant.Consumes.Contains(role))
                    .Select(consumer => ConsumerRow(consumer, role, producers))
            )
            .ToList();
        return producers.Count == 0 || rows.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <p class="quiet">The datasets that a producer issued in each of its scenarios, as the others took them.
                A faulty one goes to no receiver, and fails no reader or validator.</p>
                {Grid("matrix exchange", ["Given to", .. producers.Select(producer => $"From {producer.Name}")], rows)}
                """
            );
    }

    private static Html VerdictRow(Participant participant, List<string> profiles)
    {
        if (participant.Suite is null)
        {
            var span = Math.Max(1, profiles.Count);
            return Html.Of($"""<th scope="row">{participant.Name}</th>""")
                .Add($"""<td class="cell error" colspan="{span}"><span><b>did not run</b></span></td>""");
        }

        var cells = profiles.Select(profile => VerdictCell(participant, profile));
        return Html.Join([Heading(participant, participant.Suite.Implementation.Title()), .. cells]);
    }

    private static Html ConsumerRow(Participant consumer, string role, List<Participant> producers)
    {
        var cells = producers.Select(producer => FedCell(consumer, role, producer));
        return Html.Join([Heading(consumer, $"as a {role}"), .. cells]);
    }

    private static IEnumerable<ProfileVerdict> Declared(Participant participant) =>
        participant.Suite is { } suite ? suite.Verdicts.Where(suite.Concerns) : [];

    private static Html Heading(Participant participant, string detail)
    {
        var link = Html.Of($"""<a href="{Report(participant)}">{participant.Name}</a>""");
        var elsewhere = participant.Elsewhere ? ", run elsewhere" : "";
        return Html.Of($"""<th scope="row">{link}<small>{detail}{elsewhere}</small></th>""");
    }

    private static Html VerdictCell(Participant participant, string profile) =>
        Declared(participant).FirstOrDefault(verdict => verdict.Profile == profile) is { } verdict
            ? Cell(verdict.Verdict.Name(), verdict.Counts, Report(participant))
            : Nothing;

    private static Html FedCell(Participant consumer, string role, Participant producer)
    {
        var fed = (consumer.Fed?.Scenarios ?? [])
            .Where(scenario => scenario.Role == role && scenario.Profiles.Contains(producer.FeedProfile))
            .ToList();
        if (fed.Count == 0)
        {
            return Html.Of($"""<td class="cell skipped"><span><b>not fed</b></span></td>""");
        }

        var worst = consumer.Fed!.Run.Complete ? fed.Max(scenario => scenario.Outcome) : Outcome.Error;
        return Cell(
            worst.Name(),
            fed.CountBy(scenario => scenario.Outcome).ToDictionary(),
            Report(consumer, fed: true)
        );
    }

    /// <summary>
    /// The name of a verdict or an outcome, which also gives the colour. Below it stands how many scenarios had the
    /// worst outcome, out of all.
    /// </summary>
    private static Html Cell(string word, IReadOnlyDictionary<Outcome, int> counts, string link)
    {
        var worst = counts.Where(count => count.Value > 0).Select(count => count.Key).DefaultIfEmpty().Max();
        var all = counts.Values.Sum();
        var detail =
            worst <= Outcome.Open ? Wording.Count(all, "scenario") : $"{counts[worst]} of {all} {worst.Name()}";
        return Html.Of($"""<td class="cell {word}"><a href="{link}"><b>{word}</b><small>{detail}</small></a></td>""");
    }
}
