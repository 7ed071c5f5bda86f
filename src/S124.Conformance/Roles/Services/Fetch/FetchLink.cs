using S124.Adapters;
using S124.Conformance.Core;

namespace S124.Conformance.Roles.Services.Fetch;

/// <summary>
/// A ship on a wire form that only the adapter speaks. A subscriber fetches what has reached it, and a ship that starts
/// afresh takes a new name.
/// </summary>
/// <param name="fetch">Sends a request, to which it adds the time.</param>
/// <param name="series">The one series that the ship wants, if it wants only one.</param>
internal sealed class FetchLink(Func<FetchRequest, FetchReply> fetch, Clause clause, SeriesName? series = null)
    : IServiceLink
{
    private int starts = 1;
    private string? subscribedArea;
    private bool isSubscribed;

    public ProtocolClauses Clauses { get; } =
        new($"{Capability.Fetch}-{clause}", Query: clause, Subscription: clause, Signature: null, Resending: clause);

    public TimeSpan Delay => TimeSpan.Zero;

    public static ServiceReply Read(FetchReply reply, string? ship = null)
    {
        List<Payload> items = [.. (reply.Files ?? []).Select(file => new Payload(file.Bytes, Seal: null))];
        var isComplete = reply.Complete == true;
        return new ServiceReply(items, isComplete, Conversation: isComplete ? null : ship);
    }

    public ServiceReply Ask(string? area)
    {
        var ship = $"ship-{starts}";
        return Read(fetch(new FetchRequest(Now: default, "warnings", ship, area, series)), ship);
    }

    public ServiceReply Subscribe(string? area)
    {
        subscribedArea = area;
        isSubscribed = true;
        return Ask(area);
    }

    public ServiceReply? Collect(TimeSpan wait) => isSubscribed ? Ask(subscribedArea) : null;

    public void Cut()
    {
        starts++;
        isSubscribed = false;
    }

    public void Leave() => Cut();
}
