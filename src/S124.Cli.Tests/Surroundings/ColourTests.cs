using System.Diagnostics;
using S124.Cli.Output;

namespace S124.Cli.Tests.Surroundings;

[Parallelizable(ParallelScope.All)]
internal sealed class ColourTests
{
    [TestCase("xterm", null, true)]
    [TestCase("xterm", "", true)]
    [TestCase("xterm", "1", false)]
    [TestCase("dumb", null, false)]
    public void Colour_follows_TERM_and_NO_COLOR(string term, string? noColour, bool isAllowed)
    {
        var variables = new Dictionary<string, string?> { ["TERM"] = term, ["NO_COLOR"] = noColour };

        Assert.That(Terminal.AllowsColour(variables.GetValueOrDefault), Is.EqualTo(isAllowed));
    }

    [TestCase(true, null, true)]
    [TestCase(true, "1", false)]
    [TestCase(false, null, false)]
    [Category("Slow"), Platform(Exclude = "Win", Reason = "The terminal is a POSIX pseudo-terminal.")]
    public void The_process_looks_at_its_stdout_and_its_variables(bool onTerminal, string? noColour, bool isColoured)
    {
        const string SpawnOnTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
        using var folder = new ScratchFolder();
        var failingRun = "run --fault ignores-cancellation-date --tags @id:just-after-date/noon".Split(' ');
        string[] tool = [Tool.Dll, .. failingRun, "--out", folder.Path];
        var start = onTerminal
            ? new ProcessStartInfo(Prerequisite.Python(), ["-c", SpawnOnTerminal, "dotnet", .. tool])
            : new ProcessStartInfo("dotnet", tool);
        start.Environment["TERM"] = "xterm";
        start.Environment["NO_COLOR"] = noColour;

        var output = Ran.Of(start).Output;

        Assert.That(
            output,
            isColoured ? Does.Contain("\e[31mFAILED\e[0m") : Does.Contain("FAILED").And.Not.Match(@"\e\[[0-9;]*m")
        );
    }
}
