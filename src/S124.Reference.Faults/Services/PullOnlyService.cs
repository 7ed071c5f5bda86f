using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Reference.Faults.Configurable;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Secom;
using S124.Secom;

namespace S124.Reference.Faults.Services;

/// <summary>A service that has only Ping, Capability and Get of SECOM version 1, in one container.</summary>
internal abstract class PullOnlyService(
    ServiceSettings settings,
    SecomContainer container,
    OfferedDatasets datasets,
    SecomMessages messages
) : ServiceWrapper(settings, datasets, messages)
{
    /// <summary>The adapter of such a service, which declares no other protocol.</summary>
    public static IImplementation Adapter(Func<ServiceSettings, ReferenceService> newService) =>
        new SecomAdapter { NewService = newService };

    protected static Task<WireReply> Refuse(int status, string why) => Task.FromResult(WireReply.Refusal(status, why));

    protected sealed override Task<WireReply>? Intercept(WireRequest request) =>
        request.Path switch
        {
            "/secom/v1/ping" => Ping(request),
            "/secom/v1/capability" => Changed(request, KeepOnlyGet),
            "/secom/v1/object" => Get(WithContainer(request)),
            _ => Refuse(404, "Not found."),
        };

    protected virtual Task<WireReply> Ping(WireRequest request) => Forward(request);

    protected abstract Task<WireReply> Get(WireRequest request);

    /// <summary>The reference's reply, with its body changed unless it is a refusal.</summary>
    protected async Task<WireReply> Changed(WireRequest request, Action<JsonNode> change)
    {
        var reply = await Forward(request);
        if (reply.Status != 200)
        {
            return reply;
        }

        var body = JsonNode.Parse(reply.Body)!;
        change(body);
        return WireReply.Json(body);
    }

    private WireRequest WithContainer(WireRequest request)
    {
        var given = request.Parameters();
        var own = $"{(int)container}";
        if ((given["containerType"] ?? own) != own || given["dataProductType"] is not (null or "S124"))
        {
            throw new RefusalException(400, $"Only S124 in the container {own} is supported.");
        }

        string[] times = ["validFrom", "validTo"];
        if (times.FirstOrDefault(name => given[name]?.Contains(':') == true) is { } extended)
        {
            throw given.Wrong(extended, "in the basic format");
        }

        return WithParameters(request, parameters => parameters["containerType"] = own);
    }

    private void KeepOnlyGet(JsonNode body)
    {
        var entries = body["capability"]!.AsArray();
        entries.RemoveAll(entry => (int)entry!["containerType"]! != (int)container);
        entries[0]!["implementedInterfaces"]!["getSummary"] = false;
        entries[0]!["implementedInterfaces"]!["subscription"] = false;
    }

    private sealed class SecomAdapter : ConfigurableService
    {
        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Roles = [Role.Service.Name],
                Capabilities = [Capability.Secom.Name],
            };
    }
}
