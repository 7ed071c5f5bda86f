using System.Text.Json;
using AngleSharp.Html.Parser;
using S124.Adapters;
using S124.Adapters.Protocol;

namespace S124.Cli.Tests;

[Parallelizable(ParallelScope.All)]
internal sealed class ValidateCommandTests
{
    private const string Name = "124XX00A41.GML";
    private const string Untitled = "testdata/checks/structure/100_0175";

    [TestCase($"{Untitled}/passes", 0, "1 file checked: no findings.")]
    [TestCase("testdata/checks/content/S124_Dev0136/fails", 0, "found 43 days; wanted 42 days at most (S-53 4.1.5)")]
    [TestCase($"{Untitled}/fails", 1, $"{Untitled}/fails/{Name}:49: error 100_0175: ")]
    public void Only_an_error_fails_the_run(string path, int exitCode, string printed)
    {
        var ran = Tool.Run("validate", path);

        Assert.That(ran.ExitCode, Is.EqualTo(exitCode));
        Assert.That(ran.Error, Is.Empty);
        Assert.That(ran.Output, Does.Contain(printed));
    }

    [TestCase("There is no file or folder 'absent'", "absent")]
    [TestCase("There is no .gml or .xml file", "docs", "--format", "json")]
    [TestCase("--format is text or json", Untitled, "--format", "xml")]
    [TestCase("has no .xsd file", Untitled, "--schemas", "docs")]
    [TestCase("LICENSE: ", Untitled, "--feature-catalogue", "LICENSE")]
    public void What_cannot_be_run_is_refused_in_one_line(string message, params string[] arguments)
    {
        var ran = Tool.Run(["validate", .. arguments]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Output, Is.Empty);
        Assert.That(ran.Error.TrimEnd(), Does.Contain(message).And.Not.Contain("\n"));
    }

    [Test]
    public void Bad_files_do_not_stop_the_others_and_the_JSON_is_the_protocols_reply()
    {
        using var folder = new ScratchFolder();
        folder.Write("in box/empty.xml", "");
        folder.Write("in box/._hidden.gml", "\0");
        folder.Write("in box/notes.txt", "not a dataset");
        folder.Write("in box/124XX00A41.gml", File.ReadAllText(Repository.Path($"{Untitled}/fails/{Name}")));

        var reply = JsonSerializer.Deserialize(
            Tool.Run("validate", folder.Path, folder["in box/empty.xml"], "--format", "json").Output,
            ValidateOperation.Instance.ReplyType
        )!;

        Assert.That(
            reply.Findings.Select(finding =>
                (Path.GetFileName(finding.Path), finding.Check, finding.Severity, finding.Line)
            ),
            Is.EqualTo(
                new[]
                {
                    ("124XX00A41.gml", "100_0175", FindingSeverity.Error, (int?)49),
                    ("empty.xml", "not-xml", FindingSeverity.Critical, 1),
                }
            )
        );
    }

    [Test]
    public void A_files_text_stays_text_on_the_page_and_in_the_terminal()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write(
            Name,
            File.ReadAllText(Repository.Path($"{Untitled}/passes/{Name}"))
                .Replace(">XX00<", ">&lt;script>&#x202E;<", StringComparison.Ordinal)
        );

        var ran = Tool.Run("validate", file, "--out", folder["report"]);

        Assert.That(ran.Output, Does.Contain(@"'<script>\u202E'"));
        var page = new HtmlParser().ParseDocument(File.ReadAllText(folder["report/index.html"]));
        Assert.That(page.QuerySelector("main")!.TextContent, Does.Contain("'<script>").And.Contain("agency-code"));
        Assert.That(page.QuerySelectorAll("main script"), Is.Empty);
    }

    [Test]
    public void The_schemas_option_meets_remote_imports_from_its_folder()
    {
        var ran = Tool.Run(
            "validate",
            $"{Untitled}/passes",
            "--schemas",
            Repository.Shared("iho/schemas/2.0.0-20241210")
        );

        Assert.That(ran.Output + ran.Error, Does.Contain("XSD: no schema in the folder declares the root element"));
    }

    [Test]
    public void A_schema_may_import_files_beside_its_folder()
    {
        var ran = Tool.Run(
            "validate",
            Repository.Shared("field/canadian-coast-guard/1.0.0"),
            "--schemas",
            Repository.Shared("field/dma-baleen/1.0.0")
        );

        Assert.That(ran.Output, Does.Contain("longitude-first").And.Not.Contain("XSD:"), ran.Error);
    }

    [TestCase("expires-late", "2026-04-13T10:00:00Z", "2026-04-12T10:00:00Z")]
    [TestCase("100_0100", "does not apply", "ISO 8211")]
    [TestCase("2019-123", "is not run", "Withdrawn")]
    public void Explain_takes_any_id(string id, string first, string second) =>
        Assert.That(Tool.Run("explain", id).Output, Does.Match($"(?s){first}.*{second}"));

    [Test]
    public void Explain_suggests_what_an_unknown_id_may_mean() =>
        Assert.That(Tool.Run("explain", "0136") is { ExitCode: 2 } ran ? ran.Error : "", Does.Contain("S124_Dev0136"));
}
