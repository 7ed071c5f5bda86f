using System.Diagnostics;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Services.Fetch;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;
using S124.Secom;

namespace S124.Conformance.Roles.Services;

/// <summary>
/// The ship of a service scenario: its link, its waters, and the judging of what it holds against what the coordinators
/// issued.
/// </summary>
internal sealed class ServedShip
{
    public const string Identifier = TestIdentity.ShipName;

    private readonly ScenarioRun run;
    private readonly IssueLog issueLog;
    private readonly ServiceDriver service;
    private readonly ModelReceiver receiver;
    private readonly VoyageClock clock;
    private IServiceLink? link;
    private NotOfferedException? notOffered;

    public ServedShip(
        ScenarioRun run,
        IssueLog issueLog,
        ServiceDriver service,
        ModelReceiver receiver,
        VoyageClock clock
    )
    {
        this.run = run;
        this.issueLog = issueLog;
        this.service = service;
        this.receiver = receiver;
        this.clock = clock;
        run.AtEnd(() => link?.Cut());
    }

    public Waters Waters { get; set; } = Waters.Everywhere;

    public bool IsSubscribed { get; set; }

    public IServiceLink Link
    {
        get => link ??= ProtocolCases.Of(run.Scenario).Connect(service, clock);
        set => link = value;
    }

    /// <summary>The link, for a step that belongs to one protocol.</summary>
    public T On<T>(Capability protocol)
        where T : IServiceLink =>
        ProtocolCases.Of(run.Scenario).Capability == protocol
            ? (T)Link
            : throw new ScenarioException(
                $"This step is for a scenario that is tagged @{protocol} and no other protocol."
            );

    /// <summary>
    /// Talks to the service at the scenario's present. A reply that cannot be used fails, and the scenario goes on.
    /// Once the service lacks something that the scenario needs, the remaining steps are skipped.
    /// </summary>
    public void Talk(Action talk, Rule? rule = null)
    {
        if (SkipsStep())
        {
            return;
        }

        service.CatchUp();
        try
        {
            talk();
        }
        catch (NotOfferedException lacking)
        {
            notOffered = lacking;
            SkipsStep();
        }
        catch (ServiceException wrong)
        {
            run.Judge(
                rule ?? Link.Clauses.Answers,
                holds: false,
                "the service answers in its protocol's form",
                wrong.Message
            );
        }
    }

    public List<Dataset> Load(ServiceReply reply) => receiver.Load(reply, Waters, Link.Clauses);

    /// <summary>
    /// Judges the ship's list against what was issued, for every warning in its waters. What the scenario states has to
    /// agree with what was issued.
    /// </summary>
    public void Expect(IReadOnlyList<WarningName> stated)
    {
        var expectation = Judging
            .Judge.OfIssuer(run.Settings.Decisions)
            .Expect(
                new History([.. issueLog.Issued.Select(message => new Arrival(clock.Now, message.Dataset))], []),
                clock.Now
            );
        List<ExpectedWarning> warnings =
        [
            .. issueLog
                .Issued.Where(message => !message.IsBulletin)
                .Select(message => new ExpectedWarning(
                    message.Name,
                    expectation.About(message.Dataset.Id),
                    Waters.Of(message.Dataset)
                ))
                .Where(warning =>
                    warning.Relation != AreaRelation.Clear && warning.Fact.Standing != ExpectedStatus.Either
                ),
        ];
        List<WarningName> live = [.. warnings.Where(warning => warning.IsLive).Select(warning => warning.Name)];
        if (!live.ToHashSet().SetEquals(stated))
        {
            var names = live.Count == 0 ? "none" : string.Join(", ", live);
            throw new ScenarioException(
                $"By what was issued, the warnings in force in the ship's waters are: {names}."
            );
        }

        if (SkipsStep())
        {
            return;
        }

        if (IsSubscribed)
        {
            Talk(() => Await(warnings));
        }

        var statusOf = receiver.Statuses();
        warnings.ForEach(warning => Judge(warning, statusOf));
        if (warnings.Count == 0)
        {
            run.Judge(ServiceRules.KeepsUpToDate, holds: true, "no warning was issued for the ship's waters", "");
        }
    }

    /// <summary>Records the step as skipped, if the service has been found to lack what the scenario needs.</summary>
    private bool SkipsStep()
    {
        if (notOffered is not null)
        {
            run.SkipBecause(notOffered.Rule, "the service does what this step needs", notOffered.Message);
        }

        return notOffered is not null;
    }

    /// <summary>
    /// Real time passes only while the ship's list is wrong, so a service that is right and quick is never waited for.
    /// </summary>
    private void Await(List<ExpectedWarning> warnings)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            var statusOf = receiver.Statuses();
            var isRight = warnings.TrueForAll(warning => warning.IsMetBy(statusOf));
            var left = Link.Delay - waited.Elapsed;
            var wait = isRight || left < TimeSpan.Zero ? TimeSpan.Zero : left;
            if (Link.Collect(wait) is not { } reply)
            {
                return;
            }

            Load(reply);

            // One fetch brings all that is due. Other links get extra time while datasets keep coming.
            var grace = TimeSpan.FromSeconds(reply.Items.Count > 0 ? 30 : 0);
            if (Link is FetchLink || waited.Elapsed > Link.Delay + grace)
            {
                return;
            }
        }
    }

    private void Judge(ExpectedWarning warning, Func<WarningId, ExpectedStatus> statusOf)
    {
        var clauses = Link.Clauses;
        var id = warning.Fact.Id;
        if (warning.IsLive)
        {
            run.Judge(
                RuleThatDelivers(warning, clauses),
                warning.IsMetBy(statusOf),
                $"the ship holds {id} in force: {warning.Fact.Because}",
                "what the service sent leaves the ship without it",
                Harm.LiveWarningHidden
            );
        }
        else if (receiver.ReliesOnS128 && !warning.IsMetBy(statusOf))
        {
            run.SkipBecause(
                ServiceRules.KeepsUpToDate,
                $"{id} is ended by the service's S-128 catalogue, which is not covered",
                "the suite does not read S-128"
            );
        }
        else
        {
            run.Judge(
                ServiceRules.KeepsUpToDate,
                warning.IsMetBy(statusOf),
                $"the ship does not hold {id} in force: {warning.Fact.Because}",
                "what the service sent leaves it in force",
                Harm.DeadWarningShown
            );
        }
    }

    /// <summary>The rule that a service breaks if it leaves the ship without this live warning.</summary>
    private Rule RuleThatDelivers(ExpectedWarning warning, ProtocolClauses clauses)
    {
        if (warning.Relation == AreaRelation.Perhaps)
        {
            return ServiceRules.SendsUnplaced;
        }

        if (IsSubscribed)
        {
            return clauses.Notifies;
        }

        if (Waters.Area is not null)
        {
            return clauses.Intersects;
        }

        return Waters.Series is null ? ServiceRules.KeepsUpToDate : ServiceRules.OnRequest;
    }

    private sealed record ExpectedWarning(WarningName Name, ExpectedEntry Fact, AreaRelation Relation)
    {
        public bool IsLive => Fact.Standing == ExpectedStatus.InForce;

        public bool IsMetBy(Func<WarningId, ExpectedStatus> statusOf) =>
            statusOf(Fact.Id) != (IsLive ? ExpectedStatus.Ended : ExpectedStatus.InForce);
    }
}
