using S124.Adapters;
using S124.Conformance.Running;

namespace S124.Conformance.Voyages.Channels;

/// <summary>For a run without an adapter: it delivers nothing, and records every dataset that is issued.</summary>
internal sealed class RecordingChannel : IDeliveryChannel
{
    private readonly VoyageClock clock;

    public RecordingChannel(ScenarioRun run, IssueLog issueLog, VoyageClock clock)
    {
        this.clock = clock;
        run.AtEnd(() => AttachIssued(run, issueLog));
    }

    public void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken) { }

    public void Deliver(Delivery delivery) { }

    public DateTimeOffset CatchUp() => clock.Now;

    public (ListReply Reply, DateTimeOffset At) List() => (new ListReply([]), clock.Now);

    private static void AttachIssued(ScenarioRun run, IssueLog issueLog)
    {
        var packing = new Packing(run.Adapter.Edition, Now: default, Time: time => time);
        foreach (var message in issueLog.Issued)
        {
            run.Attach(message.Pack(packing).File, valid: false);
        }
    }
}
