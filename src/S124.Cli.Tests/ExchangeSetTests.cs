using System.IO.Compression;
using System.Text.Json.Nodes;
using S124.ExchangeSets;
using S124.Gml;
using S124.Signatures;

namespace S124.Cli.Tests;

[Parallelizable(ParallelScope.All)]
internal sealed class ExchangeSetTests
{
    private static readonly string[] IhoWarnings =
    [
        "NAVAREA I 61",
        "WZ 296",
        "WZ 298",
        "WZ 337",
        "WZ 343",
        "WZ 348",
        "WZ 349",
    ];

    [TestCase("2026-06-03T00:00:00Z", null)]
    [TestCase("2026-06-03T10:14:31Z", null)]
    [TestCase("2026-06-04T00:00:00Z", "WZ 296")]
    public void The_iho_sets_cancel_one_of_seven_warnings_without_a_file(string at, string? cancelled)
    {
        var ran = Tool.Run("status", Repository.Shared("iho/exchange-sets"), "--at", at, "--format", "json");

        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        Assert.That(Listed(ran, "in-force"), Is.EquivalentTo(IhoWarnings.Where(name => name != cancelled)));
        Assert.That(Listed(ran, "cancelled"), Is.EquivalentTo(IhoWarnings.Where(name => name == cancelled)));
        Assert.That(ran.Error, Does.Contain("unverified signer"));
        Assert.That(
            ran.Error.Contains("expired signer", StringComparison.Ordinal),
            Is.EqualTo(at != "2026-06-03T00:00:00Z")
        );
    }

    [Test]
    public void One_changed_byte_is_reported_with_the_name_of_its_file()
    {
        using var scratch = new ScratchFolder();
        var zip = scratch["set.zip"];
        ZipFile.CreateFromDirectory(Repository.Shared("iho/exchange-sets/S124NAVWARNSelection"), zip);
        using (var archive = ZipFile.Open(zip, ZipArchiveMode.Update))
        using (var dataset = archive.Entries.Single(entry => entry.Name == "12400AA164124_UI2.GML").Open())
        {
            dataset.Position = "<?xml".Length;
            dataset.WriteByte((byte)'\t');
        }

        var status = Tool.Run("status", zip, "--format", "json");
        var validate = Tool.Run("validate", zip, "--format", "json");

        Assert.That(status.ExitCode, Is.EqualTo(1));
        Assert.That(validate.ExitCode, Is.EqualTo(1));
        Assert.That(status.Error, Does.Match("12400AA164124_UI2.GML: .*altered"));
        Assert.That(Listed(status, "in-force"), Has.Exactly(4).Items);
        Assert.That(
            JsonNode.Parse(validate.Output)!["findings"]!
                .AsArray()
                .Where(finding => $"{finding!["check"]}" == "100_0277")
                .Select(finding => $"{finding!["path"]}"),
            Has.Exactly(1).Items.And.All.EndsWith("12400AA164124_UI2.GML")
        );
    }

    [Test]
    public void A_set_is_trusted_under_the_root_that_a_run_keeps_and_under_no_other()
    {
        using var scratch = new ScratchFolder();
        var run = Tool.RunLine(
            "run --tags @id:set-of-several",
            "--authority",
            scratch["authority"],
            "--out",
            scratch["report"]
        );
        var root = scratch["authority/test-root.crt"];
        var other = scratch.Write("other.pem", TestAuthority.Generate().Root.Pem);
        Assert.That(run.ExitCode, Is.Zero, $"{run}");
        Assert.That(File.Exists(root), Is.True);
        var bytes = File.ReadAllBytes(Repository.Path("testdata/exchange-sets/124XX00A41.GML"));
        var signer = TestAuthority.Keep(scratch["authority"]).DataServer;
        var dataset = DatasetReader.Read(bytes).Dataset!;
        ExchangeSetFiles.Write(
            scratch["set"],
            Packer.Pack("TEST", dataset.Preamble.PublicationTime, [Publication.Of(dataset, bytes, signer)], signer)
        );

        Assert.That(
            Tool.Run("status", scratch["set"], "--trust", root),
            Has.Property("ExitCode").Zero.And.Property("Error").Empty
        );
        Assert.That(Tool.Run("validate", scratch["set"], "--trust", root), Has.Property("ExitCode").Zero);
        Assert.That(
            Tool.Run("status", scratch["set"], "--trust", other),
            Has.Property("ExitCode").EqualTo(1).And.Property("Error").Contain("unknown signer")
        );
        Assert.That(
            Tool.Run("validate", scratch["set"], "--trust", other),
            Has.Property("ExitCode").EqualTo(1).And.Property("Output").Contain("100_0258")
        );
        Assert.That(Directory.GetFiles(scratch["report"]).Select(File.ReadAllText), Has.None.Contain("PRIVATE KEY"));
    }

    private static IEnumerable<string> Listed(Ran ran, string status) =>
        JsonNode.Parse(ran.Output)!["warnings"]!
            .AsArray()
            .Where(entry => $"{entry!["status"]}" == status)
            .Select(entry => $"{entry!["id"]!["series"]} {entry["id"]!["number"]}");
}
