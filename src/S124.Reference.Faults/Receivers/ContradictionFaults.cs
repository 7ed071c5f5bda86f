using S124.Adapters;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Receivers;

/// <summary>Receivers that say one thing and also another.</summary>
internal static class ContradictionFaults
{
    public static IEnumerable<SeededFault> All =>
        [
            ReceiverFault.InList(
                "lists-in-force-and-cancelled",
                "8.7",
                "Lists each warning in force a second time, as cancelled.",
                reply => reply with { Warnings = [.. reply.Warnings, .. CancelledCopies(reply.Warnings)] }
            ),
            Fault(
                "displays-in-force-and-cancelled",
                "8.7",
                "Shows each warning in force a second time, as cancelled.",
                () => new DisplaysTwice()
            ),
            Fault("filter-shows-ended", "8.7", "Lets a cancelled warning pass the route filter.", () =>
                new FiltersAllHeld()
            ),
            Fault(
                "rejects-and-loads",
                "9.2.1",
                "Reports a dataset that is not authentic as rejected, and lists it in force.",
                () => new RejectsInWordsOnly(listsRejected: true)
            ),
            Fault(
                "rejects-and-obeys",
                "9.5",
                "Rejects a dataset that is not authentic, and obeys its References.",
                () => new RejectsInWordsOnly(listsRejected: false)
            ),
        ];

    private static SeededFault Fault(string id, string clause, string mistake, Func<IImplementation> create) =>
        new(id, Role.Receiver, clause, mistake, create);

    private static IEnumerable<ListedWarning> CancelledCopies(IEnumerable<ListedWarning> entries) =>
        entries
            .Where(entry => entry.Status == WarningStatus.InForce)
            .Select(entry => entry with { Status = WarningStatus.Cancelled });

    private sealed class DisplaysTwice : ReferenceImplementation
    {
        public override DisplayReply Display(DisplayRequest request)
        {
            var reply = base.Display(request);
            var copies = reply
                .Warnings.Where(entry => entry.Status == WarningStatus.InForce)
                .Select(entry => new DisplayedWarning(entry.Id, WarningStatus.Cancelled, Parts: []));
            return reply with { Warnings = [.. reply.Warnings, .. copies] };
        }
    }

    private sealed class FiltersAllHeld : ConfigurableReceiver
    {
        public override FilterReply Filter(FilterRequest request)
        {
            var concerns = NewFilter(ReferenceRouteFilter.RouteIn(request), request.Buffer);
            var ended = Store
                .Entries(request.Now)
                .Where(held => !held.IsInForce && concerns(held.Dataset))
                .Select(held => held.Dataset.Id.ToMessageId());
            return new FilterReply([.. base.Filter(request).Shown, .. ended]);
        }
    }

    /// <summary>Answers <c>receive</c> as the reference does, and lists from a store that takes everything.</summary>
    private sealed class RejectsInWordsOnly(bool listsRejected) : ReferenceImplementation
    {
        private readonly ConfigurableReceiver lenient = new()
        {
            NewLoader = new LoaderRules { AlsoAccepts = _ => true }.NewLoader,
        };

        public override void Reset(ResetRequest request)
        {
            base.Reset(request);
            lenient.Reset(request);
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            lenient.Receive(request);
            return base.Receive(request);
        }

        public override ListReply List(ListRequest request)
        {
            var accepted = base.List(request).Warnings.Select(entry => entry.Id).ToHashSet();
            var reply = lenient.List(request);
            return reply with
            {
                Warnings = [.. reply.Warnings.Where(entry => listsRejected || accepted.Contains(entry.Id))],
            };
        }
    }
}
