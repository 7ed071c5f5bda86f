using S124.Adapters;
using S124.Adapters.Clients;
using S124.Results;

namespace S124.Cli.Tests;

[Parallelizable(ParallelScope.All)]
internal sealed class ExecTests
{
    private const string Cases =
        "@id:validator-structure/S124_Dev0103 or @id:validator-structure/100_0175 or @id:validator-content/S124_Dev0136 or @id:validator-series/number-reused";

    [Test]
    public void Xmllint_catches_what_the_schema_sees_and_misses_the_rest()
    {
        Prerequisite.Program("xmllint");
        var (ran, results) = Run(
            $"xmllint --nonet --noout --schema \"{Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd")}\" {{file}}",
            "--reject-exit",
            "1,3-4"
        );

        Assert.That(ran.ExitCode, Is.EqualTo(1), ran.ToString());
        Assert.That(
            CheckTally
                .Of(results)
                .Select(tally => (tally.Check, tally.Caught, tally.Missed, tally.FalseAlarms, tally.Outcome)),
            Is.EqualTo(
                new[]
                {
                    ("100_0175", 0, 1, 0, Outcome.Failed),
                    ("S124_Dev0136", 0, 1, 0, Outcome.Warned),
                    ("S124_Dev0103", 1, 0, 0, Outcome.Passed),
                }
            )
        );
        Assert.That(results.Scenarios.Count(scenario => scenario.Outcome == Outcome.Skipped), Is.EqualTo(1));
        Assert.That(ran.Output, Does.Contain("1 caught and 2 missed"));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "The command is for a POSIX shell.")]
    public void Rejecting_everything_catches_nothing() =>
        Assert.That(
            CheckTally.Of(Run("false {file}").Results).Select(tally => (tally.Caught, tally.FalseAlarms)),
            Is.EqualTo(new[] { (0, 1), (0, 1), (0, 1) })
        );

    [TestCase("kill -SEGV $$ # {file}", "1-125")]
    [TestCase("false {file}", "3")]
    [Platform(Exclude = "Win", Reason = "The commands are for a POSIX shell.")]
    public void A_crash_is_an_error_and_no_rejection(string command, string codes) =>
        Assert.That(
            Run(command, "--reject-exit", codes)
                .Results.Scenarios.Select(scenario => scenario.Outcome)
                .Where(outcome => outcome != Outcome.Skipped)
                .Distinct()
                .Single(),
            Is.EqualTo(Outcome.Error)
        );

    [TestCase("cat {file}; false")]
    [TestCase("cat \"{file}\"; false")]
    [TestCase("cat '{file}'; false")]
    [Platform(Exclude = "Win", Reason = "The commands are for a POSIX shell.")]
    public void A_file_name_is_never_read_as_shell(string command)
    {
        var validator = new CommandValidator(command, CommandValidator.OrdinaryFailures, TimeSpan.FromSeconds(30));

        var reply = validator.Validate(
            new ValidateRequest([new FileContent("a b'\";$(echo x)`echo y`*.gml", "content"u8.ToArray())])
        );

        Assert.That(reply.Findings.Single().Message, Is.EqualTo("content"));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "The command is for a POSIX shell.")]
    public void A_command_that_hangs_is_stopped() =>
        Assert.That(
            () =>
                new CommandValidator(
                    "sleep 600 # {file}",
                    CommandValidator.OrdinaryFailures,
                    TimeSpan.FromMilliseconds(100)
                ).Validate(new ValidateRequest([new FileContent("a.gml", [])])),
            Throws.TypeOf<AdapterException>().With.Message.Contains("did not end")
        );

    [TestCase("/opt/tools/check --strict {file}", "check")]
    [TestCase("\"/opt/my tools/check\" {file}", "check")]
    public void The_validator_is_named_after_its_program(string command, string name) =>
        Assert.That(
            new CommandValidator(command, CommandValidator.OrdinaryFailures, TimeSpan.Zero)
                .Hello(new HelloRequest())
                .Name,
            Is.EqualTo(name)
        );

    [TestCase("needs {file}", "--exec", "true")]
    [TestCase("needs --exec", "--reject-exit", "1")]
    [TestCase("from 1 to 255", "--exec", "true {file}", "--reject-exit", "0")]
    [TestCase("cannot be used together", "--exec", "true {file}", "--stdio", "true")]
    public void Bad_flags_are_refused(string message, params string[] arguments) =>
        Assert.That(Tool.Run(["run", .. arguments]) is { ExitCode: 2 } ran ? ran.Error : "", Does.Contain(message));

    private static (Ran Ran, RunResults Results) Run(string command, params string[] more)
    {
        using var folder = new ScratchFolder();
        var ran = Tool.Run(["run", "--exec", command, "--tags", Cases, "--out", folder.Path, .. more]);
        Assert.That(folder["results.json"], Does.Exist, ran.ToString());
        return (ran, ResultsJson.Read(folder["results.json"]));
    }
}
