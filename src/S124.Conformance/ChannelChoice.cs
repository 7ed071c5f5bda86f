using Reqnroll;
using Reqnroll.BoDi;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Services;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Channels;
using S124.Conformance.Voyages.Channels.Secom;
using S124.Signatures;

namespace S124.Conformance;

/// <summary>Chooses the delivery channel of each scenario, before its first step and before any other hook.</summary>
[Binding]
internal sealed class ChannelChoice
{
    [BeforeScenario(Order = 0)]
    public static void Register(ScenarioRun run, ScenarioContext context) =>
        context.ScenarioContainer.RegisterInstanceAs(Choose(run, context.ScenarioContainer));

    private static IDeliveryChannel Choose(ScenarioRun run, IObjectContainer parts)
    {
        var clock = parts.Resolve<VoyageClock>();
        if (!run.HasAdapter)
        {
            return new RecordingChannel(run, parts.Resolve<IssueLog>(), clock);
        }

        if (run.Scenario.Role == Role.Service)
        {
            return new ServiceChannel(parts.Resolve<ServiceDriver>(), Session(trust: null));
        }

        if (run.Scenario.Needs.Contains(Capability.SecomClient))
        {
            var signing = parts.Resolve<SetCourier>();
            var issueLog = parts.Resolve<IssueLog>();
            return new SecomChannel(run, Session([signing.Authority.Root.Pem]), issueLog, signing, clock);
        }

        if (run.Scenario.Role != Role.Receiver || !run.Adapter.Declares(Capability.ExchangeSet))
        {
            return new BareChannel(Session(trust: null));
        }

        if (!NeedsSignedSets(run) && !SchemeKey.CanBeMade)
        {
            return new BareChannel(Session(trust: []));
        }

        // A receiver that takes exchange sets is given the root on either channel, since a step may send a set.
        var courier = parts.Resolve<SetCourier>();
        var session = Session(courier.Roots);
        return NeedsSignedSets(run) ? new SignedChannel(session, courier) : new BareChannel(session);

        ReceiverSession Session(IReadOnlyList<string>? trust) => new(run, clock, parts.Resolve<DeliveryLog>(), trust);
    }

    private static bool NeedsSignedSets(ScenarioRun run) =>
        run.Scenario.Tags.Contains(KnownTags.Signed)
        || run.Scenario.Needs.Contains(Capability.ExchangeSet)
        || run.Adapter.Declares(Capability.ExchangeSetOnly);
}
