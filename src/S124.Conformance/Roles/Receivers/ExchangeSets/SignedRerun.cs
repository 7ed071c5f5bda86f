using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Gml;

namespace S124.Conformance.Roles.Receivers.ExchangeSets;

/// <summary>
/// The lifecycle suite once more, with every delivery in a signed set, since a real ECDIS takes nothing else.
/// </summary>
internal static class SignedRerun
{
    /// <summary>Stands before the id of the scenario that is run again.</summary>
    public const string Prefix = "signed-";

    /// <summary>Has every delivery of a scenario wrapped.</summary>
    public const string Tag = KnownTags.Signed;

    /// <summary>
    /// The scenarios, then the signed twin of each that is of the lifecycle. One that really waits is not made to wait
    /// twice.
    /// </summary>
    public static IEnumerable<Scenario> Add(IReadOnlyList<Scenario> scenarios) =>
        scenarios.Concat(
            scenarios
                .Where(scenario =>
                    scenario.Profiles.Contains("lifecycle")
                    && !scenario.Tags.Contains(KnownTags.Slow)
                    && !scenario.Tags.Contains(KnownTags.NoTwin)
                    && EditionSuite.Applies(scenario, Edition.Final)
                )
                .Select(Twin)
        );

    /// <summary>The id that the signed twin of a scenario has, if there is one.</summary>
    public static string TwinId(Scenario plain) => Prefix + plain.Id;

    private static Scenario Twin(Scenario plain) =>
        plain with
        {
            Id = TwinId(plain),
            Feature = $"{plain.Feature}, in signed sets",
            Tags =
            [
                .. plain
                    .Tags.Where(tag => !tag.StartsWith(KnownTags.ProfilePrefix, StringComparison.Ordinal))
                    .Select(tag => tag.Replace(KnownTags.IdPrefix, KnownTags.Id(Prefix), StringComparison.Ordinal)),
                Tag,
                KnownTags.Profile("ecdis"),
                KnownTags.Needs(Capability.ExchangeSet),
                KnownTags.Requirement(Clause.Ps9_5),
            ],
        };
}
