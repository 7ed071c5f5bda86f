using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Roles.Services;

/// <summary>Keeps the wire forms apart from the scenarios: one that names no protocol is run on each.</summary>
internal static class ProtocolCases
{
    public static ServiceProtocol Of(Scenario scenario) =>
        Named(scenario).FirstOrDefault()
        ?? throw new ScenarioException("This step is for a scenario that is tagged @service.");

    /// <summary>The cases of a scenario: itself, unless it is for a service.</summary>
    public static IEnumerable<Scenario> Cases(Scenario scenario)
    {
        if (scenario.Role != Role.Service)
        {
            return [scenario];
        }

        var named = Named(scenario);
        if (named is [var only])
        {
            return [On(scenario, only)];
        }

        var protocols = named.Count > 0 ? named : ServiceProtocol.All.Where(protocol => protocol.RunsCommonScenarios);
        return protocols.Select(protocol =>
            On(scenario, protocol) with
            {
                Id = $"{scenario.Id}/{protocol.Capability}",
                Name = $"{scenario.Name} ({protocol.Capability})",
            }
        );
    }

    private static List<ServiceProtocol> Named(Scenario scenario) =>
        [.. ServiceProtocol.All.Where(protocol => scenario.Tags.Contains(protocol.Tag))];

    private static Scenario On(Scenario scenario, ServiceProtocol protocol)
    {
        List<string> dropped = [.. ServiceProtocol.All.Select(any => any.Tag), KnownTags.Provisional];
        if (protocol.RequiresSubscription)
        {
            dropped.Add(KnownTags.Needs(Capability.Subscription));
        }

        return scenario with
        {
            Tags =
            [
                .. scenario.Tags.Where(tag => !dropped.Contains(tag)),
                protocol.Tag,
                KnownTags.Needs(protocol.Capability),
                KnownTags.Profile(protocol.Profile),
                KnownTags.Provisional,
            ],
        };
    }
}
