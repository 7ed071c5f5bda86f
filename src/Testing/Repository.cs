namespace S124.Testing;

/// <summary>Finds the checkout, and the material that lies beside it.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    private static bool Regenerates => Environment.GetEnvironmentVariable("S124_REGENERATE") == "1";

    /// <summary>The full path of a file or folder of the checkout.</summary>
    public static string Path(string relative) => System.IO.Path.GetFullPath(relative, Root);

    /// <summary>The full path of something in <c>../shared</c>. It is a <see cref="Prerequisite"/>.</summary>
    public static string Shared(string relative)
    {
        var path = Path($"../shared/{relative}");
        Prerequisite.Require(System.IO.Path.Exists(path), $"../shared/{relative}, which is not part of the repository");
        return path;
    }

    /// <summary>Holds a generated file to its source. With <c>S124_REGENERATE=1</c> it rewrites the file.</summary>
    public static void AssertGenerated(string relative, string content)
    {
        var path = Path(relative);
        if (Regenerates)
        {
            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(path)!);
            File.WriteAllText(path, content);
        }

        Assert.That(
            File.ReadAllText(path),
            Is.EqualTo(content),
            $"{relative} is stale: run this test with S124_REGENERATE=1."
        );
    }

    /// <summary>
    /// The lines of a file that only ever grows. With <c>S124_REGENERATE=1</c> it gains today's lines, and loses none.
    /// </summary>
    public static IReadOnlyList<string> GrowingList(string relative, IEnumerable<string> today)
    {
        var path = Path(relative);
        if (Regenerates)
        {
            var lines = File.ReadAllLines(path).Union(today).Order(StringComparer.Ordinal);
            File.WriteAllText(path, string.Concat(lines.Select(line => $"{line}\n")));
        }

        var recorded = File.ReadAllLines(path);
        Assert.That(recorded, Is.Not.Empty, relative);
        return recorded;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(System.IO.Path.Combine(folder.FullName, "S124Conformance.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run only inside the checkout.");
        }

        return folder.FullName;
    }
}
