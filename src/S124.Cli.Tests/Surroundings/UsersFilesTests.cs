namespace S124.Cli.Tests.Surroundings;

/// <summary>Only what <c>s124</c> wrote is replaced.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class UsersFilesTests
{
    private const string Stored = "src/S124.Conformance.Tests/Released/Stored";
    private const string Dataset = "testdata/exchange-sets/124XX00A41.GML";
    private const string Run = "run --tags @id:new-dataset/local";
    private const string Report = $"report {Stored}/results/known-failure.json";

    private static readonly Dictionary<string, string> UsersOwn = new()
    {
        ["index.html"] = "<!DOCTYPE html>\n<html lang=\"en\"><title>Our S-124 conformance</title></html>",
        ["summary.md"] = "## S-124 at Acme\n",
        ["junit.xml"] = "<?xml version=\"1.0\"?>\n<testsuites name=\"unit tests\"/>",
        ["results.json"] = """{"format":1,"suite":"unit tests"}""",
        ["journal.jsonl"] = """{"day":1}""",
    };

    [TestCase(Run, "index.html")]
    [TestCase(Run, "summary.md")]
    [TestCase(Run, "junit.xml")]
    [TestCase(Run, "results.json")]
    [TestCase(Run, "journal.jsonl")]
    [TestCase($"{Run} --resume", "journal.jsonl")]
    [TestCase($"audit {Dataset}", "summary.md")]
    [TestCase("fuzz --cases 1", "results.json")]
    [TestCase(Report, "junit.xml")]
    [TestCase($"validate {Dataset}", "index.html")]
    [TestCase("plugfest examples/plugfest.json", "index.html")]
    public void A_users_file_is_left_alone_and_nothing_is_written(string command, string name)
    {
        using var folder = new ScratchFolder();
        var own = folder.Write(name, UsersOwn[name]);

        var ran = Tool.RunLine($"{command} --out", folder.Path);

        Assert.That(ran.ExitCode, Is.EqualTo(2), ran.ToString());
        Assert.That(ran.Error, Does.Contain($"{name} was not written by s124"));
        Assert.That(File.ReadAllText(own), Is.EqualTo(UsersOwn[name]));
        Assert.That(Directory.GetFileSystemEntries(folder.Path), Is.EqualTo([own]));
    }

    [Test]
    public void What_one_command_wrote_is_replaced_by_the_next()
    {
        using var folder = new ScratchFolder();
        string[] commands = [Run, $"validate {Dataset}", Report, $"audit {Dataset}", Run];

        var runs = commands.Select(command => Tool.RunLine($"{command} --out", folder.Path)).ToList();

        Assert.That(runs.Where(ran => ran.ExitCode == 2), Is.Empty);
    }

    [Test]
    public void A_folder_of_the_first_release_is_ours([Values("\n", "\r\n")] string lineEnd)
    {
        using var folder = new ScratchFolder();
        Dictionary<string, string> released = new()
        {
            // Every page of that release has the head and the footer of its declaration.
            ["index.html"] = File.ReadAllText(Repository.Path($"{Stored}/declaration.html")),
            ["results.json"] = File.ReadAllText(Repository.Path($"{Stored}/results/known-failure.json")),
            ["summary.md"] = "## S-124 conformance of `acme 1.2`\n\n**No scenario failed.**\n",
            ["junit.xml"] =
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                + "<testsuites name=\"S-124 conformance of acme 1.2\" tests=\"0\" />\n",
        };
        foreach (var (name, text) in released)
        {
            folder.Write(name, text.ReplaceLineEndings(lineEnd));
        }

        var ran = Tool.RunLine($"{Run} --out", folder.Path);

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(Directory.GetFiles(folder.Path), Has.Length.EqualTo(4));
    }
}
