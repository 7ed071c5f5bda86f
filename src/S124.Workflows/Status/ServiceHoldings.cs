using S124.ExchangeSets;
using S124.Signatures;
using S124.Workflows.Fetching;

namespace S124.Workflows.Status;

/// <summary>What a receiver holds after it has fetched all that a service offers.</summary>
internal static class ServiceHoldings
{
    public static Holdings Read(LiveService service, DateTimeOffset? until, TrustStore? trust, TimeProvider time)
    {
        var listing = service.ReadAll();
        var items = OfferedItem.Of(listing.Items);
        List<string> refusals = listing.Flaw is { } flaw ? [$"{service.Url}: Warnings may be missing: {flaw}."] : [];
        List<InputSets> taken = [];
        foreach (var item in items)
        {
            var files = item.ToFiles();
            if (Objection(item, files, trust) is { } objection)
            {
                refusals.Add($"{item.Path} ({item.Name}): It is not authentic: {objection}.");
            }
            else
            {
                taken.Add(files);
            }
        }

        var holdings = Holdings.Of(InputSets.Join(taken), until, trust, time, areBareFilesSigned: true);
        string[] emptiness = items.Count == 0 ? [$"{service.Url} offers no dataset."] : [];
        return holdings with
        {
            IsReadable = holdings.IsReadable || (items.Count == 0 && listing.Flaw is null),
            Refusals = [.. refusals, .. holdings.Refusals],
            Notes = [.. emptiness, .. holdings.Notes],
        };
    }

    /// <summary>A set answers for its own signer. A bare dataset has only the service's signature.</summary>
    private static string? Objection(OfferedItem item, InputSets files, TrustStore? trust)
    {
        if (item.Payload.Seal is not null && item.Seal(trust: null) is { IsAuthentic: false } altered)
        {
            return altered.Flaw;
        }

        var needsRoot = trust is not null && files.Loose.Count > 0;
        return needsRoot && !item.Seal(trust).IsAuthentic ? "no signer under --trust has signed it" : null;
    }
}
