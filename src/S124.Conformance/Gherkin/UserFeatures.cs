using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Gherkin;

/// <summary>Reads a user's feature files from disk.</summary>
internal static class UserFeatures
{
    /// <summary>The scenarios of these files, and of every <c>.feature</c> file below these folders.</summary>
    public static IEnumerable<Scenario> Read(IEnumerable<string> paths) =>
        paths
            .SelectMany(FeatureFiles)
            .DistinctBy(Path.GetFullPath)
            .SelectMany(path => FeatureFile.Parse(path, UserFile.Text(UserFile.Within(path, 16, "a feature file"))));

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
}
