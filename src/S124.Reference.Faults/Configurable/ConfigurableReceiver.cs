using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.ExchangeSets;
using S124.Reference.Receiving;
using S124.Reference.Receiving.Secom;
using S124.Routes;
using S124.Signatures;
using S124.Weather;

namespace S124.Reference.Faults.Configurable;

/// <summary>Makes the test of whether a warning concerns a route, given a buffer in nautical miles.</summary>
internal delegate Func<TWarning, bool> FilterFactory<TWarning>(IReadOnlyList<Shape> route, double buffer);

/// <summary>
/// The reference with a receiver whose parts can be exchanged. By default each acts as the reference's does
/// under the PS. Only <see cref="S98Receiver"/> follows S-98 too.
/// </summary>
internal class ConfigurableReceiver : ReferenceImplementation
{
    private ReferenceReceiver? receiver;
    private TrustStore? trust;

    public Func<IWarningStore> NewStore { get; init; } = () => new WarningStore();

    public Func<IWarningStore, TrustStore?, DeliveryLoader> NewLoader { get; init; } =
        (store, roots) => new DeliveryLoader(store, roots);

    public Func<ReferenceReceiver, PollRequest, ServicePoll> NewPoll { get; init; } =
        (receiver, request) => new ServicePoll(receiver, request);

    public DisplayRules DisplayRules { get; init; } = DisplayRules.Standard;

    public FilterFactory<Dataset> NewFilter { get; init; } = (route, buffer) => new RouteFilter(route, buffer).Concerns;

    public FilterFactory<WeatherWarning> NewWeatherFilter { get; init; } =
        (route, buffer) => new RouteFilter(route, buffer).Concerns;

    /// <summary>The deliveries of the journal that are found again by a restart at a time.</summary>
    public Func<IReadOnlyList<ReceiveRequest>, DateTimeOffset, IEnumerable<ReceiveRequest>> Stored { get; init; } =
        (journal, _) => journal;

    public IWarningStore Store => Receiver.Store;

    public WeatherStore Weather => Receiver.Weather;

    protected ReferenceReceiver Receiver => receiver ??= new ReferenceReceiver(NewLoader(NewStore(), trust));

    public override HelloReply Hello(HelloRequest request)
    {
        var hello = base.Hello(request);
        return hello with { Capabilities = [.. hello.Capabilities!.Where(name => name != Capability.S98.Name)] };
    }

    public override void Reset(ResetRequest request)
    {
        trust = ReferenceReceiver.TrustIn(request);
        receiver = null;
    }

    public override ReceiveReply Receive(ReceiveRequest request) => Receiver.Receive(request);

    public override void Poll(PollRequest request) => NewPoll(Receiver, request).Run();

    public override ListReply List(ListRequest request) => Receiver.List(request.Now);

    public override void Restart(RestartRequest request)
    {
        var stored = Stored(Receiver.Journal, request.Now).ToList();
        receiver = null;
        stored.ForEach(delivery => Receive(delivery));
    }

    public override DisplayReply Display(DisplayRequest request) =>
        new ConfigurableDisplay(DisplayRules).Show(Receiver, request);

    public override FilterReply Filter(FilterRequest request)
    {
        var route = ReferenceRouteFilter.RouteIn(request);
        var concerns = NewFilter(route, request.Buffer);
        var navigational = Receiver
            .InForce(request.Now)
            .Where(warning => Receiver.MayLieAnywhere(warning) || concerns(warning))
            .Select(warning => warning.Id.ToMessageId());
        var weather = Weather
            .InForce(request.Now)
            .Where(NewWeatherFilter(route, request.Buffer))
            .Select(warning => MessageId.Weather(warning.Number));
        return new FilterReply([.. navigational, .. weather.Distinct()]);
    }
}
