using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using AngleSharp.Html.Parser;
using Json.Schema;
using S124.Results;

namespace S124.Cli.Tests;

/// <summary>The results of a real run against a faulty receiver, and the reports made from them.</summary>
internal sealed class ReportCommandTests : IDisposable
{
    private const string FaultyRun = "run --role receiver --fault ignores-cancellation-date";

    private static readonly JsonSchema Schema = JsonSchema.FromText(
        File.ReadAllText(Repository.Path("docs/results.schema.json"))
    );

    private readonly ScratchFolder folder = new();

    private string ResultsFile => folder["run/results.json"];

    [OneTimeSetUp]
    public void Run()
    {
        var ran = Tool.RunLine(
            FaultyRun,
            "--tags",
            "@id:just-after-date or @id:new-dataset or @id:set-of-several",
            "--out",
            folder["run"]
        );
        Assert.That(ran.ExitCode, Is.EqualTo(1), ran.ToString());
    }

    public void Dispose() => folder.Dispose();

    [Test]
    public void The_report_is_made_again_from_the_results_alone()
    {
        var ran = Tool.Run("report", ResultsFile, "--out", folder["again"]);
        var html = File.ReadAllText(folder["again/index.html"]);

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(
            html == File.ReadAllText(folder["run/index.html"]),
            "the report differs from the one that the run wrote"
        );
        Assert.That(
            new HtmlParser().ParseDocument(html).QuerySelector("#failures .clause")!.TextContent,
            Is.EqualTo("PS 9.3")
        );
        Assert.That(File.ReadAllText(folder["again/junit.xml"]), Does.Contain("<failure "));
        Assert.That(File.ReadAllText(folder["again/summary.md"]), Does.Contain("| lifecycle | **fails**"));
    }

    [Test]
    public void The_schema_takes_real_results_and_unknown_fields_but_no_unknown_outcome()
    {
        var results = JsonNode.Parse(File.ReadAllText(ResultsFile))!;
        results["later"] = 1;
        results["scenarios"]![0]!["later"] = 1;
        Assert.That(IsValid(results), Is.True);

        results["scenarios"] = new JsonArray(results["scenarios"]![0]!.DeepClone());
        results["scenarios"]![0]!["outcome"] = "fine";
        Assert.That(IsValid(results), Is.False);
    }

    [Test, Category("Slow")]
    public void The_schema_takes_the_results_of_every_receiver_scenario()
    {
        Tool.RunLine(FaultyRun, "--out", folder["whole"]);

        Assert.That(IsValid(JsonNode.Parse(File.ReadAllText(folder["whole/results.json"]))!), Is.True);
    }

    [Test]
    public void Each_dataset_is_stored_under_the_hash_of_its_bytes()
    {
        var results = ResultsJson.Read(ResultsFile);
        var sent = results
            .Scenarios.SelectMany(scenario => scenario.Steps)
            .SelectMany(step => step.Sent ?? [])
            .Select(file => file.Hash)
            .Distinct()
            .ToList();

        Assert.That(sent, Is.Not.Empty);
        Assert.That(
            sent.Select(hash => Convert.ToHexStringLower(SHA256.HashData(results.Datasets[hash].ToBytes()))),
            Is.EqualTo(sent)
        );
    }

    [TestCase("{\"format\":1,\"suite\":", "not a whole results.json")]
    [TestCase("{\"format\":2}", "format 2")]
    public void A_file_that_cannot_be_read_is_named_and_nothing_is_written(string content, string cause)
    {
        var ran = Tool.Run("report", folder.Write("bad.json", content), "--out", folder["bad"]);

        Assert.That(ran.ExitCode, Is.EqualTo(2));
        Assert.That(ran.Error, Does.Contain("bad.json").And.Contain(cause));
        Assert.That(Directory.Exists(folder["bad"]), Is.False);
    }

    private static bool IsValid(JsonNode results)
    {
        var options = new EvaluationOptions { RequireFormatValidation = true };
        return Schema.Evaluate(JsonSerializer.SerializeToElement(results), options).IsValid;
    }
}
