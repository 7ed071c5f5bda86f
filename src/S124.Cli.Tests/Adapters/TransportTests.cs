using System.Diagnostics;
using S124.Results;

namespace S124.Cli.Tests.Adapters;

/// <summary>The receiver suite, run by the tool against adapters of each kind.</summary>
internal sealed class TransportTests
{
    private static readonly string CSharpExample = typeof(ExampleReceiver.Adapter).Assembly.Location;

    private static string PythonExample =>
        $"\"{Prerequisite.Python()}\" \"{Repository.Path("examples/python-receiver/adapter.py")}\"";

    [Test]
    public void The_reference_gets_the_same_outcomes_through_library_stdio_and_HTTP()
    {
        var direct = Outcomes(Passing());
        Assert.That(direct, Has.Count.AtLeast(120));
        Assert.That(Outcomes(Passing("--library", "S124.Reference.dll")), Is.EqualTo(direct));
        Assert.That(Outcomes(Passing("--stdio", $"dotnet \"{Tool.Dll}\" adapter --stdio")), Is.EqualTo(direct));

        using var host = Process.Start(
            new ProcessStartInfo("dotnet", [Tool.Dll, "adapter", "--http", "http://127.0.0.1:0/"])
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            Assert.That(
                Outcomes(Passing("--http", host.StandardOutput.ReadLine()!.Split(' ')[^1])),
                Is.EqualTo(direct)
            );
        }
        finally
        {
            host.Kill();
        }
    }

    [Test]
    public void A_served_fault_names_itself_and_keeps_its_roles()
    {
        using var host = Process.Start(
            new ProcessStartInfo(
                "dotnet",
                [Tool.Dll, "adapter", "--http", "http://127.0.0.1:0/", "--fault", "ignores-year"]
            )
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            var results = Run(
                "--http",
                host.StandardOutput.ReadLine()!.Split(' ')[^1],
                "--tags",
                "@id:new-dataset/local"
            ).Results;

            Assert.That(results.Implementation.Name, Is.EqualTo("S124Conformance reference (fault: ignores-year)"));
            Assert.That(results.Implementation.Capabilities, Does.Contain("sessions"));
            Assert.That(results.Scenarios.Single().Outcome, Is.EqualTo(Outcome.Passed));
        }
        finally
        {
            host.Kill();
        }
    }

    [Test]
    public void The_Python_example_conforms() => Passing("--stdio", PythonExample, "--require", "lifecycle");

    [Test]
    public void The_CSharp_example_conforms_as_a_library_and_as_a_program() =>
        Assert.That(
            Outcomes(Passing("--stdio", $"dotnet \"{CSharpExample}\"", "--require", "lifecycle")),
            Is.EqualTo(Outcomes(Passing("--library", CSharpExample, "--require", "lifecycle")))
        );

    [TestCase("os._exit(3)", "exit code 3")]
    [TestCase("time.sleep(600)", "did not answer 'list'")]
    [TestCase("print('rubbish', flush=True)", "not a JSON object: rubbish")]
    [TestCase("while True: print('x' * 65536, end='')", "longer than the limit")]
    public void An_adapter_that_misbehaves_once_costs_one_scenario(string misbehaviour, string reason)
    {
        using var folder = new ScratchFolder();
        var (ran, results) = Run(
            "--stdio",
            Misbehaving(folder, misbehaviour, once: true),
            "--timeout",
            "3",
            "--features",
            "features/receiver/5-no-message-on-hand.feature"
        );

        var spoilt = results.Scenarios.Where(scenario => scenario.Outcome >= Outcome.Failed).ToList();
        Assert.That(spoilt.Select(scenario => scenario.Outcome), Is.EqualTo(new[] { Outcome.Error }), ran.ToString());
        Assert.That(spoilt[0].Reason, Does.Contain(reason));
        Assert.That(spoilt[0].Log, Does.Contain("last words"));
        Assert.That((ran.ExitCode, results.Run.Complete), Is.EqualTo((1, true)));
    }

    [Test]
    public void Several_errors_in_a_row_end_the_run_with_one_message()
    {
        using var folder = new ScratchFolder();
        var (ran, results) = Run("--stdio", Misbehaving(folder, "os._exit(3)", once: false));

        Assert.That((ran.ExitCode, results.Run.Complete), Is.EqualTo((2, false)), ran.ToString());
        Assert.That(
            results.Scenarios.Count(scenario => scenario.Outcome == Outcome.Error),
            Is.InRange(2, 10 + Environment.ProcessorCount)
        );
        Assert.That(
            (ran.Output + ran.Error).Split('\n').Count(line => line.Contains("in a row")),
            Is.EqualTo(1),
            ran.ToString()
        );
    }

    /// <summary>The command of the Python example, changed to run a statement before it answers <c>list</c>.</summary>
    private static string Misbehaving(ScratchFolder folder, string statement, bool once)
    {
        var script = folder.Write(
            "misbehaving.py",
            $$"""
            import os, sys, time
            sys.path.insert(0, 'examples/python-receiver')
            import adapter
            answer = adapter.Adapter.answer
            def is_due():
                try:
                    open(__file__ + '.done', '{{(once ? "x" : "w")}}').close()
                    return True
                except FileExistsError:
                    return False
            def misbehave(self, request):
                if request['op'] == 'list' and is_due():
                    print('last words', file=sys.stderr, flush=True)
                    {{statement}}
                return answer(self, request)
            adapter.Adapter.answer = misbehave
            adapter.main()
            """
        );
        return $"\"{Prerequisite.Python()}\" \"{script}\"";
    }

    private static (Ran Ran, RunResults Results) Run(params string[] flags)
    {
        using var folder = new ScratchFolder();
        var ran = Tool.Run(["run", "--role", "receiver", "--out", folder.Path, .. flags]);
        Assert.That(File.Exists(folder["results.json"]), ran.ToString());
        return (ran, ResultsJson.Read(folder["results.json"]));
    }

    private static RunResults Passing(params string[] flags)
    {
        // The signed reruns repeat the lifecycle, and other scenarios carry sets over each transport.
        var (ran, results) = Run([.. flags, "--tags", "not @signed"]);
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(
            results.Scenarios.Count(scenario => scenario.Outcome is Outcome.Passed or Outcome.Open),
            Is.AtLeast(120)
        );
        return results;
    }

    private static List<string> Outcomes(RunResults results) =>
        [
            .. results
                .Scenarios.Select(scenario => $"{scenario.Id} {scenario.Outcome} {scenario.Reading}")
                .Order(StringComparer.Ordinal),
        ];
}
