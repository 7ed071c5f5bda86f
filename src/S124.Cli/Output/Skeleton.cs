using System.Text;

namespace S124.Cli.Output;

/// <summary>The files of a working adapter in one language, and how to build and start it.</summary>
/// <param name="Setup">The GitHub action that installs the language, and its inputs.</param>
internal sealed record Skeleton(string Language, string? Build, string Command, (string Action, string Inputs)? Setup)
{
    private const string UsualFolder = "s124-adapter";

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
            Build: $"dotnet build {UsualFolder} -o {UsualFolder}/bin/out",
            Command: $"dotnet {UsualFolder}/bin/out/Adapter.dll",
            Setup: null
        ),
        new(
            "java",
            Build: $"javac -d {UsualFolder}/classes -sourcepath {UsualFolder} {UsualFolder}/Adapter.java",
            Command: $"java -cp {UsualFolder}/classes Adapter",
            Setup: ("setup-java@v5", "distribution: temurin, java-version: \"17\"")
        ),
        new(
            "javascript",
            Build: null,
            Command: $"node {UsualFolder}/adapter.mjs",
            Setup: ("setup-node@v5", "node-version: \"22\"")
        ),
        new(
            "python",
            Build: null,
            Command: $"python3 {UsualFolder}/adapter.py",
            Setup: ("setup-python@v6", "python-version: \"3.12\"")
        ),
    ];

    private string Folder { get; init; } = UsualFolder;

    /// <summary>
    /// The skeleton for a repository. A C# project compiles every source below it, except in a folder whose name starts
    /// with a dot, so the skeleton would otherwise break the build of a project above it.
    /// </summary>
    public Skeleton For(string root)
    {
        if (Language != "csharp" || !IsInAProject(new DirectoryInfo(root)))
        {
            return this;
        }

        const string Hidden = $".{UsualFolder}";
        return this with
        {
            Folder = Hidden,
            Build = Build?.Replace(UsualFolder, Hidden),
            Command = Command.Replace(UsualFolder, Hidden),
        };
    }

    /// <summary>The text of each file of an embedded folder, by its path below the target folder.</summary>
    public static IEnumerable<(string Path, string Text)> Embedded(string folder, string target)
    {
        var prefix = $"Skeletons/{folder}/";
        var own = Resources.Keys.Where(name => name.StartsWith(prefix, StringComparison.Ordinal));
        foreach (var resource in own.Order(StringComparer.Ordinal))
        {
            var name = resource[prefix.Length..];
            var fileName = Path.GetExtension(name) == TemplateEnding ? name[..^TemplateEnding.Length] : name;
            yield return ($"{target}/{fileName}", TextOf(resource));
        }
    }

    /// <summary>The text of each file, by its path from the root of the user's repository.</summary>
    public IEnumerable<(string Path, string Text)> Files() =>
        Embedded(Language, Folder).Append((".github/workflows/s124.yml", Workflow()));

    public override string ToString() => Language;

    private static bool IsInAProject(DirectoryInfo? folder)
    {
        if (folder is null)
        {
            return false;
        }

        var hasProject = folder.Exists && folder.EnumerateFiles("*.csproj", new EnumerationOptions()).Any();
        return hasProject || IsInAProject(folder.Parent);
    }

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
