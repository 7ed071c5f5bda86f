using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Roles.Receivers.Fetching;

/// <summary>The voyages once more, for a ship that fetches its warnings by SECOM.</summary>
internal static class SecomRerun
{
    public const string Prefix = "fetched-";
    private const string LeftToJudge = "the list is as the standard requires";

    /// <summary>The voyages, and then the twin of each.</summary>
    public static IEnumerable<Scenario> Add(IReadOnlyList<Scenario> voyages) => voyages.Concat(voyages.Select(Twin));

    private static Scenario Twin(Scenario plain) =>
        plain with
        {
            Id = Prefix + plain.Id,
            Feature = $"{plain.Feature}, fetched by SECOM",
            Tags =
            [
                .. plain
                    .Tags.Where(tag => tag != KnownTags.Voyage)
                    .Where(tag => !tag.StartsWith(KnownTags.ProfilePrefix, StringComparison.Ordinal))
                    .Select(tag => tag.Replace(KnownTags.IdPrefix, KnownTags.Id(Prefix), StringComparison.Ordinal)),
                KnownTags.Profile(Capability.SecomClient.Name),
                KnownTags.Needs(Capability.SecomClient),
                KnownTags.Provisional,
                KnownTags.Requirement(Clause.SecomGet),
            ],
            Steps = [.. WithoutStatements(plain.Steps)],
        };

    /// <summary>
    /// A voyage states what a ship knows that has missed messages. A fetch brings all that is in force, so the judge
    /// says what the list has to hold at each of those places.
    /// </summary>
    private static IEnumerable<Step> WithoutStatements(IReadOnlyList<Step> steps)
    {
        var isStatement = false;
        foreach (var step in steps)
        {
            var keyword = step.Keyword.Trim();
            isStatement = keyword == "Then" || (isStatement && keyword is "And" or "But");
            if (keyword == "Then")
            {
                yield return new Step(step.Keyword, LeftToJudge, step.Line);
            }
            else if (!isStatement)
            {
                yield return step;
            }
        }
    }
}
