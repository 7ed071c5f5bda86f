using System.Text;
using S124.Cli.Commands;

namespace S124.Cli.Tests;

/// <summary>Runs <c>s124</c> with the arguments that a user would give.</summary>
internal static class Tool
{
    public static string Dll { get; } = typeof(ICliCommand).Assembly.Location;

    /// <summary>
    /// The copy in the tool's own output folder. A coverage run does not instrument it, so it writes no file of hits.
    /// </summary>
    public static string OwnBuild { get; } =
        Path.GetFullPath(
            $"../../S124.Cli/{new DirectoryInfo(AppContext.BaseDirectory).Name}/S124.Cli.dll",
            AppContext.BaseDirectory
        );

    /// <summary>Calls the tool in this process. Relative paths start at the root of the checkout.</summary>
    public static Ran Run(params IEnumerable<string> arguments) => RunWithInput("", arguments);

    /// <summary>The line is split at its spaces. The arguments after it, such as paths, are taken whole.</summary>
    public static Ran RunLine(string line, params IEnumerable<string> more) => Run([.. line.Split(' '), .. more]);

    public static Ran RunWithInput(string input, params IEnumerable<string> arguments)
    {
        using var stdin = new MemoryStream(Encoding.UTF8.GetBytes(input));
        using var stdout = new MemoryStream();
        using var stderr = new MemoryStream();
        var exitCode = Application.Run([.. arguments], stdin, stdout, stderr, TimeProvider.System);
        return new Ran(exitCode, TextOf(stdout), TextOf(stderr));
    }

    /// <summary>Starts the tool as a process, for what only a process has: signals, a locale, its entry point.</summary>
    public static Ran RunAsProcess(params IEnumerable<string> arguments) => Ran.Of("dotnet", [Dll, .. arguments]);

    private static string TextOf(MemoryStream stream)
    {
        stream.Position = 0;
        return new StreamReader(stream).ReadToEnd();
    }
}
