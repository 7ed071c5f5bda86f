using System.Xml.Linq;
using S124.Results;

namespace S124.Cli.Tests.Changes;

[Parallelizable(ParallelScope.All)]
public sealed class ChangeTests
{
    [Test]
    [Category("Slow")]
    public void The_commands_of_the_page_run()
    {
        var catalogue = Repository.Shared("iho/catalogues/124_FC_2.0.0.xml");
        using var work = new WorkingFolder(
            "(@id:open-cancellation-instant or @id:new-dataset or @req:bulletin-as-of) and not @signed"
        );
        var proposal = XDocument.Load(catalogue);
        proposal.Descendants().Single(element => (string?)element.Attribute("ref") == "intService").Parent!.Remove();
        proposal.Save(work.Folder["proposed.xml"]);
        Directory.CreateSymbolicLink(work.Folder["examples"], Repository.Path("examples"));
        File.Copy(catalogue, work.Folder["124_FC_2.0.0.xml"]);
        work.Folder.Write(
            "archive/124XX00LEAST.GML",
            File.ReadAllBytes(Repository.Path("testdata/reader/124XX00LEAST.GML"))
        );

        var printed = work.Follow("docs/changing-the-standard.md");

        Assert.That(
            printed,
            Does.Contain("removed binding NavwarnPreamble.intService").And.Contain("invalid archive/124XX00LEAST.GML:")
        );
        Assert.That(
            File.ReadAllText(work.Folder["paper/summary.md"]),
            Does.Contain("Scenarios added: 2").And.Contain("has to run again before that is known")
        );
        Assert.That(printed, Does.Contain("Goes by the number: 1 scenario failed"));
        var decided = ResultsJson.Read(work.Folder["reports/results.json"]);
        Assert.That(decided.Run.Decisions, Is.EqualTo(["cancellation-instant=in-force"]));
        Assert.That(
            decided.Scenarios.Select(scenario => scenario.Replay),
            Is.All.Contain("--decide cancellation-instant=in-force")
        );
        Assert.That(
            new[]
            {
                printed,
                File.ReadAllText(work.Folder["reports/index.html"]),
                File.ReadAllText(work.Folder["reports/summary.md"]),
            },
            Is.All.Contain("These verdicts are not the standard")
        );
    }

    [TestCase("There is no open question 'why'", "run", "--decide", "why=not")]
    [TestCase("Its readings are: ended, in-force", "run", "--decide", "cancellation-instant")]
    [TestCase(
        "decided twice",
        "run",
        "--decide",
        "cancellation-instant=ended",
        "--decide",
        "cancellation-instant=in-force"
    )]
    [TestCase("takes no --require", "run", "--decide", "cancellation-instant=ended", "--require", "lifecycle")]
    [TestCase("not of one kind", "impact", "testdata/reader/124XX00LEAST.GML", "LICENSE")]
    [TestCase(
        "not an S-100 feature catalogue",
        "impact",
        "testdata/reader/124XX00LEAST.GML",
        "testdata/reader/124XX00LEAST.GML"
    )]
    [TestCase("The nearest is: the ship leaves", "steps", "the ship leafs NAVAREA I on 2 March")]
    public void Bad_usage_exits_with_2_and_says_why(string cause, params string[] arguments)
    {
        var ran = Tool.Run(arguments);

        Assert.That(ran.ExitCode, Is.EqualTo(2), $"{ran}");
        Assert.That(ran.Error, Does.Contain(cause));
    }
}
