using S124.Adapters;
using S124.Conformance.Roles.Services.Fetch;
using S124.Conformance.Roles.Services.Iala;
using S124.Conformance.Roles.Services.Secom;
using S124.Conformance.Voyages;

namespace S124.Conformance.Roles.Services;

/// <summary>
/// A protocol by which a ship talks to a service. A new one needs a folder with its <see cref="IServiceLink"/> and its
/// own steps, a capability, and an entry in <see cref="All"/>.
/// </summary>
/// <param name="Capability">What an adapter declares. Its name is also the protocol's tag.</param>
/// <param name="Profile">The profile of the protocol's source.</param>
/// <param name="Connect">Makes the ship's end of the protocol.</param>
internal sealed record ServiceProtocol(
    Capability Capability,
    string Profile,
    Func<ServiceDriver, VoyageClock, IServiceLink> Connect
)
{
    public static IReadOnlyList<ServiceProtocol> All { get; } =
    [
        // The IALA guideline makes the long poll mandatory.
        new(Capability.Iala, "service-iala", ConnectIala) { RequiresSubscription = true },
        new(Capability.Secom, "service-secom", ConnectSecom),
        new(Capability.Fetch, "service-ps", (service, _) =>
            new FetchLink(service.Fetch, ServiceRules.KeepsUpToDate.Clause)
        ),
        new(Capability.SeriesRequests, "service-draft-2019", (service, _) =>
            new FetchLink(service.Fetch, ServiceRules.OnRequest.Clause)
        )
        {
            RunsCommonScenarios = false,
        },
    ];

    /// <summary>Whether a scenario that names no protocol is run on this one.</summary>
    public bool RunsCommonScenarios { get; private init; } = true;

    /// <summary>Whether every service has to offer subscriptions, so that it need not declare them.</summary>
    public bool RequiresSubscription { get; private init; }

    public string Tag => $"@{Capability}";

    private static IalaLink ConnectIala(ServiceDriver service, VoyageClock clock) =>
        new(service.Connect(service.Publish().Iala, Capability.Iala), ServedShip.Identifier);

    private static SecomLink ConnectSecom(ServiceDriver service, VoyageClock clock) =>
        new(service.Connect(service.Publish().Secom, Capability.Secom), service.Authority, () => clock.Now)
        {
            RegisteredCallback = service.CallbackName,
        };
}
