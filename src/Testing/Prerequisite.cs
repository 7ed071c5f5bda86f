using System.Collections.Concurrent;

namespace S124.Testing;

/// <summary>What a test needs beyond the .NET SDK. Without it the test is skipped, or fails in CI.</summary>
internal static class Prerequisite
{
    private static readonly ConcurrentDictionary<string, string?> PythonByImports = [];

    public static void Require(bool present, string what)
    {
        if (present)
        {
            return;
        }

        if (Environment.GetEnvironmentVariable("CI") == "true")
        {
            Assert.Fail($"CI must provide {what}.");
        }

        // At its usual verbosity dotnet test names a skipped test but not the reason, and it does show this stream.
        TestContext.Error.WriteLine($"Skipping {TestContext.CurrentContext.Test.Name}: it needs {what}.");
        Assert.Ignore($"Skipped: needs {what}.");
    }

    /// <summary>The full path of the first of these programs that is on the PATH.</summary>
    public static string Program(params string[] names)
    {
        var found = names.SelectMany(OnPath).FirstOrDefault();
        Require(found is not null, $"{string.Join(" or ", names)} on the PATH");
        return found!;
    }

    /// <summary>The full path of a Python 3 that can import these modules.</summary>
    public static string Python(params string[] modules)
    {
        var imports = string.Join("; ", modules.Prepend("tomllib").Select(module => $"import {module}"));
        var found = PythonByImports.GetOrAdd(imports, FindPython);
        var withModules = string.Concat(modules.Select(module => $", with {module}"));
        Require(found is not null, $"Python 3.11 or later{withModules}");
        return found!;
    }

    private static string? FindPython(string imports) =>
        OnPath("python3")
            .Concat(OnPath("python"))
            .FirstOrDefault(python => Ran.Of(python, "-c", imports).ExitCode == 0);

    private static IEnumerable<string> OnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .Where(File.Exists);
}
