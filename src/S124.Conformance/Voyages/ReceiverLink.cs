using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages.Channels;

namespace S124.Conformance.Voyages;

/// <summary>
/// The receiver as steps see it: they deliver and ask through the scenario's channel, and read the log.
/// </summary>
internal sealed class ReceiverLink(ScenarioRun run, VoyageClock clock, IDeliveryChannel channel, DeliveryLog log)
{
    public Judge Judge => log.Judge;

    /// <inheritdoc cref="DeliveryLog.History"/>
    public History History => log.History;

    /// <summary>Changes whenever a list might.</summary>
    public (DateTimeOffset Now, int Deliveries) State => (clock.Now, log.Deliveries.Count);

    public bool HasClock => run.Adapter.Declares(Capability.Clock);

    /// <inheritdoc cref="DeliveryLog.HoldsFixedTimes"/>
    public bool HoldsFixedTimes => log.HoldsFixedTimes;

    public IReadOnlyList<DateTimeOffset> TimesDelivered(WarningName name) => log.TimesDelivered(name);

    public void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken = null) =>
        channel.Deliver(messages, broken);

    public void Deliver(Delivery delivery) => channel.Deliver(delivery);

    public void Restart()
    {
        run.Send(RestartOperation.Instance, new RestartRequest(CatchUp()));
        log.AddRestart();
    }

    /// <summary>Has a receiver without <c>clock</c> get its deliveries this far apart from here on.</summary>
    public void SpaceDeliveries(TimeSpan pause) => log.ReplayPause = pause;

    /// <inheritdoc cref="IDeliveryChannel.CatchUp"/>
    public DateTimeOffset CatchUp() => channel.CatchUp();

    /// <inheritdoc cref="IDeliveryChannel.List"/>
    public (ListReply Reply, DateTimeOffset At) List() => channel.List();
}
