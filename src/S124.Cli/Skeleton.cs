namespace S124.Cli;

/// <summary>The files of a working adapter in one language, and how to build and start it.</summary>
/// <param name="Setup">The GitHub action that installs the language, and its one input.</param>
internal sealed record Skeleton(string Language, string? Build, string Command, (string Action, string Input)? Setup)
{
    private const string Folder = "s124-adapter";

    public static IReadOnlyList<Skeleton> All { get; } =
    [
        new("csharp", $"dotnet build {Folder} -o {Folder}/bin/out", $"dotnet {Folder}/bin/out/Adapter.dll", null),
        new(
            "java",
            $"javac -d {Folder}/classes -sourcepath {Folder} {Folder}/Adapter.java",
            $"java -cp {Folder}/classes Adapter",
            ("setup-java@v4", "distribution: temurin, java-version: \"17\"")
        ),
        new("javascript", null, $"node {Folder}/adapter.mjs", ("setup-node@v4", "node-version: \"22\"")),
        new("python", null, $"python3 {Folder}/adapter.py", ("setup-python@v5", "python-version: \"3.12\"")),
    ];

    /// <summary>The text of each file, by its path from the root of the user's repository.</summary>
    public IEnumerable<(string Path, string Text)> Files()
    {
        var prefix = $"Skeletons/{Language}/";
        foreach (var name in BundledFile.Names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal)))
        {
            // A project file is kept with the ending .in, so that no tool takes it for one of ours.
            yield return (
                $"{Folder}/{name[prefix.Length..(name.EndsWith(".in", StringComparison.Ordinal) ? ^3 : ^0)]}",
                BundledFile.Text(name)
            );
        }

        var setup = Setup is var (action, input)
            ? $"      - uses: actions/{action}\n        with: {{ {input} }}\n"
            : "";
        var build = Build is null ? "" : $"      - run: {Build}\n";
        yield return (
            ".github/workflows/s124.yml",
            BundledFile.Text("Skeletons/workflow.yml").Replace("{steps}", setup + build).Replace("{command}", Command)
        );
    }

    public override string ToString() => Language;
}
