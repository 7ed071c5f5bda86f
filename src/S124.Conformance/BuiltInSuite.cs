using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.ExchangeSets;
using S124.Conformance.Roles.Receivers.Fetching;
using S124.Conformance.Roles.Services;
using S124.Gml;

namespace S124.Conformance;

/// <summary>Finds scenarios: the suite's own, or a user's.</summary>
internal static class BuiltInSuite
{
    private static readonly Lazy<IReadOnlyList<Scenario>> Embedded = new(() =>
        Unique(SignedRerun.Add([.. Read("features"), .. SecomRerun.Add(Read("scenarios"))]))
    );

    /// <summary>The suite of Edition 2.0.0.</summary>
    public static IReadOnlyList<Scenario> BuiltIn => field ??= EditionSuite.In(Edition.Final, OfEveryEdition);

    /// <summary>The suite of Edition 2.0.0, and the scenarios that apply only in the 2019 draft.</summary>
    public static IReadOnlyList<Scenario> OfEveryEdition => Embedded.Value;

    /// <summary>The scenarios of these files, and of every <c>.feature</c> file below these folders.</summary>
    /// <exception cref="ScenarioException">A path holds none, or one is written wrongly.</exception>
    /// <exception cref="InvalidDataException">A file is too large, or is not UTF-8.</exception>
    public static IReadOnlyList<Scenario> From(IEnumerable<string> paths) => Unique(UserFeatures.Read(paths));

    /// <summary>The scenarios of every edition that a filter takes.</summary>
    public static IReadOnlyList<Scenario> Matching(ScenarioFilter filter)
    {
        var hasTags = filter.Tags is null ? _ => true : TagExpression.Parse(filter.Tags);
        var source = filter.Features.Count > 0 ? From(filter.Features) : Changed(filter.Change);
        return
        [
            .. source.Where(scenario => filter.Roles.Count == 0 || filter.Roles.Contains(scenario.Role)).Where(hasTags),
        ];
    }

    /// <summary>The scenarios of every edition, as a proposal leaves them.</summary>
    public static IReadOnlyList<Scenario> Changed(SuiteChange change) =>
        change == SuiteChange.None ? OfEveryEdition : InOrderOfRoles(change.AppliedTo(OfEveryEdition));

    private static List<Scenario> InOrderOfRoles(IEnumerable<Scenario> scenarios)
    {
        var roles = Role.All.ToList();
        return [.. scenarios.OrderBy(scenario => roles.IndexOf(scenario.Role))];
    }

    private static List<Scenario> Read(string folder) =>
        [
            .. SuiteFiles
                .Under(folder)
                .SelectMany(path => FeatureFile.Parse(path, SuiteFiles.ReadText(path), builtIn: true)),
        ];

    private static List<Scenario> Unique(IEnumerable<Scenario> scenarios)
    {
        var byId = new Dictionary<string, Scenario>();
        var ordered = InOrderOfRoles(scenarios.SelectMany(ProtocolCases.Cases));
        foreach (var scenario in ordered)
        {
            if (!byId.TryAdd(scenario.Id, scenario))
            {
                var first = byId[scenario.Id];
                throw new ScenarioException(
                    $"{scenario.File}:{scenario.Line}: the id '{scenario.Id}' is already used at "
                        + $"{first.File}:{first.Line}. "
                        + "Give each scenario its own @id: tag, and each row of an outline its own key."
                );
            }
        }

        return ordered;
    }
}
