using S124.Adapters;
using S124.Conformance.Core;
using S124.Gml;

namespace S124.Conformance.Gherkin;

/// <summary>
/// Which scenarios apply in an edition, and how they read there. A scenario is written once; a tag <c>@edition:NAME</c>
/// confines it.
/// </summary>
internal static class EditionSuite
{
    /// <summary>
    /// The draft's exchange sets are of S-100 4.0.0, which the suite does not write, and it asks nothing of an ECDIS
    /// that is not lifecycle.
    /// </summary>
    private static readonly string[] DraftProfiles = ["lifecycle", "geometry", "validator"];

    public static List<Scenario> In(Edition edition, IEnumerable<Scenario> scenarios) =>
        [
            .. scenarios
                .Where(scenario => Applies(scenario, edition))
                .Select(scenario => edition == Edition.Draft ? AsDraft(scenario) : scenario),
        ];

    /// <summary>
    /// IHO's test dialect is a spelling of 2.0.0. The validator's cases are files, so each is of one edition.
    /// </summary>
    /// <exception cref="ScenarioException">A tag names no edition that the suite judges by.</exception>
    public static bool Applies(Scenario scenario, Edition edition)
    {
        var named = scenario.Values(KnownTags.EditionPrefix).ToList();
        if (named.Find(name => Editions.Named(name) is not (Edition.Final or Edition.Draft)) is { } unknown)
        {
            throw new ScenarioException(
                $"{scenario.File}:{scenario.Line}: @edition:{unknown} "
                    + $"is neither @edition:{Edition.Final.Name} nor @edition:{Edition.Draft.Name}."
            );
        }

        var isDraft = edition == Edition.Draft;
        if (named.Count > 0)
        {
            return named.Contains(isDraft ? Edition.Draft.Name : Edition.Final.Name);
        }

        return !isDraft || CarriesOverToDraft(scenario);
    }

    private static bool CarriesOverToDraft(Scenario scenario) =>
        scenario.Profiles.Any(profile => profile is "lifecycle" or "geometry")
        && !scenario.Needs.Contains(Capability.ExchangeSet);

    /// <summary>The scenario with the draft's clauses and profiles. Every verdict by a draft is provisional.</summary>
    private static Scenario AsDraft(Scenario scenario)
    {
        var otherTags = scenario
            .Tags.Where(tag => !tag.StartsWith(KnownTags.ProfilePrefix, StringComparison.Ordinal))
            .Select(Cite)
            .OfType<string>();
        var profileTags = scenario
            .Profiles.Intersect(DraftProfiles)
            .DefaultIfEmpty(scenario.Profiles[0])
            .Select(KnownTags.Profile);
        return scenario with { Tags = [.. otherTags.Concat(profileTags).Append(KnownTags.Provisional).Distinct()] };
    }

    /// <summary>A clause of the PS or its encoding guide that the draft lacks is dropped.</summary>
    private static string? Cite(string tag)
    {
        if (!tag.StartsWith(KnownTags.RequirementPrefix, StringComparison.Ordinal))
        {
            return tag;
        }

        var clause = Clause.Parse(tag[KnownTags.RequirementPrefix.Length..]);
        if (!clause.IsOfPsOrEncodingGuide)
        {
            return tag;
        }

        return Draft2019Clauses.Of(clause) is { } own ? KnownTags.Requirement(own) : null;
    }
}
