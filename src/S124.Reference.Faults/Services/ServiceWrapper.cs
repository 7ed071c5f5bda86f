using System.Collections.Specialized;
using System.Text;
using System.Text.Json.Nodes;
using System.Web;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Secom;

namespace S124.Reference.Faults.Services;

/// <summary>Stands in front of the reference service's HTTP endpoints, and changes some requests or replies.</summary>
internal abstract class ServiceWrapper : ReferenceService
{
    protected ServiceWrapper(ServiceSettings settings)
        : base(settings) { }

    protected ServiceWrapper(ServiceSettings settings, OfferedDatasets datasets, SecomMessages messages)
        : base(settings, datasets, messages) { }

    public sealed override async Task<WireReply> Answer(WireRequest request)
    {
        try
        {
            return Intercept(request) is { } changed ? await changed : await Forward(request);
        }
        catch (RefusalException refusal)
        {
            return WireReply.Refusal(refusal.Status, refusal.Message);
        }
    }

    /// <summary>The request with the parameters of its query and its form changed.</summary>
    protected static WireRequest WithParameters(WireRequest request, Action<NameValueCollection> change)
    {
        var parameters = HttpUtility.ParseQueryString(request.Query);
        parameters.Add(HttpUtility.ParseQueryString(Encoding.UTF8.GetString(request.Body)));
        change(parameters);
        return request with { Query = $"{parameters}", Body = [] };
    }

    protected static WireRequest WithBody(WireRequest request, JsonNode body) =>
        request with
        {
            Body = WireReply.Json(body).Body,
        };

    /// <summary>The wrapper's own answer, or null to pass the request on unchanged.</summary>
    protected abstract Task<WireReply>? Intercept(WireRequest request);

    /// <summary>What the reference service answers.</summary>
    protected Task<WireReply> Forward(WireRequest request) => base.Answer(request);
}
