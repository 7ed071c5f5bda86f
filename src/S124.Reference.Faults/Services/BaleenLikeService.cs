using System.Text.Json.Nodes;
using S124.Reference.Receiving;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Secom;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Faults.Services;

/// <summary>Where a <see cref="BaleenLikeService"/> departs from what is right. By default nowhere.</summary>
internal sealed record BaleenMistakes
{
    /// <summary><c>totalItems</c> is the count on the page, so that a client which believes it stops there.</summary>
    public bool TotalsEachPage { get; init; }

    public bool LosesFirstOfLaterPages { get; init; }
}

/// <summary>
/// Makes the choices of Baleen, the Danish service: bare datasets, pages from 0, and a client that is known by its TLS
/// certificate.
/// </summary>
internal sealed class BaleenLikeService(ServiceSettings settings, BaleenMistakes mistakes)
    : PullOnlyService(
        settings with
        {
            ClientRoots = new TrustStore(settings.Clients),
        },
        SecomContainer.Dataset,
        new OfferedDatasets(new WarningStore(), settings.Clock),
        new SecomMessages(settings)
    )
{
    protected override Task<WireReply> Get(WireRequest request)
    {
        var page = request.Parameters().Number("page", least: 0) ?? 0;
        var fromOne = WithParameters(request, parameters => parameters["page"] = $"{page + 1}");
        return Changed(fromOne, body => MakeMistakes(body, page));
    }

    private void MakeMistakes(JsonNode body, int page)
    {
        var items = body["dataResponseObject"]!.AsArray();
        if (mistakes.LosesFirstOfLaterPages && page > 0 && items.Count > 0)
        {
            items.RemoveAt(0);
        }

        if (mistakes.TotalsEachPage)
        {
            body["pagination"]!["totalItems"] = items.Count;
        }
    }
}
