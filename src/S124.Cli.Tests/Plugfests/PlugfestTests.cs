using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using S124.Cli.Commands;
using S124.Results;
using S124.Workflows;
using S124.Workflows.Plugfests;

namespace S124.Cli.Tests.Plugfests;

[Parallelizable(ParallelScope.All)]
public sealed class PlugfestTests
{
    [Test]
    [Category("Slow")]
    public void The_example_and_the_other_commands_of_the_page_run()
    {
        Prerequisite.Program("xmllint");
        Prerequisite.Program("node");
        Prerequisite.Require(
            Directory.Exists(Repository.Path("examples/jsts-geometry/node_modules/jsts")),
            "JSTS, from 'npm ci --prefix examples/jsts-geometry'"
        );
        using var work = new WorkingFolder(
            "@id:just-after-date/noon or @id:producer-states-expiry or @id:producer-cancels-last-year or @id:point-point or @id:validator-structure/S124_Dev0103",
            "shapely"
        );
        work.Run($"ln -s '{Repository.Path("examples")}' examples");
        work.Folder.Write("spring.json", WorkingFolder.Blocks("docs/plugfest.md", "json").Single());

        work.Follow("docs/plugfest.md");

        var page = Page(work.Folder["plugfest/index.html"]);
        Assert.That(
            Rows(page, "#matrix"),
            Is.EqualTo([
                "Never expires: fails fails",
                "Ignores the year: partial partial",
                "xmllint: fails",
                "Reference: partial partial partial partial partial",
                "Python example: partial partial",
                "GEOS: partial",
                "JSTS: partial",
            ])
        );
        Assert.That(
            Rows(page, "#exchange"),
            Is.EqualTo([
                "Reference: passed",
                "Python example: passed",
                "Never expires: failed",
                "Ignores the year: failed",
                "Reference: passed",
                "Reference: passed",
                "xmllint: passed",
            ])
        );
        foreach (
            var link in page.QuerySelectorAll("#disagreements a.chip")
                .Select(anchor => anchor.GetAttribute("href")!.Split('#'))
        )
        {
            Assert.That(File.ReadAllText(work.Folder[$"plugfest/{link[0]}"]), Does.Contain($"id=\"{link[1]}\""));
        }

        Assert.That(
            page.QuerySelector("#disagreements")!.TextContent,
            Does.Contain("The receiver role: 1 ").And.Contain("The validator role: 1 ")
        );
        Assert.That(Rows(Page(work.Folder["spring/index.html"]), "#exchange"), Does.Contain("Remote ECS: passed"));
    }

    [Test]
    public void A_dead_implementation_stops_no_other_and_its_old_results_do_not_stand_in()
    {
        using var folder = new ScratchFolder();
        const string Tags = "@id:new-dataset/local";
        Tool.Run("run", "--tags", Tags, "--out", folder["out/b-dead-b"]);
        var file = folder.Write(
            "fest.json",
            """
            { "title": "<i>Ours</i>", "implementations": [
              { "name": "<b>Dead</b>", "stdio": "echo \"<script>\"" }, { "name": "Lost", "results": "nowhere.json" }, { "name": "Alive" }, ] }
            """
        );

        var ran = Tool.Run("plugfest", file, "--tags", Tags, "--out", folder["out"]);

        Assert.That(ran.ExitCode, Is.EqualTo(1), $"{ran}");
        var page = Page(folder["out/index.html"]);
        Assert.That(
            Rows(page, "#matrix"),
            Is.EqualTo(["<b>Dead</b>: did not run", "Lost: did not run", "Alive: partial partial"])
        );
        Assert.That(page.QuerySelector("h1")!.TextContent, Is.EqualTo("<i>Ours</i>"));
        Assert.That(page.Scripts.Length, Is.Zero);
        Assert.That(
            page.QuerySelector("#matrix")!.TextContent,
            Does.Contain("no valid hello").And.Contain("<script>").And.Contain("There is no file")
        );
    }

