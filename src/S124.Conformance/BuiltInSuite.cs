using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Receivers.ExchangeSets;
using S124.Conformance.Roles.Services;
using S124.Gml;
using S124.Results;

namespace S124.Conformance;

/// <summary>Finds scenarios: the suite's own, or a user's.</summary>
internal static class BuiltInSuite
{
    private static readonly Lazy<IReadOnlyList<Scenario>> Embedded = new(() =>
        Unique(
            SignedRerun.Add([
                .. SuiteFiles
                    .Under("features")
                    .Concat(SuiteFiles.Under("scenarios"))
                    .SelectMany(path => FeatureFile.Parse(path, SuiteFiles.ReadText(path), builtIn: true)),
            ])
        )
    );

    /// <summary>The suite of Edition 2.0.0.</summary>
    public static IReadOnlyList<Scenario> BuiltIn => field ??= EditionSuite.In(Edition.Final, OfEveryEdition);

    /// <summary>With those that are the 2019 draft's own.</summary>
    public static IReadOnlyList<Scenario> OfEveryEdition => Embedded.Value;

    /// <summary>The scenarios of these files, and of every <c>.feature</c> file below these folders.</summary>
    /// <exception cref="ScenarioException">A path holds none, or one is written wrongly.</exception>
    /// <exception cref="InvalidDataException">A file is too large, or is not UTF-8.</exception>
    public static IReadOnlyList<Scenario> From(IEnumerable<string> paths) =>
        Unique(
            paths
                .SelectMany(FeatureFiles)
                .DistinctBy(Path.GetFullPath)
                .SelectMany(path => FeatureFile.Parse(path, UserFile.Text(UserFile.Within(path, 16, "a feature file"))))
        );

    private static IEnumerable<string> FeatureFiles(string path)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
        };
        var found = Directory.Exists(path)
            ? Directory.GetFiles(path, "*.feature", options)
            : throw new ScenarioException($"{path}: there is no such file or folder.");
        return found.Length > 0
            ? found.Order(StringComparer.Ordinal)
            : throw new ScenarioException($"{path}: this folder holds no .feature file.");
    }

    private static List<Scenario> Unique(IEnumerable<Scenario> scenarios)
    {
        var byId = new Dictionary<string, Scenario>();
        var roles = Role.All.ToList();
        List<Scenario> ordered =
        [
            .. scenarios.SelectMany(ProtocolCases.Cases).OrderBy(scenario => roles.IndexOf(scenario.Role)),
        ];
        foreach (var scenario in ordered.Where(scenario => !byId.TryAdd(scenario.Id, scenario)))
        {
            var first = byId[scenario.Id];
            throw new ScenarioException(
                $"{scenario.File}:{scenario.Line}: the id '{scenario.Id}' is already used at {first.File}:{first.Line}. "
                    + "Give each scenario its own @id: tag, and each row of an outline its own key."
            );
        }

        return ordered;
    }
}
