using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Running;

/// <summary>Finds the files that a step names by a path.</summary>
internal static class ScenarioFiles
{
    private const int Mebibyte = 1 << 20;

    /// <summary>
    /// Files are sent as base64, which is a third larger, and the request has to stay within its limit.
    /// </summary>
    private const long MostBytesInStep = WireFormat.MaxRequestBytes / 2;

    /// <summary>The file at a path, or all files below a folder, with paths relative to that folder.</summary>
    /// <remarks>
    /// A user's path is looked for beside the feature file, then in the working folder, then in the suite's own
    /// <c>testdata/</c>.
    /// </remarks>
    /// <exception cref="ScenarioException">There is no file, or the files are too large.</exception>
    public static IReadOnlyList<FileContent> Read(Scenario scenario, string path)
    {
        if (scenario.GeneratedByPath?[path].FirstOrDefault() is { } generated)
        {
            return [generated with { Path = Path.GetFileName(path) }];
        }

        var files = FindOnDisk(scenario, path) is { } found ? FromDisk(path, found) : FromSuite(path);
        if (files.Count == 0)
        {
            throw new ScenarioException(
                $"There is no file at '{path}', beside the feature file or in the working folder."
            );
        }

        return files;
    }

    private static string? FindOnDisk(Scenario scenario, string path)
    {
        if (scenario.BuiltIn)
        {
            return null;
        }

        var besideFeature = Path.Combine(Path.GetDirectoryName(scenario.File) ?? "", path);
        return Array.Find([besideFeature, path], Path.Exists);
    }

    private static List<FileContent> FromDisk(string pathInStep, string found)
    {
        var isFile = File.Exists(found);
        string[] files = isFile ? [found] : Directory.GetFiles(found, "*", SearchOption.AllDirectories);
        if (files.Sum(file => new FileInfo(file).Length) > MostBytesInStep)
        {
            throw new ScenarioException(
                $"{pathInStep}: the files of one step may have up to {MostBytesInStep / Mebibyte} MiB."
            );
        }

        return
        [
            .. files
                .Select(file => new FileContent(NameOf(file), File.ReadAllBytes(file)))
                .OrderBy(file => file.Path, StringComparer.Ordinal),
        ];

        string NameOf(string file) =>
            isFile ? Path.GetFileName(file) : Path.GetRelativePath(found, file).Replace('\\', '/');
    }

    private static List<FileContent> FromSuite(string path)
    {
        if (SuiteFiles.Exists(path))
        {
            return [new FileContent(Path.GetFileName(path), SuiteFiles.Read(path))];
        }

        var folder = path.TrimEnd('/');
        return
        [
            .. SuiteFiles
                .Under(folder)
                .Select(file => new FileContent(file[(folder.Length + 1)..], SuiteFiles.Read(file))),
        ];
    }
}
