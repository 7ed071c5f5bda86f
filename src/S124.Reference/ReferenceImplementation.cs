using System.Reflection;
using S124.Adapters;
using S124.Reference.Displaying;
using S124.Reference.Geometry;
using S124.Reference.Producing;
using S124.Reference.Reading;
using S124.Reference.Receiving;
using S124.Reference.Receiving.Secom;
using S124.Reference.Serving;
using S124.Reference.Validating;

namespace S124.Reference;

/// <summary>The reference implementation. It hands each request to the class of the request's role.</summary>
public class ReferenceImplementation
    : IReceiver,
        IDisplay,
        IRestartable,
        IRouteFilter,
        ISecomClient,
        IReader,
        IValidator,
        IProducer,
        IGeometryEngine,
        IFetchService
{
    private static readonly Role[] Roles =
    [
        Role.Geometry,
        Role.Producer,
        Role.Reader,
        Role.Receiver,
        Role.Service,
        Role.Validator,
    ];

    private static readonly Capability[] Capabilities =
    [
        Capability.Bulletins,
        Capability.Clock,
        Capability.Display,
        Capability.ExchangeSet,
        Capability.Fetch,
        Capability.History,
        Capability.Iala,
        Capability.Languages,
        Capability.Missing,
        Capability.ReadsS128,
        Capability.Reports,
        Capability.Restart,
        Capability.RouteFilter,
        Capability.S98,
        Capability.Secom,
        Capability.SecomClient,
        Capability.Series,
        Capability.SeriesRequests,
        Capability.Subscription,
        Capability.SupportFiles,
    ];

    private static readonly string Version = typeof(ReferenceImplementation)
        .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
        .InformationalVersion;

    private readonly ServiceAdapter service = new();
    private ReferenceReceiver receiver = ReferenceReceiver.Empty(trust: null);
    private ReferenceProducer producer = new();

    /// <inheritdoc/>
    public virtual HelloReply Hello(HelloRequest request) =>
        new(
            "S124Conformance reference",
            Version,
            Roles: [.. Roles.Select(role => role.Name)],
            Capabilities: [.. Capabilities.Select(capability => capability.Name)],
            Editions: ["2.0.0", "1.0.0", "2019-draft"],
            Products: ["S-124", "S-412"]
        );

    /// <inheritdoc/>
    public virtual void Reset(ResetRequest request) =>
        receiver = ReferenceReceiver.Empty(ReferenceReceiver.TrustIn(request));

    /// <inheritdoc/>
    public virtual ReceiveReply Receive(ReceiveRequest request) => receiver.Receive(request);

    /// <inheritdoc/>
    public virtual void Poll(PollRequest request) => new ServicePoll(receiver, request).Run();

    /// <inheritdoc/>
    public virtual ListReply List(ListRequest request) => receiver.List(request.Now);

    /// <inheritdoc/>
    public virtual void Restart(RestartRequest request) => receiver = receiver.Restarted();

    /// <inheritdoc/>
    public virtual DisplayReply Display(DisplayRequest request) => ReferenceDisplay.Show(receiver, request);

    /// <inheritdoc/>
    public virtual FilterReply Filter(FilterRequest request) => ReferenceRouteFilter.Filter(receiver, request);

    /// <inheritdoc/>
    public virtual ReadReply Read(ReadRequest request) => ReferenceReader.Read(request);

    /// <inheritdoc/>
    public virtual ValidateReply Validate(ValidateRequest request) => ReferenceValidator.Validate(request);

    /// <inheritdoc/>
    void IProducer.Reset(ResetRequest request) => producer = new ReferenceProducer();

    /// <inheritdoc/>
    public virtual ProduceReply Produce(ProduceRequest request) => producer.Produce(request);

    /// <inheritdoc/>
    public virtual RelateReply Relate(RelateRequest request) => ReferenceGeometryEngine.Relate(request);

    /// <inheritdoc/>
    public virtual OpenReply Open(OpenRequest request) =>
        service.Open(new ReferenceService(service.SettingsFor(request)), request.Now);

    /// <inheritdoc/>
    public virtual void Publish(PublishRequest request) => service.Publish(request);

    /// <inheritdoc/>
    public virtual FetchReply Fetch(FetchRequest request) => service.Fetch(request);
}
