using S124.Adapters.Clients;

namespace S124.Cli.Tests.Adapters;

[Parallelizable(ParallelScope.Children)]
internal sealed class InitTests
{
    [TestCase("csharp", "dotnet")]
    [TestCase("java", "javac")]
    [TestCase("javascript", "node")]
    [TestCase("python", "python3")]
    [Category("Slow")]
    public void A_skeleton_passes_the_doctor_by_the_commands_that_init_prints(string language, string program)
    {
        _ = language == "python" ? Prerequisite.Python() : Prerequisite.Program(program);
        using var folder = new ScratchFolder();
        var init = Tool.Run("init", language, "--out", folder.Path);
        var commands = init
            .Output.ReplaceLineEndings("\n")
            .Split('\n')
            .Where(line => line.StartsWith("  ", StringComparison.Ordinal))
            .Select(line => line.Trim())
            .ToList();
        Assert.That(commands[^2], Does.StartWith("s124 doctor"), init.ToString());
        Assert.That(
            File.ReadAllText(folder[".github/workflows/s124.yml"]),
            Does.Contain(commands[^1]["s124 ".Length..])
        );

        var shell = ProcessFamily.Shell(
            string.Join(" && ", commands[..^1]).Replace("s124 doctor", $"dotnet \"{Tool.Dll}\" doctor")
        );
        shell.WorkingDirectory = folder.Path;

        // A build server that outlived the build would hold the test's pipes open.
        shell.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        shell.Environment["UseSharedCompilation"] = "false";
        var ran = Ran.Of(shell);

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(ran.Output, Does.Contain("It answers 'list'").And.Not.Contain("warning CS"));
    }

    [Test]
    public void Nothing_is_written_when_one_file_exists()
    {
        using var folder = new ScratchFolder();
        var mine = folder.Write(".github/workflows/s124.yml", "mine");

        var ran = Tool.Run("init", "python", "--out", folder.Path);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(File.ReadAllText(mine), Is.EqualTo("mine"));
        Assert.That(ran.Error, Does.Contain("s124.yml exists"));
        Assert.That(Directory.GetFiles(folder.Path, "*", SearchOption.AllDirectories), Has.Length.EqualTo(1));
    }

    [Test]
    public void An_unknown_language_gets_the_choice() =>
        Assert.That(Tool.Run("init", "cobol").Error, Does.Contain("csharp, java, javascript, python"));
}
