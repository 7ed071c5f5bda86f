using S124.Adapters;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;

namespace S124.Conformance.Roles.Services;

/// <summary>Publishes all that is issued to the service under test. It reaches the ship only through that.</summary>
/// <param name="session">Serves a step that asks the adapter itself for a list. Nothing is delivered to it.</param>
internal sealed class ServiceChannel(ServiceDriver service, ReceiverSession session) : IDeliveryChannel
{
    public void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken) => service.Publish();

    public void Deliver(Delivery delivery) => service.Publish();

    public DateTimeOffset CatchUp() => session.CatchUp();

    public (ListReply Reply, DateTimeOffset At) List() => session.List();
}
