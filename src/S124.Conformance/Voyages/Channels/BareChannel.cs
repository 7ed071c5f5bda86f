using S124.Adapters;

namespace S124.Conformance.Voyages.Channels;

/// <summary>Sends datasets to a receiver as they are, with no exchange set.</summary>
internal sealed class BareChannel(ReceiverSession session) : IDeliveryChannel
{
    public void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken) =>
        Deliver(BareDelivery.Of(messages, broken));

    public void Deliver(Delivery delivery) => session.Deliver(delivery);

    public DateTimeOffset CatchUp() => session.CatchUp();

    public (ListReply Reply, DateTimeOffset At) List() => session.List();
}
