using S124.Adapters.Clients;

namespace S124.Conformance.Voyages.Channels;

/// <summary>
/// A connection that decides which files a delivery is sent as. The <c>receive</c> request with those files follows.
/// </summary>
internal interface IPackingConnection : IAdapterConnection
{
    PackedDelivery Pack(Delivery delivery, Packing packing);
}
