using System.Text.Unicode;
using S124.Conformance.Drafts;
using S124.Conformance.ExchangeSets;
using S124.Conformance.Services;
using S124.Gml;

namespace S124.Conformance.Suite;

/// <summary>Finds scenarios: the suite's own, or a user's.</summary>
internal static class Scenarios
{
    private const int MostBytes = 16 << 20;

    private static readonly Lazy<IReadOnlyList<Scenario>> Embedded = new(() => Unique(SignedRerun.Add(
        [.. SuiteFiles.Under("features").Concat(SuiteFiles.Under("scenarios")).SelectMany(path => FeatureFile.Parse(path, SuiteFiles.ReadText(path), builtIn: true))])));

    /// <summary>The suite of Edition 2.0.0.</summary>
    public static IReadOnlyList<Scenario> BuiltIn => field ??= EditionSuite.In(Edition.Final, OfEveryEdition);

    /// <summary>With those that are the 2019 draft's own.</summary>
    public static IReadOnlyList<Scenario> OfEveryEdition => Embedded.Value;

    /// <summary>The scenarios of these files, and of every <c>.feature</c> file below these folders.</summary>
    /// <exception cref="ScenarioException">A path holds none, or one is written wrongly.</exception>
    public static IReadOnlyList<Scenario> From(IEnumerable<string> paths) =>
        Unique(paths.SelectMany(FeatureFiles).DistinctBy(Path.GetFullPath).SelectMany(path => FeatureFile.Parse(path, Read(path))));

    private static string Read(string path)
    {
        if (new FileInfo(path).Length > MostBytes)
        {
            throw new ScenarioException($"{path}: a feature file may have up to {MostBytes >> 20} MiB.");
        }

        // A letter that was lost here would go on into the datasets.
        var text = File.ReadAllText(path);
        return text.IndexOf('\uFFFD', StringComparison.Ordinal) is >= 0 and var place && !Utf8.IsValid(File.ReadAllBytes(path))
            ? throw new ScenarioException($"{path}:{text.AsSpan(0, place).Count('\n') + 1}: this is not UTF-8. Save the file as UTF-8.")
            : text;
    }

    private static IEnumerable<string> FeatureFiles(string path)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        var options = new EnumerationOptions { RecurseSubdirectories = true, MatchCasing = MatchCasing.CaseInsensitive };
        var found = Directory.Exists(path) ? Directory.GetFiles(path, "*.feature", options) : throw new ScenarioException($"{path}: there is no such file or folder.");
        return found.Length > 0 ? found.Order(StringComparer.Ordinal) : throw new ScenarioException($"{path}: this folder holds no .feature file.");
    }

    private static List<Scenario> Unique(IEnumerable<Scenario> scenarios)
    {
        var byId = new Dictionary<string, Scenario>();
        var roles = Scenario.Roles.ToList();
        List<Scenario> ordered = [.. scenarios.SelectMany(Protocols.Cases).OrderBy(scenario => roles.IndexOf(scenario.Role))];
        foreach (var scenario in ordered.Where(scenario => !byId.TryAdd(scenario.Id, scenario)))
        {
            var first = byId[scenario.Id];
            throw new ScenarioException(
                $"{scenario.File}:{scenario.Line}: the id '{scenario.Id}' is already used at {first.File}:{first.Line}. "
                + "Give each scenario its own @id: tag, and each row of an outline its own key.");
        }

        return ordered;
    }
}
