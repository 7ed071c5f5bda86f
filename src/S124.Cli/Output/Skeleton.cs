using System.Text;

namespace S124.Cli.Output;

/// <summary>The files of a working adapter in one language, and how to build and start it.</summary>
/// <param name="Setup">The GitHub action that installs the language, and its inputs.</param>
internal sealed record Skeleton(string Language, string? Build, string Command, (string Action, string Inputs)? Setup)
{
    private const string Folder = "s124-adapter";

    // A project file is stored with this ending, so that no build tool takes it for a project of the solution.
    private const string TemplateEnding = ".in";

    // MSBuild spells a folder in a resource's name with the separator of the machine that built it.
    private static readonly Dictionary<string, string> Resources = typeof(Skeleton)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static IReadOnlyList<Skeleton> All { get; } =
    [
        new(
            "csharp",
            Build: $"dotnet build {Folder} -o {Folder}/bin/out",
            Command: $"dotnet {Folder}/bin/out/Adapter.dll",
            Setup: null
        ),
        new(
            "java",
            Build: $"javac -d {Folder}/classes -sourcepath {Folder} {Folder}/Adapter.java",
            Command: $"java -cp {Folder}/classes Adapter",
            Setup: ("setup-java@v4", "distribution: temurin, java-version: \"17\"")
        ),
        new(
            "javascript",
            Build: null,
            Command: $"node {Folder}/adapter.mjs",
            Setup: ("setup-node@v4", "node-version: \"22\"")
        ),
        new(
            "python",
            Build: null,
            Command: $"python3 {Folder}/adapter.py",
            Setup: ("setup-python@v5", "python-version: \"3.12\"")
        ),
    ];

    /// <summary>The text of each file, by its path from the root of the user's repository.</summary>
    public IEnumerable<(string Path, string Text)> Files()
    {
        var prefix = $"Skeletons/{Language}/";
        var own = Resources.Keys.Where(name => name.StartsWith(prefix, StringComparison.Ordinal));
        foreach (var resource in own.Order(StringComparer.Ordinal))
        {
            var name = resource[prefix.Length..];
            var fileName = Path.GetExtension(name) == TemplateEnding ? name[..^TemplateEnding.Length] : name;
            yield return ($"{Folder}/{fileName}", TextOf(resource));
        }

        yield return (".github/workflows/s124.yml", Workflow());
    }

    public override string ToString() => Language;

    private static string TextOf(string resource)
    {
        using var reader = new StreamReader(typeof(Skeleton).Assembly.GetManifestResourceStream(Resources[resource])!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private string Workflow()
    {
        var steps = new StringBuilder();
        if (Setup is { } setup)
        {
            steps.Append($"      - uses: actions/{setup.Action}\n        with: {{ {setup.Inputs} }}\n");
        }

        if (Build is not null)
        {
            steps.Append($"      - run: {Build}\n");
        }

        return TextOf("Skeletons/workflow.yml").Replace("{steps}", steps.ToString()).Replace("{command}", Command);
    }
}
