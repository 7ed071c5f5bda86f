using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using S124.Conformance.Core.Tables;

namespace S124.Conformance.Core;

/// <summary>
/// The features, test data and tables that travel inside this assembly, by their paths in the repository.
/// </summary>
internal static class SuiteFiles
{
    private static readonly Assembly Assembly = typeof(SuiteFiles).Assembly;

    // A build on Windows names resources with backslashes.
    private static readonly SortedDictionary<string, string> Resources = new(
        Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/')),
        StringComparer.Ordinal
    );

    private static readonly Lazy<string> Hash = new(HashAll);

    public static string Version { get; } =
        Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>The paths of all files below a folder, in order.</summary>
    public static IEnumerable<string> Under(string folder) =>
        Resources.Keys.Where(path => path.StartsWith($"{folder}/", StringComparison.Ordinal));

    public static bool Exists(string path) => Resources.ContainsKey(path);

    public static byte[] Read(string path)
    {
        using var stream = Assembly.GetManifestResourceStream(Resources.GetValueOrDefault(path, path))
            ?? throw new ScenarioException($"The suite has no file {path}.");
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static string ReadText(string path) => Encoding.UTF8.GetString(Read(path)).ReplaceLineEndings("\n");

    /// <summary>The rows of a tab-separated table below its header, to be read by column name.</summary>
    public static IEnumerable<SpreadsheetRow> ReadTable(string path)
    {
        var lines = ReadText(path).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var header = lines[0].Split('\t');
        return lines.Skip(1).Select((line, index) => new SpreadsheetRow(header, line.Split('\t'), Line: index + 2));
    }

    /// <summary>
    /// A SHA-256 over every file and its path. Line endings count only in test data, which git leaves alone.
    /// </summary>
    public static string Digest() => Hash.Value;

    private static string HashAll()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var path in Resources.Keys)
        {
            var content = path.StartsWith("testdata/", StringComparison.Ordinal)
                ? Read(path)
                : Encoding.UTF8.GetBytes(ReadText(path));
            hash.AppendData(Encoding.UTF8.GetBytes($"{path}\n{content.Length}\n"));
            hash.AppendData(content);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
