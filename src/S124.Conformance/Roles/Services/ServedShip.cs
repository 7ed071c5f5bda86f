using System.Diagnostics;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Services;

/// <summary>The ship of a service scenario: its link, its waters, and the judging of what it holds against what the coordinators issued.</summary>
internal sealed class ServedShip
{
    public const string Identifier = "urn:mrn:example:ship:s124conformance";

    private readonly ScenarioRun run;
    private readonly IssueLog coordinators;
    private readonly ServiceDriver shore;
    private readonly ModelReceiver hold;
    private readonly VoyageClock clock;
    private IServiceLink? link;

    public ServedShip(
        ScenarioRun run,
        IssueLog coordinators,
        ServiceDriver shore,
        ModelReceiver hold,
        VoyageClock clock
    )
    {
        (this.run, this.coordinators, this.shore, this.hold, this.clock) = (run, coordinators, shore, hold, clock);
        run.AtEnd(() => link?.Cut());
    }

    public Waters Waters { get; set; } = Waters.Everywhere;

    public bool IsSubscribed { get; set; }

    public IServiceLink Link
    {
        get => link ??= Connect(ProtocolCases.Of(run.Scenario));
        set => link = value;
    }

    /// <summary>The link, for a step that belongs to one protocol.</summary>
    public T On<T>(Capability protocol)
        where T : IServiceLink =>
        ProtocolCases.Of(run.Scenario) == protocol
            ? (T)Link
            : throw new ScenarioException(
                $"This step is for a scenario that is tagged @{protocol} and no other protocol."
            );

    /// <summary>Talks to the service at the scenario's present. A reply that cannot be used fails, and the scenario goes on.</summary>
    public void Talk(Action talk, Rule? rule = null)
    {
        shore.CatchUp();
        try
        {
            talk();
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

    public List<Dataset> Load(ServiceReply shipment) => hold.Load(shipment, Waters, Link.Clauses);

    /// <summary>Holds the ship's list to the coordinators' book, for every warning in its waters. The book has to agree with the scenario.</summary>
    public void Expect(IReadOnlyList<WarningName> stated)
    {
        var book = new Judge(run.Settings.Decisions).Expect(
            new History([.. coordinators.Issued.Select(message => new Arrival(clock.Now, message.Dataset))], []),
            clock.Now
        );
        List<Due> warnings =
        [
            .. coordinators
                .Issued.Where(message => !message.IsBulletin)
                .Select(message => new Due(message.Name, book.About(message.Dataset.Id), Waters.Of(message.Dataset)))
                .Where(due => due.Bearing != AreaRelation.Clear && due.Fact.Standing != ExpectedStatus.Either),
        ];
        List<WarningName> live = [.. warnings.Where(due => due.IsLive).Select(due => due.Name)];
        if (!live.ToHashSet().SetEquals(stated))
        {
            throw new ScenarioException(
                $"By what was issued, the warnings in force in the ship's waters are: {(live.Count == 0 ? "none" : string.Join(", ", live))}."
            );
        }

        if (IsSubscribed)
        {
            Talk(() => Await(warnings));
        }

        var aboard = hold.Standings();
        warnings.ForEach(due => Judge(due, aboard));
        if (warnings.Count == 0)
        {
            run.Judge(ServiceRules.KeepsUpToDate, holds: true, "no warning was issued for the ship's waters", "");
        }
    }

    /// <summary>Real time passes only while the ship's list is wrong, so a service that is right and quick is never waited for.</summary>
    private void Await(List<Due> warnings)
    {
        var waited = Stopwatch.StartNew();
        while (true)
        {
            var aboard = hold.Standings();
            var isRight = warnings.TrueForAll(due => due.IsMetBy(aboard));
            var left = Link.Delay - waited.Elapsed;
            if (Link.Collect(isRight || left < TimeSpan.Zero ? TimeSpan.Zero : left) is not { } shipment)
            {
                return;
            }

            Load(shipment);
            if (
                Link is FetchLink
                || waited.Elapsed > Link.Delay + TimeSpan.FromSeconds(shipment.Items.Count > 0 ? 30 : 0)
            )
            {
                return;
            }
        }
    }

    private void Judge(Due due, Func<WarningId, ExpectedStatus> aboard)
    {
        var (id, clauses) = (due.Fact.Id, Link.Clauses);
        if (due.IsLive)
        {
            var rule =
                due.Bearing == AreaRelation.Perhaps ? ServiceRules.SendsUnplaced
                : IsSubscribed ? clauses.Notifies
                : Waters.Area is not null ? clauses.Intersects
                : Waters.Series is not null ? ServiceRules.OnRequest
                : ServiceRules.KeepsUpToDate;
            run.Judge(
                rule,
                due.IsMetBy(aboard),
                $"the ship holds {id} in force: {due.Fact.Because}",
                "what the service sent leaves the ship without it",
                Harm.LiveWarningHidden
            );
        }
        else if (hold.ReliesOnS128 && !due.IsMetBy(aboard))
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
                due.IsMetBy(aboard),
                $"the ship does not hold {id} in force: {due.Fact.Because}",
                "what the service sent leaves it in force",
                Harm.DeadWarningShown
            );
        }
    }

    private sealed record Due(WarningName Name, ExpectedEntry Fact, AreaRelation Bearing)
    {
        public bool IsLive => Fact.Standing == ExpectedStatus.InForce;

        public bool IsMetBy(Func<WarningId, ExpectedStatus> aboard) =>
            aboard(Fact.Id) != (IsLive ? ExpectedStatus.Ended : ExpectedStatus.InForce);
    }

    private IServiceLink Connect(Capability protocol)
    {
        if (protocol == Capability.Iala)
        {
            return new IalaLink(new ServiceClient(shore.Publish().Iala, protocol.Name), Identifier);
        }

        if (protocol == Capability.Secom)
        {
            var client = new ServiceClient(shore.Publish().Secom, protocol.Name);
            return new SecomLink(client, shore.Authority, () => clock.Now);
        }

        var rule = protocol == Capability.Fetch ? ServiceRules.KeepsUpToDate : ServiceRules.OnRequest;
        return new FetchLink(shore.Fetch, rule.Clause);
    }
}
