using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using S124.Results.Plugfests;

namespace S124.Reports.Plugfests;

/// <summary>The two overviews of a plugfest: implementations by profile, and consumers by producer.</summary>
internal static class Matrices
{
    public static string Report(Participant participant, bool fed = false)
    {
        var subfolder = fed ? $"{Participant.FedFolder}/" : "";
        return $"{Uri.EscapeDataString(participant.Key)}/{subfolder}index.html";
    }

    public static Html Verdicts(IReadOnlyList<Participant> participants)
    {
        var provisional = participants.SelectMany(Tested).Any(verdict => verdict.Provisional)
            ? $" * {Wording.Provisional}"
            : "";
        var failingFirst = participants.OrderByDescending(participant =>
            participant.Suite is not null && participant.Fails
        );
        return Html.Of(
            $"""
            {Chips.List(failingFirst.Select(VerdictRow))}
            <p class="quiet">A profile of which nothing was judged is not shown.
            <i>Partial</i> means that nothing failed, and a “must” did not run.{provisional}</p>
            """
        );
    }

    public static Html Exchange(IReadOnlyList<Participant> participants)
    {
        var producers = participants.Where(participant => participant.Produces).ToList();
        var rows = (
            from role in Participant.ConsumerRoles
            from consumer in participants
            where consumer.Consumes.Contains(role)
            select Chips.Row(
                Heading(consumer, $"as a {role}"),
                producers.Select(producer => FedChip(consumer, role, producer))
            )
        ).ToList();
        return producers.Count == 0 || rows.Count == 0
            ? new Html()
            : Html.Of(
                $"""
                <p class="quiet">The datasets that a producer issued in each of its scenarios, as the others took them.
                A faulty one goes to no receiver, and fails no reader or validator.</p>
                {Chips.List(rows)}
                """
            );
    }

    private static Html VerdictRow(Participant participant)
    {
        var problem = participant.Problem is { } text
            ? Html.Of(
                $"""<details class="folded"><summary>{Visible.Start(text.Split('\n')[0], 160)}</summary>{Widgets.Preformatted(text)}</details>"""
            )
            : null;
        if (participant.Suite is null)
        {
            return Chips.Row(Html.Of($"<b>{participant.Name}</b>"), [Chips.Chip("error", "", "did not run")], problem);
        }

        var chips = Tested(participant)
            .OrderBy(verdict => verdict.Verdict != Verdict.Fails)
            .ThenBy(verdict => verdict.Provisional)
            .Select(verdict => VerdictChip(participant, verdict));
        var unfinished = problem is null ? [] : new[] { Chips.Chip("error", "", "did not finish") };
        return Chips.Row(
            Heading(participant, participant.Suite.Implementation.Title()),
            [.. unfinished, .. chips],
            problem
        );
    }

    private static IEnumerable<ProfileVerdict> Tested(Participant participant) =>
        participant.Suite is { } suite ? suite.Verdicts.Where(verdict => Opening.WasTested(suite, verdict)) : [];

    private static Html Heading(Participant participant, string detail)
    {
        var elsewhere = participant.Elsewhere ? ", run elsewhere" : "";
        return Html.Of(
            $"""<a href="{Report(participant)}"><b>{participant.Name}</b></a> <small class="quiet">{detail}{elsewhere}</small>"""
        );
    }

    private static Html VerdictChip(Participant participant, ProfileVerdict verdict)
    {
        var subject = verdict.Provisional ? $"{verdict.Profile} *" : verdict.Profile;
        return Chip(subject, verdict.Verdict.Name(), verdict.Counts, Report(participant), verdict.Profile);
    }

    private static Html FedChip(Participant consumer, string role, Participant producer)
    {
        var subject = $"From {producer.Name}";
        var fed = (consumer.Fed?.Scenarios ?? [])
            .Where(scenario => scenario.Role == role && scenario.Profiles.Contains(producer.FeedProfile))
            .ToList();
        if (fed.Count == 0)
        {
            return Chips.Chip("skipped", subject, "not fed");
        }

        var worst = consumer.Fed!.Run.Complete ? fed.Max(scenario => scenario.Outcome) : Outcome.Error;
        var counts = fed.CountBy(scenario => scenario.Outcome).ToDictionary();
        return Chip(subject, worst.Name(), counts, Report(consumer, fed: true), producer.FeedProfile);
    }

    /// <summary>It says how many cases had the worst outcome, and leads to those.</summary>
    private static Html Chip(
        string subject,
        string word,
        IReadOnlyDictionary<Outcome, int> counts,
        string report,
        string profile
    )
    {
        var worst = counts.Where(count => count.Value > 0).Select(count => count.Key).DefaultIfEmpty().Max();
        var all = counts.Values.Sum();
        var link = $"{report}#scenarios?profile={Uri.EscapeDataString(profile)}";
        return worst <= Outcome.Open
            ? Chips.Chip(word, subject, word, Wording.Count(all, "case"), link)
            : Chips.Chip(
                word,
                subject,
                word,
                $"{counts[worst]} of {all} {worst.Name()}",
                $"{link}&outcome={worst.Name()}"
            );
    }
}