    [Test]
    public void Results_from_elsewhere_show_the_open_points_that_divide_them()
    {
        using var folder = new ScratchFolder();
        Tool.Run("run", "--tags", "@open and @req:9.3 and not @signed", "--out", folder.Path);
        var ours = ResultsJson.Read(folder["results.json"]);
        var theirs = ours with
        {
            Scenarios =
            [
                .. ours.Scenarios.Select(scenario =>
                    scenario with
                    {
                        Reading = scenario.Reading?.Replace("instant=ended", "instant=in-force"),
                    }
                ),
            ],
        };
        folder.Write("theirs.json", ResultsJson.Write(theirs));
        var file = folder.Write(
            "fest.json",
            """{ "implementations": [{ "name": "Ours", "results": "results.json" }, { "name": "Theirs", "results": "theirs.json" }] }"""
        );

        var ran = Tool.Run("plugfest", file, "--out", folder["out"]);

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(ran.Output, Does.Contain("differ on 0 cases and 1 open question."));
        Assert.That(
            Page(folder["out/index.html"])
                .QuerySelectorAll("#open-points details[open] :is(code.quiet, .chip span)")
                .Select(cell => cell.TextContent),
            Is.EquivalentTo(["cancellation-instant", "Ours", "Theirs"])
        );
    }

    [TestCase(
        """{ "implementations": [{ "name": "a", "stdoi": "x" }] }""",
        "implementation 1: there is no field \"stdoi\""
    )]
    [TestCase("""{ "implementations": [{ "name": "a", "stdio": null }] }""", "\"stdio\" needs a text")]
    [TestCase("""{ "implementations": [{ "name": "a", "stdio": "x", "stdio": "y" }] }""", "not valid JSON")]
    [TestCase("""{ "implementations": [{ "name": "A b" }, { "name": "a-B" }] }""", "would share the folder")]
    [TestCase("""{ "implementations": [{ "name": ".." }] }""", "cannot name a folder")]
    [TestCase("""{ "implementations": [{ "name": "a", "results": "r", "stdio": "x" }] }""", "\"stdio\" has no use")]
    [TestCase(
        """{ "implementations": [{ "name": "a", "stdio": "bin\test.exe" }] }""",
        "write / or \\\\ for each backslash"
    )]
    [TestCase("""{ "title": "", "implementations": [{ "name": "a" }] }""", "\"title\" needs a text, and has \"\".")]
    [TestCase("""{ "implementations": [] }""", "a list of 1 to 100")]
    [TestCase("{\n\"implementations\": [", "fest.json:2: this is not valid JSON")]
    public void A_file_that_is_written_wrongly_is_refused(string text, string cause)
    {
        using var folder = new ScratchFolder();

        Assert.That(
            () => PlugfestFile.Read(folder.Write("fest.json", text), PlugfestCommand.EntryFlags),
            Throws.TypeOf<UsageException>().With.Message.Contains(cause)
        );
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("iso-8859-1")]
    public void The_file_is_read_as_an_editor_saved_it(string name)
    {
        using var folder = new ScratchFolder();
        var encoding = Encoding.GetEncoding(name);
        var text =
            "{ // Ours\r\n\"implementations\": [{ \"name\": \"Ærø\", \"stdio\": \"récepteur\", \"timeout\": 30 }] }\r\n";

        var entrant = PlugfestFile
            .Read(
                folder.Write("fest.json", [.. encoding.Preamble, .. encoding.GetBytes(text)]),
                PlugfestCommand.EntryFlags
            )
            .Entrants.Single();

        Assert.That(entrant.Name, Is.EqualTo("Ærø"));
        Assert.That(entrant.Key, Is.EqualTo("ærø"));
        Assert.That(entrant.Flags, Is.EqualTo([("--stdio", "récepteur"), ("--timeout", "30")]));
    }

    private static IDocument Page(string path) => new HtmlParser().ParseDocument(File.ReadAllText(path));

    private static List<string> Rows(IDocument page, string section) =>
        [
            .. page.QuerySelectorAll($"{section} li.compared")
                .Select(row =>
                    $"{row.QuerySelector("b")!.TextContent}: {string.Join(' ', row.QuerySelectorAll(".chip b").Select(word => word.TextContent))}"
                ),
        ];
}
