using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Judges the receiver's lists. One list serves a run of Then steps. The warnings that they name are held to what they
/// state, and all others to what the judge derives from the history, so nothing changes unseen.
/// </summary>
internal sealed class ListCheck
{
    private static readonly Rule Unchanged = LifecycleRules.InForceUntilEnded with { Id = "whole-list" };

    private readonly ScenarioRun run;
    private readonly ReceiverLink link;
    private readonly VoyagePictures pictures;
    private readonly List<Checkpoint> checkpoints = [];
    private readonly HashSet<(WarningSerial, string Rule)> reported = [];
    private readonly HashSet<WarningId> seenInForce = [];

    /// <summary>Where a scenario has contradicted the judge, its word holds until the judge's own answer changes.</summary>
    private readonly Dictionary<WarningId, (ExpectedStatus Judged, ExpectedEntry Stated)> overruled = [];
    private Reply? open;

    public ListCheck(ScenarioRun run, ReceiverLink link, VoyagePictures pictures)
    {
        (this.run, this.link, this.pictures) = (run, link, pictures);
        run.AtEnd(() =>
        {
            Close();
            pictures.Draw(checkpoints);
        });
    }

    public ListedWarnings Listing => Ask().Listing;

    /// <summary>The S-412 entries of the same list, which count for nothing in the judging of S-124.</summary>
    public IEnumerable<ListedWarning> Weather => Ask().Weather;

    /// <summary>Marks warnings as judged by the step itself.</summary>
    public void Claim(IEnumerable<WarningId> ids) => Ask().Named.UnionWith(ids.Select(WarningSerial.Of));

    /// <summary>Holds the list to a statement of the scenario.</summary>
    public void State(WarningId id, bool inForce)
    {
        var reply = Ask();
        var judged = reply.Ruling.Before.About(id);
        if (inForce && judged.Rule == Draft2019Rules.CameAfterBulletin)
        {
            // The scenario is written for 2.0.0 too, and the draft leaves this one point open.
            return;
        }

        var stated = Stated(judged, inForce ? ExpectedStatus.InForce : ExpectedStatus.Ended, reply);
        reply.Named.Add(WarningSerial.Of(id));
        var breach = Breach.Of(stated, reply.Listing);
        if (!reply.Listing.CanTell(id))
        {
            run.Skip(stated.Rule, Breach.Sentence(stated), Capability.ScopeInIds);
        }
        else if (
            breach is not null
            && !link.HasClock
            && (link.HoldsFixedTimes || Breach.Of(judged, reply.Listing) is null)
        )
        {
            // What the scenario states depends on a time that could not be made real.
            run.Skip(stated.Rule, Breach.Sentence(stated), Capability.Clock);
        }
        else if (breach is null)
        {
            run.Judge(stated.Rule, holds: true, Breach.Sentence(stated), "");
        }
        else
        {
            Report(breach, run.Step, reply);
        }
    }

    public void StateMissing(WarningId id, bool missing)
    {
        var expected = $"{id} is {(missing ? "" : "not ")}reported missing";
        if (!run.Adapter.Declares(Capability.Missing))
        {
            run.Skip(LifecycleRules.ReportsMissing, expected, Capability.Missing);
            return;
        }

        var reply = Ask();
        reported.Add((WarningSerial.Of(id), LifecycleRules.ReportsMissing.Id));
        run.Judge(
            LifecycleRules.ReportsMissing,
            reply.Listing.IsMissing(id) == missing,
            expected,
            $"it is {(missing ? "not " : "")}reported missing",
            capability: Capability.Missing
        );
        if (missing && !reply.Ruling.Before.Missing.Any(other => WarningSerial.Of(other) == WarningSerial.Of(id)))
        {
            run.Overstatements.Add(expected);
        }
    }

    public void StateCancelled(WarningId id)
    {
        State(id, inForce: false);
        var expected = $"{id} is listed as cancelled";
        if (!run.Adapter.Declares(Capability.History))
        {
            run.Skip(LifecycleRules.KeepsCancelled, expected, Capability.History);
        }
        else if (!Listing.IsInForce(id))
        {
            reported.Add((WarningSerial.Of(id), LifecycleRules.KeepsCancelled.Id));
            run.Judge(
                LifecycleRules.KeepsCancelled,
                Listing.IsCancelled(id),
                expected,
                Listing.Describe(id),
                capability: Capability.History
            );
        }
    }

    private ExpectedEntry Stated(ExpectedEntry judged, ExpectedStatus standing, Reply reply)
    {
        if (judged.Standing == standing)
        {
            return judged;
        }

        // Real files often break a rule that a receiver may enforce, and then refusing them is at most worth a warning.
        var doubts = reply
            .History.Arrivals.Where(arrival => arrival.Dataset.Id == judged.Id)
            .SelectMany(arrival => arrival.Doubts)
            .ToList();
        if (
            standing == ExpectedStatus.InForce
            && judged.Standing == ExpectedStatus.Either
            && doubts is [var doubt, ..]
            && !run.Settings.Decisions.Settles(doubt.Question)
        )
        {
            var question = OpenQuestion.Named(doubt.Question);
            return new ExpectedEntry(
                judged.Id,
                standing,
                new Rule($"open/{question.Id}", question.ChiefClause, Level.Should, question.Question),
                "the scenario says so"
            );
        }

        var rule = new Rule(
            "as-stated",
            run.Scenario.Requirements is [var first, ..] ? Clause.Parse(first) : judged.Rule.Clause,
            Level.Must,
            "The list is as the scenario states."
        );
        var stated = new ExpectedEntry(judged.Id, standing, rule, "the scenario says so");
        run.Overstatements.Add($"{Breach.Sentence(stated)}, but for the judge {judged.Because}");
        overruled[judged.Id] = (judged.Standing, stated);
        return stated;
    }

