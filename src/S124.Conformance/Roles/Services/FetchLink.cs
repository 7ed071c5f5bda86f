using S124.Adapters;
using S124.Conformance.Core;

namespace S124.Conformance.Roles.Services;

/// <summary>A ship on a wire form that only the adapter speaks. A subscriber fetches what has reached it, and a ship that starts afresh takes a new name.</summary>
/// <param name="fetch">Sends a request, to which it adds the time.</param>
/// <param name="series">The one series that the ship wants, if it wants only one.</param>
internal sealed class FetchLink(Func<FetchRequest, FetchReply> fetch, Clause clause, SeriesName? series = null)
    : IServiceLink
{
    private int starts = 1;
    private string? subscribed;
    private bool isSubscribed;

    public ProtocolClauses Clauses { get; } =
        new($"{Capability.Fetch}-{clause}", clause, clause, Signature: null, clause);

    public TimeSpan Delay => TimeSpan.Zero;

    public static ServiceReply Read(FetchReply reply, string? ship = null) =>
        new(
            [.. (reply.Files ?? []).Select(file => new Payload(file.Bytes, Seal: null))],
            reply.Complete == true,
            reply.Complete == true ? null : ship
        );

    public ServiceReply Ask(string? area) =>
        Read(fetch(new FetchRequest(default, "warnings", $"ship-{starts}", area, series)), $"ship-{starts}");

    public ServiceReply Subscribe(string? area)
    {
        (subscribed, isSubscribed) = (area, true);
        return Ask(area);
    }

    public ServiceReply? Collect(TimeSpan wait) => isSubscribed ? Ask(subscribed) : null;

    public void Cut() => (starts, isSubscribed) = (starts + 1, false);

    public void Leave() => Cut();
}
