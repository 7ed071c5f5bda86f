using S124.Adapters;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Sends each delivery to a receiver in a signed exchange set (PS 9.5).</summary>
internal sealed class SignedChannel(ReceiverSession session, SetCourier courier) : IDeliveryChannel
{
    public void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken) => Deliver(courier.Wrap(messages, broken));

    public void Deliver(Delivery delivery) => session.Deliver(delivery);

    public DateTimeOffset CatchUp() => session.CatchUp();

    public (ListReply Reply, DateTimeOffset At) List() => session.List();
}