    private Reply Ask()
    {
        if (open is null || open.State != link.State)
        {
            Close();
            var (reply, at) = link.List();
            var history = link.History;
            var isWeather = reply.Warnings.ToLookup(entry => entry.Id.WeatherNumber is not null);
            var listing = new ListedWarnings(
                isWeather.Contains(true) ? reply with { Warnings = [.. isWeather[false]] } : reply,
                history
            );
            open = new Reply(link.State, history, listing, link.Judge.Examine(history, at, listing), isWeather[true]);
        }

        open.Step = run.Step;
        return open;
    }

    /// <summary>Judges what no step named.</summary>
    private void Close()
    {
        if (open is not { } reply)
        {
            return;
        }

        open = null;
        var standing = overruled
            .Where(entry => reply.Ruling.Before.About(entry.Key).Standing == entry.Value.Judged)
            .Select(entry => entry.Value.Stated)
            .ToList();
        var breaches = reply
            .Ruling.Breaches.Where(breach => !standing.Exists(fact => WarningSerial.Of(fact.Id) == breach.Subject))
            .Concat(standing.Select(fact => Breach.Of(fact, reply.Listing)).OfType<Breach>())
            .Where(breach => breach.Rule == LifecycleRules.ListedOnce || !reply.Named.Contains(breach.Subject))
            .ToList();
        if (!link.HasClock && link.HoldsFixedTimes)
        {
            breaches.RemoveAll(breach =>
                breach.Rule == LifecycleRules.ValidBeforeDate || breach.Rule == LifecycleRules.Expired
            );
        }

        if (breaches.Count == 0)
        {
            run.Judge(Unchanged, holds: true, "the rest of the list is as the history requires", "", step: reply.Step);
        }

        breaches
            .Where(breach => !reported.Contains((breach.Subject, breach.Rule.Id)))
            .ToList()
            .ForEach(breach => Report(breach, reply.Step, reply));
        JudgeAdvice(reply);
        foreach (
            var invention in UnfoundedEntries
                .In(reply.Listing.Reply, reply.History)
                .Where(invention => reported.Add((invention.Subject, invention.Rule.Id)))
        )
        {
            run.Judge(invention.Rule, holds: false, invention.Expected, invention.Actual, step: reply.Step);
        }

        checkpoints.Add(new Checkpoint(reply.Step, reply.State.Now, [.. reply.Wrong.Select(pictures.Label)]));
    }

    /// <summary>The two things that a list should do, for a receiver that declares them.</summary>
    private void JudgeAdvice(Reply reply)
    {
        var (listing, facts) = (reply.Listing, reply.Ruling.After.Facts.ToList());
        Warn(
            LifecycleRules.ReportsMissing,
            Capability.Missing,
            reply.Ruling.After.Missing.Where(id => !listing.IsMissing(id)),
            "is reported missing",
            "it is not"
        );
        Warn(
            LifecycleRules.ReportsMissing,
            Capability.Missing,
            Ids(ExpectedStatus.InForce).Where(id => listing.IsMissing(id) && listing.IsInForce(id)),
            "is not reported missing",
            "it is, and it is held"
        );
        Warn(
            LifecycleRules.KeepsCancelled,
            Capability.History,
            Ids(ExpectedStatus.Ended)
                .Where(id => seenInForce.Contains(id) && !listing.IsInForce(id) && !listing.IsCancelled(id)),
            "is listed as cancelled",
            "it is not listed"
        );
        seenInForce.UnionWith(Ids(ExpectedStatus.InForce).Where(listing.IsInForce));

        IEnumerable<WarningId> Ids(ExpectedStatus standing) =>
            facts.Where(fact => fact.Standing == standing && listing.CanTell(fact.Id)).Select(fact => fact.Id);

        void Warn(Rule rule, Capability capability, IEnumerable<WarningId> ids, string expected, string actual)
        {
            foreach (
                var id in ids.Where(id =>
                    run.Adapter.Declares(capability) && reported.Add((WarningSerial.Of(id), rule.Id))
                )
            )
            {
                run.Judge(rule, holds: false, $"{id} {expected}", actual, capability: capability, step: reply.Step);
            }
        }
    }

    private void Report(Breach breach, int step, Reply reply)
    {
        reported.Add((breach.Subject, breach.Rule.Id));
        reply.Wrong.UnionWith(
            reply
                .History.Arrivals.Select(arrival => arrival.Dataset.Id)
                .Where(id => WarningSerial.Of(id) == breach.Subject)
        );
        run.Judge(breach.Rule, holds: false, breach.Expected, breach.Actual, breach.Harm, step: step);
    }

    private sealed record Reply(
        (DateTimeOffset Now, int Deliveries) State,
        History History,
        ListedWarnings Listing,
        Ruling Ruling,
        IEnumerable<ListedWarning> Weather
    )
    {
        public HashSet<WarningSerial> Named { get; } = [];

        public HashSet<WarningId> Wrong { get; } = [];

        /// <summary>The last step that used it.</summary>
        public int Step { get; set; }
    }
}
