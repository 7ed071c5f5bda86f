using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Running.Hosting;
using S124.ExchangeSets;
using S124.Results;

namespace S124.Conformance.Voyages.Channels.Secom;

/// <summary>
/// Has the receiver fetch. Each series has a SECOM service of its own, which offers its latest bulletin and all that is
/// in force. To deliver a message is to have the receiver fetch from that message's service.
/// </summary>
internal sealed class SecomChannel(
    ScenarioRun run,
    ReceiverSession session,
    IssueLog issueLog,
    SetCourier courier,
    VoyageClock clock
) : IDeliveryChannel
{
    public static readonly Rule FetchesAll = new(
        "secom-client/fetches-all",
        Clause.SecomGet,
        Level.Must,
        "On a sound link a receiver fetches every warning that is offered, on however many pages."
    );

    private const int QuotedRequests = 6;

    private readonly Dictionary<Series, OfferingService> services = [];
    private readonly Dictionary<Guid, OfferedItem> items = [];
    private readonly HashSet<Guid> everSent = [];
    private readonly HashSet<Guid> reportedUnsent = [];
    private (Series Series, DateTimeOffset At, int Issued)? lastSoundFetch;
    private int fetches;

    public int PageLimit { get; set; } = ServiceOffer.UsualPageLimit;

    public void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken)
    {
        foreach (var series in messages.Select(message => message.Name.Series).Distinct())
        {
            // Messages that are delivered one by one at one instant all come in the first fetch.
            var state = (series, clock.Now, issueLog.Issued.Count);
            if (broken is not null || state != lastSoundFetch)
            {
                Start(PlanFor(series) with { Broken = broken });
                lastSoundFetch = state;
            }
        }
    }

    public void Deliver(Delivery delivery) => session.Deliver(delivery);

    public DateTimeOffset CatchUp() => session.CatchUp();

    public (ListReply Reply, DateTimeOffset At) List() => session.List();

    public void Fetch(Series series, LinkFault? fault) => Start(PlanFor(series) with { Fault = fault });

    public List<Message> OfferOf(Series series) => PlanFor(series).Offered;

    /// <param name="earlier">What the service offers until its first page has been sent.</param>
    public void FetchAcrossChange(Series series, List<Message> earlier) =>
        Start(PlanFor(series) with { Earlier = earlier });

    private Plan PlanFor(Series series)
    {
        var issued = issueLog.Issued.Where(message => message.Name.Series == series).ToList();
        var bulletin = issued
            .Where(message => message.IsBulletin)
            .TakeLast(1)
            .Where(message => !message.Dataset.HasExpiredAt(clock.Now));
        List<Message> offered = [.. bulletin, .. issueLog.InForce(series, clock.Now)];
        return new Plan(series, offered, Ended: [.. issued.Except(offered)], PageLimit);
    }

    private void Start(Plan plan)
    {
        var occasion = ++fetches;
        session.Deliver(packing => Carry(plan, packing, occasion));
    }

    /// <summary>Serves one fetch, and says what the judge may take as having arrived.</summary>
    private PackedDelivery Carry(Plan plan, Packing packing, int occasion)
    {
        var offered = Pack(plan.Offered, packing);
        var earlier = plan.Earlier is null ? null : Pack(plan.Earlier, packing);
        var listed = offered.ConvertAll(each => each.Item);
        if (plan.Broken is { } broken)
        {
            var item = new OfferedItem(
                broken.File,
                packing.Time(packing.Now),
                () => broken.File.Bytes,
                courier.Authority
            );
            listed.Insert(Math.Min(broken.Place, listed.Count), item);
        }

        var offer = new ServiceOffer(earlier?.ConvertAll(each => each.Item) ?? listed)
        {
            PageLimit = plan.PageLimit,
            AfterFirstPage = earlier is null ? null : listed,
            Fault = plan.Fault,
        };
        var service = ServiceOf(plan.Series);
        var served = service.Serve(offer, () =>
            run.Send(PollOperation.Instance, new PollRequest(session.Now, service.Url))
        );
        everSent.UnionWith(served.Sent);

        List<SentMessage> arrived;
        if (plan is { Fault: null, Earlier: null })
        {
            JudgeRequests(offered, served);
            arrived = offered.ConvertAll(each => each.Sent);
        }
        else
        {
            arrived = SentInPart([.. earlier ?? [], .. offered], served, occasion);
        }

        var hasSeenAList = plan.Fault is null or { SparesFirstPage: true };
        return new PackedDelivery(arrived.ConvertAll(sent => sent.File), arrived, Withdrawals: [])
        {
            IsFetched = true,
            NoLongerOffered = hasSeenAList ? plan.Ended.ConvertAll(message => message.Dataset.Id) : [],
        };
    }

    /// <summary>Of a disturbed fetch only what was sent whole has arrived, and the receiver may discard that.</summary>
    private static List<SentMessage> SentInPart(List<Packed> offered, ServedFetch served, int occasion)
    {
        var mayDiscard = new PermittedRefusal(PartialFetch.Discards) { Occasion = occasion };
        return
        [
            .. offered
                .DistinctBy(each => each.Item)
                .Where(each => served.Sent.Contains(each.Item.Reference))
                .Select(each => each.Sent with { Doubts = [.. each.Sent.Doubts, mayDiscard] }),
        ];
    }

    /// <summary>A receiver that reads the summary need not fetch again what it has had.</summary>
    private void JudgeRequests(List<Packed> offered, ServedFetch served)
    {
        var warnings = offered.FindAll(each => each.Sent.Message.IsWarning);
        var unsent = warnings.FindAll(each => !everSent.Contains(each.Item.Reference));
        if (unsent.Count == 0)
        {
            run.Judge(FetchesAll, holds: true, "each warning that is offered has been fetched", "");
        }

        var requests = string.Join("; ", served.Requests.Take(QuotedRequests).DefaultIfEmpty("none"));
        foreach (var each in unsent.Where(each => reportedUnsent.Add(each.Item.Reference)))
        {
            run.Judge(
                FetchesAll,
                holds: false,
                $"{each.Sent.Message.Dataset.Id} is fetched, as item {offered.IndexOf(each) + 1} of {offered.Count}",
                $"it was never asked for. The requests that reached the service: {requests}",
                Harm.LiveWarningHidden
            );
        }
    }

    private List<Packed> Pack(List<Message> messages, Packing packing) =>
        messages.ConvertAll(message =>
        {
            var sent = message.Pack(packing);
            var reference = OfferedItem.ReferenceOf(sent.File);
            if (!items.TryGetValue(reference, out var item))
            {
                var set = courier.Wrap([message], broken: null);
                var published = sent.Sent.Preamble.PublicationTime;
                items[reference] = item = new OfferedItem(
                    sent.File,
                    published,
                    () => Zipped(set(packing)),
                    courier.Authority
                );
            }

            return new Packed(sent, item);
        });

    private static byte[] Zipped(PackedDelivery set) =>
        Zip.Write(set.Files.Select(file => new SetFile(file.Path, file.Bytes)));

    private OfferingService ServiceOf(Series series)
    {
        if (!services.TryGetValue(series, out var service))
        {
            services[series] = service = new OfferingService(run.Settings.ServiceHost ?? ServiceHost.Loopback);
            run.AtEnd(service.Dispose);
        }

        return service;
    }

    /// <summary>One fetch as the scenario fixes it, so that a replay can repeat it.</summary>
    /// <param name="Ended">What the series has issued and no longer offers.</param>
    private sealed record Plan(Series Series, List<Message> Offered, List<Message> Ended, int PageLimit)
    {
        /// <summary>What is offered until the first page has been sent, if the list changes then.</summary>
        public List<Message>? Earlier { get; init; }

        public LinkFault? Fault { get; init; }

        public BrokenFile? Broken { get; init; }
    }

    private sealed record Packed(SentMessage Sent, OfferedItem Item);
}
