using S124.Adapters;

namespace S124.Conformance.Voyages.Channels;

/// <summary>
/// The way by which what a scenario delivers leaves the suite. Each scenario has one, from start to end.
/// </summary>
internal interface IDeliveryChannel
{
    /// <summary>Delivers messages, in the wrapping that this channel gives them.</summary>
    void Deliver(IReadOnlyList<Message> messages, BrokenFile? broken);

    /// <summary>Delivers files that a step has put together itself, such as a faulty exchange set.</summary>
    void Deliver(Delivery delivery);

    /// <summary>Brings the receiver up to the scenario's present, and gives the <c>now</c> of a request.</summary>
    DateTimeOffset CatchUp();

    /// <summary>Asks for the list, and gives the simulated time by which it is to be judged.</summary>
    (ListReply Reply, DateTimeOffset At) List();
}
