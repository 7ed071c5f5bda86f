using System.Text;
using S124.Adapters.Clients;
using S124.Workflows.ByHand;

namespace S124.Cli.Tests.Inputs;

/// <summary>What a tester, an adapter or a command gives to a run.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class OddAnswerTests
{
    private const string Header = "kind,scenario,check,item,answer,note\n";

    [Test]
    public void Two_stray_quotation_marks_stop_a_run()
    {
        using var scratch = new ScratchFolder();

        var ran = Tool.Run("run", "--answers", Sample.Path("answers/stray-quotes.csv"), "--out", scratch.Path);

        Assert.That(ran.Error, Does.Contain("stray-quotes.csv:8: a quotation mark opens a cell"));
        Assert.That(ran.ExitCode, Is.EqualTo(2));
    }

    [TestCase("list,s,1,A,yes,\"grey\nlist,s,1,B,no,12\"\n", ',')]
    [TestCase("list,s,1,A,yes,\"grey\n\nchecklist,s,,B,no,12\"\nlist,s,1,C,no,\n", ';')]
    [TestCase("list,s,1,\"A,yes,\nlist,s,1,B\",no,\n", '\t')]
    public void No_row_is_lost_in_a_cell(string rows, char delimiter) =>
        Assert.That(
            () => Sheet((Header + rows).Replace(',', delimiter)),
            Throws.TypeOf<InvalidDataException>().With.Message.StartWith("a.csv:2: a quotation mark")
        );

    [Test]
    public void A_note_may_have_several_lines() =>
        Assert.That(
            Sheet(
                $"{Header}list,s,1,A,yes,\"Grey.\nSeen, checked, logged, signed, and filed.\"\nlist,s,1,B,no,\n"
            ).Rows,
            Has.Count.EqualTo(2)
        );

    [TestCase("run", "'x' * 20_000_000", "longer than its limit of 64 KiB")]
    [TestCase("doctor", @"'a\u202Eb'", @"a\u202Eb")]
    public void An_odd_name_in_hello_does_no_harm(string command, string name, string printed)
    {
        using var scratch = new ScratchFolder();
        var script = scratch.Write(
            "adapter.py",
            $$"""
            import json, sys
            for line in sys.stdin:
                hello = {'name': {{name}}, 'version': '1', 'roles': ['geometry']}
                sys.stdout.buffer.write(json.dumps(hello, ensure_ascii=False).encode() + b'\n')
                sys.stdout.flush()
            """
        );
        string[] output = command == "run" ? ["--out", scratch["out"]] : [];

        var ran = Tool.Run([command, "--stdio", $"\"{Prerequisite.Python()}\" \"{script}\"", .. output]);

        Assert.That(ran.Output + ran.Error, Does.Contain(printed));
        Assert.That(ran.Output.Contains('\u202E', StringComparison.Ordinal), Is.False);
    }

    [TestCase("chek {file}", "chek")]
    [TestCase("\"my chek.exe\" {file}", "my chek.exe")]
    [TestCase("check {file}", null)]
    [TestCase("check/strict {file}", null)]
    [TestCase("@\"check.CMD\" {file}", null)]
    [TestCase("TYPE {file} | check", null)]
    [TestCase("%TOOL% {file}", null)]
    public void A_command_that_Windows_cannot_find_is_known_before_it_runs(string line, string? missing)
    {
        using var scratch = new ScratchFolder();
        scratch.Write("check.CMD", "");

        Assert.That(
            WindowsCommand.MissingProgram(line, name => name == "PATH" ? $"elsewhere;{scratch.Path}" : null),
            Is.EqualTo(missing)
        );
    }

    private static AnswerSheet Sheet(string text) => AnswerSheet.Parse("a.csv", Encoding.UTF8.GetBytes(text));
}
