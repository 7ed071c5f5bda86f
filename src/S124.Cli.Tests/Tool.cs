namespace S124.Cli.Tests;

/// <summary>The built <c>s124</c>, run as a user runs it.</summary>
internal static class Tool
{
    public static string Dll { get; } = typeof(ICliCommand).Assembly.Location;

    public static Ran Run(params IEnumerable<string> arguments) => Ran.Of("dotnet", [Dll, .. arguments]);
}
