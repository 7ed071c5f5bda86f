using S124.Results;

namespace S124.Cli.Tests.Adapters;

/// <summary>The receiver suite, run by the tool against adapters of each kind.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class TransportTests
{
    private static readonly string CSharpExample = typeof(ExampleReceiver.Adapter).Assembly.Location;

    /// <summary>Every sixteenth scenario, which takes in signed sets, displays, filters and weather.</summary>
    private static readonly string[] Sample = ["--shard", "1/16"];

    /// <summary>The signed reruns repeat the lifecycle, and other scenarios carry sets over each transport.</summary>
    private static readonly string[] Unsigned = ["--tags", "not @signed"];

    private static string PythonExample =>
        $"\"{Prerequisite.Python()}\" \"{Repository.Path("examples/python-receiver/adapter.py")}\"";

    [Test]
    public void The_reference_gets_the_same_outcomes_through_library_stdio_and_HTTP()
    {
        using var served = new ServedAdapter();
        var direct = Outcomes(Sample);

        Assert.That(Outcomes(Sample, "--library", "S124.Reference.dll"), Is.EqualTo(direct));
        Assert.That(Outcomes(Sample, "--stdio", $"dotnet \"{Tool.Dll}\" adapter --stdio"), Is.EqualTo(direct));
        Assert.That(Outcomes(Sample, "--http", served.Url), Is.EqualTo(direct));
    }

    /// <summary>A library is hosted behind stdio, so it stands for both.</summary>
    [Test, Category("Slow")]
    public void The_reference_conforms_with_the_same_outcomes_on_several_jobs_and_over_each_wire()
    {
        using var served = new ServedAdapter();
        var direct = Outcomes(Unsigned, "--jobs", "3", "--require", "lifecycle");

        Assert.That(Outcomes(Unsigned, "--library", "S124.Reference.dll"), Is.EqualTo(direct));
        Assert.That(Outcomes(Unsigned, "--http", served.Url), Is.EqualTo(direct));
    }

    [Test]
    public void A_served_fault_names_itself_and_keeps_its_roles()
    {
        using var served = new ServedAdapter("--fault", "ignores-year");

        var (_, results) = Run("--http", served.Url, "--tags", "@id:new-dataset/local");

        Assert.That(results.Implementation.Name, Is.EqualTo("S124Conformance reference (fault: ignores-year)"));
        Assert.That(results.Implementation.Capabilities, Does.Contain("sessions"));
        Assert.That(results.Scenarios.Single().Outcome, Is.EqualTo(Outcome.Passed));
    }

    [Test, Category("Slow")]
    public void The_Python_example_conforms() => AssertConforms("--stdio", PythonExample);

    [Test, Category("Slow")]
    public void The_CSharp_example_conforms() => AssertConforms("--library", CSharpExample);

    [Test]
    public void The_CSharp_example_gets_the_same_outcomes_as_a_library_and_as_a_program() =>
        Assert.That(
            Outcomes(Sample, "--stdio", $"dotnet \"{CSharpExample}\""),
            Is.EqualTo(Outcomes(Sample, "--library", CSharpExample))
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
        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(results.Run.Complete, Is.True);
    }

    [Test]
    public void Several_errors_in_a_row_end_the_run_with_one_message()
    {
        using var folder = new ScratchFolder();
        var (ran, results) = Run("--stdio", Misbehaving(folder, "os._exit(3)", once: false));

        Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
        Assert.That(results.Run.Complete, Is.False);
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

    private static void AssertConforms(params string[] adapter)
    {
        var (ran, _) = Run([.. adapter, .. Unsigned, "--require", "lifecycle"]);

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(ran.Output, Does.Match("lifecycle +conforms"));
    }

    /// <summary>The outcome and reading of each scenario, in a run that has to pass.</summary>
    private static List<string> Outcomes(string[] selection, params string[] flags)
    {
        var (ran, results) = Run([.. flags, .. selection]);
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(results.Scenarios.Count(scenario => scenario.Outcome == Outcome.Passed), Is.AtLeast(10));

        var lines = results.Scenarios.Select(scenario => $"{scenario.Id} {scenario.Outcome} {scenario.Reading}");
        return [.. lines.Order(StringComparer.Ordinal)];
    }
}
