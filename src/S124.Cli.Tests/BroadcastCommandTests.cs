namespace S124.Cli.Tests;

internal sealed class BroadcastCommandTests
{
    [Test]
    public void The_example_archive_converts_as_the_manual_shows()
    {
        using var folder = new ScratchFolder();
        var manual = File.ReadAllText(Repository.Path("docs/broadcasts.md"));

        var ran = Tool.Run("convert", Repository.Path("examples/broadcasts"), "--out", folder["new"]);

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(Directory.GetFiles(folder["new"]), Has.Length.EqualTo(26));
        var lines = ran.Output.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        Assert.That(lines, Has.Length.EqualTo(3));
        Assert.That(manual, Does.Contain(Path.GetFileName(lines[0])).And.Contain(lines[1]).And.Contain(lines[2]));
    }

    [Test]
    public void A_message_without_a_time_is_refused_until_one_is_given()
    {
        using var folder = new ScratchFolder();
        var input = folder.Write("41.txt", "NAVAREA I 41/26\nBUOY 55-30.0N 002-30.0E UNLIT.\n");

        var without = Tool.Run("convert", input, "--out", folder["new"]);
        var with = Tool.Run("convert", input, "--out", folder["new"], "--issued", "2026-03-01", "--agency", "gb00");

        Assert.That((without.ExitCode, with.ExitCode), Is.EqualTo((2, 0)), $"{without}{with}");
        Assert.That(without.Error, Does.Contain("41.txt:1").And.Contain("--issued"));
        Assert.That(
            File.ReadAllText(folder["new/124GB00NAVAREA_I_2026_0041.GML"]),
            Does.Contain("2026-03-01T00:00:00Z")
        );
    }

    [Test]
    public void An_agency_that_is_no_code_is_refused()
    {
        using var folder = new ScratchFolder();

        var ran = Tool.Run(
            "convert",
            Repository.Path("examples/broadcasts"),
            "--out",
            folder["new"],
            "--agency",
            "../x"
        );

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain("producer code"));
    }
}
