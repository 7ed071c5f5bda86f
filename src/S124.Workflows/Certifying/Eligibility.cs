using S124.Conformance;
using S124.Conformance.Core;
using S124.Conformance.Core.Requirements;
using S124.Gml;
using S124.Results;
using S124.Results.Requirements;

namespace S124.Workflows.Certifying;

/// <summary>
/// Whether a run bears out a declaration of conformance. It is held to this release's own suite, and the verdicts that
/// it states are worked out again.
/// </summary>
internal static class Eligibility
{
    private const int MostNamed = 5;

    /// <summary>The profiles that can be declared at all.</summary>
    public static IReadOnlyList<string> Profiles =>
        field ??= [
            .. BuiltInSuite
                .BuiltIn.Where(scenario => !scenario.Provisional)
                .SelectMany(scenario => scenario.Profiles)
                .Distinct(),
        ];

    public static bool IsOfThisSuite(RunResults results) =>
        results.Suite == new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest());

    /// <summary>Why no release could declare anything from this run, or null.</summary>
    public static string? ObjectionInAnyRelease(RunResults results) =>
        results.Run switch
        {
            { Fuzzed: not null } => "These are the results of a fuzz campaign, not of the suite.",
            _ when results.Edition == Edition.Draft.Name =>
                "The run was judged by the 2019 draft, whose verdicts are provisional.",
            { Shard: { } shard } => $"This is only shard {shard}. Join the shards with 's124 merge'.",
            { Complete: false } => $"The run is incomplete. {results.Run.Stopped}".TrimEnd(),
            { Proposal: { } proposal } =>
                $"The run was judged by the proposal \"{proposal.Title}\", and not by the standard. Run it without --proposal.",
            { Filter: { } filter } => $"The run was filtered by {filter}. Run the whole suite.",
            { Decisions.Count: > 0 } =>
                "The run took open questions for settled, so its verdicts are not the standard's. Run it without --decide.",
            _ => null,
        };

    /// <summary>Why nothing can be declared from this run, or null.</summary>
    public static string? Objection(RunResults results) =>
        ObjectionInAnyRelease(results) switch
        {
            { } objection => objection,
            _ when !IsOfThisSuite(results) =>
                $"The run was made with another suite ({results.Suite.Version}, digest {results.Suite.Digest}) than this one ({SuiteFiles.Version}, digest {SuiteFiles.Digest()}). "
                    + "Use that release, or run again.",
            _ when !(results.Requirements ?? [])
                    .Select(Substance)
                    .SequenceEqual(
                        RequirementCatalogue.For(results.Implementation, RequirementCatalogue.BuiltIn).Select(Substance)
                    ) => "Its list of requirements is not the suite's.",
            _ => null,
        };

    /// <summary>Why this profile cannot be declared, or null.</summary>
    public static string? Objection(RunResults results, string profile)
    {
        if (!Profiles.Contains(profile))
        {
            return $"'{profile}' rests on a draft or an optional function, or is no profile at all. These can be declared: {string.Join(", ", Profiles)}.";
        }

        var wanted = BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains(profile)).ToList();
        if (!wanted.Exists(scenario => results.Implementation.Roles.Contains(scenario.Role.Name)))
        {
            return $"'{profile}' was not tested, since the adapter does not declare the role '{wanted[0].Role}'.";
        }

        var ran = results.Scenarios.Where(result => result.Profiles.Contains(profile)).ToList();
        var sound = ran.Where(result => !result.Assertions.Any(assertion => assertion.Outcome > result.Outcome))
            .Select(result => (result.Id, result.Digest))
            .ToHashSet();
        if (wanted.FindAll(scenario => !sound.Contains((scenario.Id, scenario.Digest))) is [_, ..] absent)
        {
            return $"'{profile}' lacks a sound result for: {Some(absent.Select(scenario => scenario.Id))}.";
        }

        var verdict = ProfileVerdict.Of(ran, [], results.Requirements).Single(verdict => verdict.Profile == profile);
        (string Gap, IEnumerable<string>? Ids)[] gaps =
        [
            ("these did not pass", ran.Where(result => result.Outcome >= Outcome.Failed).Select(result => result.Id)),
            ("these manual items are answered no", verdict.Unmet),
            ("a \"must\" was skipped in", verdict.Skipped),
            ("these manual items need an answer, by 's124 run --answers'", verdict.Unanswered),
        ];
        var found = gaps.Where(gap => gap.Ids?.Any() == true).Select(gap => $"{gap.Gap}: {Some(gap.Ids!)}");
        var state = verdict.Verdict == Verdict.Fails ? "fails" : "is partial";
        return verdict.Verdict == Verdict.Conforms ? null : $"'{profile}' {state}: {string.Join("; ", found)}.";
    }

    private static (string, string, Level, string, string, string?, string) Substance(RequirementEntry entry) =>
        (entry.Id, entry.Clause, entry.Level, entry.Role, entry.Summary, entry.Manual, Scope(entry));

    private static string Scope(RequirementEntry entry) =>
        $"{string.Join(' ', entry.Attests ?? [])} in {string.Join(' ', entry.Profiles ?? [])}";

    private static string Some(IEnumerable<string> ids)
    {
        var named = string.Join(", ", ids.Take(MostNamed));
        var more = ids.Count() - MostNamed;
        return more > 0 ? $"{named} and {more} more" : named;
    }
}
