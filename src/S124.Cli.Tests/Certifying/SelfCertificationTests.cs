using System.Diagnostics;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace S124.Cli.Tests.Certifying;

/// <summary>Runs the commands of docs/self-certification.md once, and then tries what they wrote.</summary>
[Parallelizable(ParallelScope.Self)]
[Category("Slow")]
public sealed partial class SelfCertificationTests : IDisposable
{
    private readonly List<Ran> manual = [];
    private ScratchFolder folder = null!;

    private string Results => folder["certification/results.json"];

    [OneTimeSetUp]
    public void FollowTheManual()
    {
        folder = new ScratchFolder();
        var python = $"\"{Prerequisite.Python()}\" \"{Repository.Path("examples")}/python-receiver/adapter.py\"";
        foreach (
            var line in File.ReadLines(Repository.Path("docs/self-certification.md"))
                .Where(line => line.StartsWith("    s124 ", StringComparison.Ordinal))
        )
        {
            var parts = line.Trim().Split(" > ");
            var words = Words()
                .Matches(parts[0])
                .Skip(1)
                .Select(word => word.Value.Trim('"'))
                .Select(word => word == "python3 examples/python-receiver/adapter.py" ? python : word);
            manual.Add(Ran.Of(new ProcessStartInfo("dotnet", [Tool.Dll, .. words]) { WorkingDirectory = folder.Path }));
            if (parts is [_, var file])
            {
                folder.Write(file, manual[^1].Output);
            }
        }
    }

    public void Dispose() => folder.Dispose();

    [Test]
    public void The_commands_of_the_manual_work()
    {
        Assert.That(manual.Select(ran => ran.ExitCode), Is.EqualTo([0, 0, 0, 0]), string.Join('\n', manual));
        Assert.That(
            manual[^1].Output,
            Does.Contain("Acme Marine").And.Contain("no proof against forgery").And.Contain("s124 run --stdio")
        );
        Assert.That(
            File.ReadAllText(folder["certification/declaration.html"]),
            Does.Contain("no type approval").And.Contain("<strong>lifecycle</strong>").And.Contain("ecdis: partial")
        );
    }

    [Test]
    public void A_browser_prints_the_pdf_and_leaves_nothing_behind()
    {
        Prerequisite.Program("chromium", "chromium-browser", "google-chrome", "chrome", "msedge");

        // An error page has no title of ours.
        Assert.That(
            File.ReadAllText(folder["certification/declaration.pdf"]),
            Does.StartWith("%PDF").And.Match("/Title (<FEFF|.*Declaration)")
        );
        Assert.That(Directory.GetDirectories(folder["certification"]), Is.Empty);
    }

    [Test]
    public void Without_a_working_browser_the_page_is_still_written_and_a_name_stays_text()
    {
        var ran = Tool.Run(
            "declare",
            Results,
            "--vendor",
            "<b>Ré & \"Co\"</b>",
            "--browser",
            folder.Write("no browser", "text"),
            "--out",
            folder["plain"]
        );

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(File.Exists(folder["plain/declaration.pdf"]), Is.False);
        Assert.That(
            ran.ToString(),
            Does.Contain("no PDF").And.Contain("Declared: lifecycle").And.Contain("Left out: 'ecdis' is partial")
        );
        Assert.That(
            File.ReadAllText(folder["plain/declaration.html"]),
            Does.Contain("&lt;b&gt;Ré &amp; &quot;Co&quot;&lt;/b&gt; declares")
        );
        Assert.That(Tool.Run("verify", folder["plain/declaration.html"], Results).ExitCode, Is.Zero);
    }

    [Test]
    public void A_partial_profile_is_refused()
    {
        var ran = Tool.Run(
            "declare",
            Results,
            "--profile",
            "lifecycle",
            "--profile",
            "ecdis",
            "--out",
            folder["refused"]
        );

        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(Directory.Exists(folder["refused"]), Is.False);
        Assert.That(ran.Error, Does.Contain("'ecdis' is partial"));
    }

    [TestCase("\n", "\r\n", 0, "matches")]
    [TestCase("<strong>lifecycle</strong>", "<strong>ecdis</strong>", 1, "is not what these results give")]
    [TestCase("data-profiles=\"lifecycle", "data-profiles=\"ecdis", 1, "'ecdis' is partial")]
    [TestCase("id=\"claim\"", "", 2, "is not a declaration")]
    public void A_changed_page_is_found_out(string before, string after, int exitCode, string message)
    {
        var page = folder.Write(
            $"{Guid.NewGuid()}.html",
            File.ReadAllText(folder["certification/declaration.html"]).Replace(before, after, StringComparison.Ordinal)
        );

        Assert.That(
            Tool.Run("verify", page, Results).ToString(),
            Does.StartWith($"exit code {exitCode}").And.Contain(message)
        );
    }

    [Test]
    public void Changed_results_are_found_out() =>
        Assert.That(
            Tool.Run(
                    "verify",
                    folder["certification/declaration.html"],
                    folder.Write("other.json", $"{File.ReadAllText(Results)} ")
                )
                .ToString(),
            Does.StartWith("exit code 1").And.Contain("SHA-256")
        );

    [Test]
    public void The_coverage_of_a_run_holds_only_what_it_judged()
    {
        var rows = JsonNode.Parse(
            Tool.Run("requirements", "9.2", "11.2", "--results", Results, "--format", "json").Output
        )!["requirements"]!
            .AsArray()
            .ToDictionary(row => (string)row!["id"]!, row => row!["scenarios"]!.AsArray().Count > 0);

        Assert.That(
            rows.Where(row => row.Value).Select(row => row.Key),
            Is.EquivalentTo(["valid-always-loaded", "absent-from-bulletin", "missing-indicated"])
        );
        Assert.That(
            rows.Where(row => !row.Value).Select(row => row.Key),
            Is.EquivalentTo(["area-highlighted", "label-with-part"])
        );
    }

    [Test]
    public void A_must_that_is_answered_no_fails_the_run()
    {
        var sheet = folder.Write("no.csv", "kind;scenario;check;item;answer\nchecklist;;;best-scale;no\n");

        var ran = Tool.Run("run", "--tags", "@id:producer-issues", "--answers", sheet, "--out", folder["no"]);

        Assert.That(
            ran.ToString(),
            Does.StartWith("exit code 1")
                .And.Match("producer +fails.*unanswered: .*reliable-sources.*answered no: best-scale")
        );
    }

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex Words();
}
