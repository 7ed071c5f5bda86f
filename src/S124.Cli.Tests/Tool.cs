using S124.Cli.Commands;

namespace S124.Cli.Tests;

/// <summary>The built <c>s124</c>, run as a user runs it.</summary>
internal static class Tool
{
    public static string Dll { get; } = typeof(ICliCommand).Assembly.Location;

    /// <summary>The copy in the tool's own output folder. A coverage run leaves it alone, so it writes no file of hits as it exits.</summary>
    public static string OwnBuild { get; } =
        Path.GetFullPath(
            $"../../S124.Cli/{new DirectoryInfo(AppContext.BaseDirectory).Name}/S124.Cli.dll",
            AppContext.BaseDirectory
        );

    public static Ran Run(params IEnumerable<string> arguments) => Ran.Of("dotnet", [Dll, .. arguments]);
}
