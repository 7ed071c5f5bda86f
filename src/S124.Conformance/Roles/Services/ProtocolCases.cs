using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Roles.Services;

/// <summary>Keeps the wire forms apart from the scenarios: one that names no protocol is run on each.</summary>
internal static class ProtocolCases
{
    /// <summary>Each is a capability and a tag, and has the profile of its source.</summary>
    private static readonly OrderedDictionary<Capability, string> Profiles = new()
    {
        [Capability.Iala] = "service-iala",
        [Capability.Secom] = "service-secom",
        [Capability.Fetch] = "service-ps",
        [Capability.SeriesRequests] = "service-draft-2019",
    };

    public static Capability Of(Scenario scenario) =>
        Named(scenario).FirstOrDefault()
        ?? throw new ScenarioException("This step is for a scenario that is tagged @service.");

    /// <summary>The cases of a scenario: itself, unless it is for a service.</summary>
    public static IEnumerable<Scenario> Cases(Scenario scenario) =>
        scenario.Role != Role.Service
            ? [scenario]
            : Named(scenario) switch
            {
                [var only] => [On(scenario, only)],
                var several => (
                    several.Count > 0 ? several : [Capability.Iala, Capability.Secom, Capability.Fetch]
                ).Select(protocol =>
                    On(scenario, protocol) with
                    {
                        Id = $"{scenario.Id}/{protocol}",
                        Name = $"{scenario.Name} ({protocol})",
                    }
                ),
            };

    private static List<Capability> Named(Scenario scenario) =>
        [.. Profiles.Keys.Where(protocol => scenario.Tags.Contains($"@{protocol}"))];

    /// <summary>The IALA guideline makes the long poll mandatory, so there it is no capability.</summary>
    private static Scenario On(Scenario scenario, Capability protocol) =>
        scenario with
        {
            Tags =
            [
                .. scenario.Tags.Where(tag =>
                    !Profiles.ContainsKey(Capability.Parse(tag[1..]))
                    && tag != KnownTags.Provisional
                    && (protocol, tag) != (Capability.Iala, KnownTags.Needs(Capability.Subscription))
                ),
                $"@{protocol}",
                KnownTags.Needs(protocol),
                KnownTags.Profile(Profiles[protocol]),
                KnownTags.Provisional,
            ],
        };
}
