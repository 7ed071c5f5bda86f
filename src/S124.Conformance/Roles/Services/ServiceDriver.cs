using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Roles.Services.Secom;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Secom;
using S124.Signatures;

namespace S124.Conformance.Roles.Services;

/// <summary>
/// The coordinators' side of the service under test: it opens the service, publishes what they issue, and keeps its
/// clock.
/// </summary>
internal sealed class ServiceDriver(ScenarioRun run, IssueLog issueLog, VoyageClock clock)
{
    private OpenReply? opened;
    private DateTimeOffset serviceTime;
    private int published;

    /// <summary>Who certifies the ship.</summary>
    public TestAuthority Authority => run.Settings.Authority ?? TestAuthority.Ephemeral;

    public TrustStore? Trust { get; private set; }

    /// <summary>The SECOM callback under which the service is told to know the ship.</summary>
    public string CallbackName { get; } = CallbackListener.NewName();

    /// <summary>A client for one of the endpoints that the service has opened, until the scenario ends.</summary>
    public ServiceClient Connect(ServiceEndpoint? endpoint, Capability protocol)
    {
        var tls = new ShipTls(Authority, Trust);
        run.AtEnd(tls.Dispose);
        return tls.Connect(endpoint, protocol);
    }

    /// <summary>Publishes all that has been issued since it was last called, each dataset at its own time.</summary>
    public OpenReply Publish()
    {
        var due = issueLog.Issued.Skip(published).ToList();
        opened ??= Open(due.Select(message => message.Dataset.Preamble.PublicationTime).Append(clock.Now).Min());
        foreach (var message in due)
        {
            var issued = message.Dataset.Preamble.PublicationTime;
            if (issued >= serviceTime)
            {
                serviceTime = issued > clock.Now ? clock.Now : issued;
            }

            var packed = message.Pack(new Packing(run.Adapter.Edition, serviceTime, time => time));
            run.Attach(packed.File, packed.Valid);
            run.Send(PublishOperation.Instance, new PublishRequest(serviceTime, [packed.File]));
            published++;
        }

        return opened;
    }

    /// <summary>Brings the service up to the scenario's present.</summary>
    public OpenReply CatchUp()
    {
        var endpoints = Publish();
        serviceTime = clock.Now;
        run.Send(PublishOperation.Instance, new PublishRequest(serviceTime, []));
        return endpoints;
    }

    public FetchReply Fetch(FetchRequest request)
    {
        serviceTime = clock.Now;
        return run.Send(FetchOperation.Instance, request with { Now = serviceTime });
    }

    private OpenReply Open(DateTimeOffset start)
    {
        serviceTime = start;
        var mayPush = run.Adapter.Declares(Capability.Secom) && run.Adapter.Declares(Capability.Subscription);
        var request = new OpenRequest(start, [TestIdentity.Ship(Authority).Certificate.Pem, Authority.Root.Pem])
        {
            Callback = mayPush ? CallbackListener.UrlOf(CallbackName) : null,
        };
        var reply = run.Send(OpenOperation.Instance, request);
        try
        {
            Trust = reply.Trust is { Count: > 0 } roots ? TrustStore.FromPem(roots) : null;
        }
        catch (InvalidDataException wrong)
        {
            throw new AdapterException($"The reply to 'open' has an unusable 'trust'. {wrong.Message}", wrong);
        }

        return reply;
    }
}
