using System.Diagnostics;
using System.Text.Json;
using S124.Results;

namespace S124.Cli.Tests.Surroundings;

/// <summary>The adapter signals the tool that started it, so each signal comes at a known step.</summary>
[Parallelizable(ParallelScope.All), Platform(Exclude = "Win", Reason = "The signals are POSIX.")]
internal sealed class InterruptionTests
{
    private const string Four = "@id:new-dataset";

    [TestCase("SIGINT")]
    [TestCase("SIGTERM")]
    public void A_run_ends_its_adapter_and_reports_what_was_done_without_blaming_it(string signal)
    {
        using var folder = new ScratchFolder();
        var baseline = folder.Write("known.txt", "new-dataset/local\n");

        var ran = Run(
            folder,
            "run",
            "--stdio",
            Adapter(folder, signal, "reset", 3),
            "--tags",
            Four,
            "--timeout",
            "300",
            "--baseline",
            baseline,
            "--update-baseline"
        );

        Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
        Assert.That(ran.Error.Trim(), Does.EndWith("s124: The run was interrupted."));
        var results = ResultsJson.Read(folder["out/results.json"]);
        Assert.That(results.Run.Complete, Is.False);
        Assert.That(
            results.Scenarios.Select(scenario => scenario.Outcome),
            Is.EqualTo([Outcome.Passed, Outcome.Passed])
        );
        Assert.That(File.ReadAllText(folder["out/index.html"]), Does.Contain("The run was interrupted."));
        Assert.That(File.ReadAllText(baseline), Is.EqualTo("new-dataset/local\n"));
        AssertEnded(folder);
    }

    [Test]
    public void Before_hello_there_is_nothing_to_report()
    {
        using var folder = new ScratchFolder();

        var ran = Run(folder, "run", "--stdio", Adapter(folder, "SIGINT", "hello", 1), "--timeout", "300");

        Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
        Assert.That(Directory.GetFiles(folder["out"]).Length, Is.Zero);
        Assert.That(ran.Error, Does.StartWith("s124: The run was interrupted before"));
        AssertEnded(folder);
    }

    [Test]
    [Category("Slow")]
    public void A_plugfest_still_writes_its_page()
    {
        using var folder = new ScratchFolder();
        var adapter = JsonSerializer.Serialize(Adapter(folder, "SIGINT", "reset", 1));
        var file = folder.Write(
            "fest.json",
            $$"""{ "implementations": [{ "name": "One" }, { "name": "Two", "stdio": {{adapter}}, "timeout": 300 }, { "name": "Three" }] }"""
        );

        var ran = Run(folder, "plugfest", file, "--tags", Four);

        Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
        Assert.That(ran.Error.Trim(), Does.EndWith("s124: The plugfest was interrupted."));
        Assert.That(ran.Output, Does.Contain("One: No failure"));
        Assert.That(
            File.ReadAllText(folder["out/index.html"]),
            Does.Match("Two</b>.*did not run.*The plugfest was interrupted").And.Match("Three</b>.*did not run")
        );
        AssertEnded(folder);
    }

    /// <summary>
    /// The Python example. At the given request it starts a child, signals the tool and hangs. The two hold a lock for
    /// as long as either lives.
    /// </summary>
    private static string Adapter(ScratchFolder folder, string signal, string op, int count)
    {
        var script = folder.Write(
            "interrupting.py",
            $$"""
            import fcntl, os, signal, sys, time
            sys.path.insert(0, sys.argv[1])
            import adapter
            answer, seen = adapter.Adapter.answer, []
            def interrupt(self, request):
                seen.append(request['op'])
                if seen.count('{{op}}') == {{count}}:
                    lock = open(__file__ + '.lock', 'w')
                    fcntl.flock(lock, fcntl.LOCK_EX)
                    if os.fork():
                        os.kill(int(os.environ['TOOL_PID']), signal.{{signal}})
                    time.sleep(600)
                return answer(self, request)
            adapter.Adapter.answer = interrupt
            adapter.main()
            """
        );
        return $"\"{Prerequisite.Python()}\" \"{script}\" \"{Repository.Path("examples/python-receiver")}\"";
    }

    /// <summary>
    /// Starts the tool with SIGINT restored, which a test run in the background of a shell would inherit as ignored.
    /// </summary>
    private static Ran Run(ScratchFolder folder, params string[] arguments)
    {
        const string Launch = """
            import os, signal, sys
            signal.signal(signal.SIGINT, signal.SIG_DFL)
            os.environ['TOOL_PID'] = str(os.getpid())
            os.execvp('dotnet', ['dotnet', *sys.argv[1:]])
            """;
        return Ran.Of(
            new ProcessStartInfo(Prerequisite.Python(), ["-c", Launch, Tool.Dll, .. arguments, "--out", folder["out"]])
        );
    }

    private static void AssertEnded(ScratchFolder folder)
    {
        const string Wait =
            "import fcntl, signal, sys; signal.alarm(60); fcntl.flock(open(sys.argv[1]), fcntl.LOCK_EX)";
        Assert.That(
            Ran.Of(Prerequisite.Python(), "-c", Wait, folder["interrupting.py.lock"]).ExitCode,
            Is.Zero,
            "The adapter or its child is still running."
        );
    }
}
