using System.Diagnostics;

namespace S124.Cli.Tests.Surroundings;

[Parallelizable(ParallelScope.All), Platform(Exclude = "Win", Reason = "The terminal is a POSIX pseudo-terminal.")]
internal sealed class ColourTests
{
    [TestCase(true, "xterm", null, true)]
    [TestCase(true, "xterm", "", true)]
    [TestCase(true, "xterm", "1", false)]
    [TestCase(true, "dumb", null, false)]
    [TestCase(false, "xterm", null, false)]
    public void Colour_follows_the_terminal_and_NO_COLOR(bool onTerminal, string term, string? noColour, bool coloured)
    {
        using var folder = new ScratchFolder();
        string[] run =
        [
            Tool.Dll,
            "run",
            "--fault",
            "ignores-cancellation-date",
            "--tags",
            "@id:just-after-date/noon",
            "--out",
            folder.Path,
        ];
        var start = onTerminal
            ? new ProcessStartInfo(
                Prerequisite.Python(),
                ["-c", "import pty, sys; pty.spawn(sys.argv[1:])", "dotnet", .. run]
            )
            : new ProcessStartInfo("dotnet", run);
        (start.Environment["TERM"], start.Environment["NO_COLOR"]) = (term, noColour);

        var output = Ran.Of(start).Output;

        Assert.That(
            output,
            coloured ? Does.Contain("\e[31mFAILED\e[0m") : Does.Contain("FAILED").And.Not.Match(@"\e\[[0-9;]*m")
        );
    }
}
