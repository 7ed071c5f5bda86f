namespace S124.Cli.Tests;

[Parallelizable(ParallelScope.All)]
public sealed class EditionCommandTests
{
    private static readonly byte[] Draft = File.ReadAllBytes(Repository.Path("testdata/editions/124XX00FULL.GML"));

    [Test]
    public void Convert_writes_what_it_can_and_says_what_it_cannot()
    {
        using var folder = new ScratchFolder();
        folder.Write("old/124XX00FULL.xml", Draft);
        folder.Write("old/124XX00CUT.GML", Draft[..900]);
        folder.Write("old/CATALOG.XML", "<S100_ExchangeCatalogue/>");

        var ran = Tool.Run("convert", folder["old"], "--out", folder["new"]);

        Assert.That(ran.ExitCode, Is.EqualTo(1), $"{ran}");
        Assert.That(
            ran.Output,
            Does.Contain("from 2019-draft").And.Contain("'flipBearing'").And.Contain("1 converted, 1 refused")
        );
        Assert.That(ran.Error, Does.Contain("124XX00CUT.GML").And.Contain("cut short"));
        Assert.That(Directory.GetFiles(folder["new"]).Select(Path.GetFileName), Is.EqualTo(["124XX00FULL.GML"]));
    }

    [Test]
    public void Convert_never_overwrites_its_input()
    {
        using var folder = new ScratchFolder();
        var input = folder.Write("124XX00FULL.GML", Draft);

        var ran = Tool.Run("convert", input, "--out", folder.Path);

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That(ran.Error.Contains("is not replaced", StringComparison.Ordinal), Is.True);
        Assert.That(File.ReadAllBytes(input), Is.EqualTo(Draft));
    }

    [TestCase("2019-draft", "@id:draft-late-no-message", 0, "Edition 2019-draft")]
    [TestCase("2019-draft", "@id:late-no-message", 2, "applies in the edition 2019-draft")]
    [TestCase("2.0.0-s164", "@id:late-no-message", 2, "does not declare the edition")]
    [TestCase("1.5", "@id:late-no-message", 2, "Choose from")]
    public void Run_picks_among_the_editions_that_the_adapter_declares(
        string edition,
        string tags,
        int exitCode,
        string words
    )
    {
        using var folder = new ScratchFolder();

        var ran = Tool.Run("run", "--edition", edition, "--tags", tags, "--out", folder.Path);

        Assert.That(ran.ExitCode, Is.EqualTo(exitCode), $"{ran}");
        Assert.That(ran.Output + ran.Error, Does.Contain(words));
    }
}
