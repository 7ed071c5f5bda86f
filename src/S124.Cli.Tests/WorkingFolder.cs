using System.Diagnostics;
using System.Text.RegularExpressions;

namespace S124.Cli.Tests;

/// <summary>
/// A user's folder, with the Python example as <c>adapter.py</c>, in which lines of the docs run through a shell as
/// they are written. Its <c>s124</c> narrows each run of the built-in suite to the tags, if there are any.
/// </summary>
internal sealed partial class WorkingFolder : IDisposable
{
    private readonly string shell = Prerequisite.Program("sh");
    private readonly string python;

    public WorkingFolder(string? tags, params string[] pythonModules)
    {
        python = Prerequisite.Python(pythonModules);
        foreach (var file in Directory.GetFiles(Repository.Path("examples/python-receiver"), "*.py"))
        {
            Folder.Write(Path.GetFileName(file), File.ReadAllBytes(file));
        }

        var narrowing = tags is null ? "" : $"--tags '{tags}'";
        Folder.Write(
            "s124/run.sh",
            $"""
            #!/bin/sh
            case "$*" in
              *--features*) ;;
              run*|plugfest*) set -- "$@" {narrowing} ;;
            esac
            exec dotnet "$S124_DLL" "$@"
            """.ReplaceLineEndings("\n")
        );
        Run("chmod +x s124/run.sh && ln -s run.sh s124/s124");
    }

    public ScratchFolder Folder { get; } = new();

    /// <summary>The text of each code block of a page that is in this language.</summary>
    public static IEnumerable<string> Blocks(string page, string language) =>
        Block()
            .Matches(File.ReadAllText(Repository.Path(page)).ReplaceLineEndings("\n"))
            .Where(block => block.Groups[1].Value == language)
            .Select(block => block.Groups[2].Value);

    public Ran Run(string line)
    {
        var start = new ProcessStartInfo(shell, ["-c", line]) { WorkingDirectory = Folder.Path };
        start.Environment["PATH"] = string.Join(
            Path.PathSeparator,
            Folder["s124"],
            Path.GetDirectoryName(python),
            start.Environment["PATH"]
        );
        start.Environment["S124_DLL"] = Tool.Dll;
        return Ran.Of(start);
    }

    /// <summary>
    /// Runs each shell line of a page, and wants the exit code that its comment states, or else 0. Gives all that they
    /// printed.
    /// </summary>
    public string Follow(string page) => Follow(Blocks(page, "sh"));

    public string Follow(IEnumerable<string> blocks)
    {
        var lines = blocks.SelectMany(block => block.Split('\n', StringSplitOptions.RemoveEmptyEntries)).ToList();
        Assert.That(lines, Is.Not.Empty);
        return string.Concat(
            lines.ConvertAll(line =>
            {
                var ran = Run(line);
                Assert.That(
                    ran.ExitCode,
                    Is.EqualTo(line.Contains("# exit 1", StringComparison.Ordinal) ? 1 : 0),
                    $"{line}\n{ran}"
                );
                return ran.Output;
            })
        );
    }

    public void Dispose() => Folder.Dispose();

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
