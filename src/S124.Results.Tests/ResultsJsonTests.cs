using System.Text;

namespace S124.Results.Tests;

public sealed class ResultsJsonTests
{
    private static readonly RunResults Sample = new(
        1,
        new SuiteInfo("1.0.0", "abc"),
        "2.0.0",
        new ImplementationInfo("acme", "1", ["receiver"], [], ["2.0.0"], ["S-124"]),
        new RunInfo(true, DateTimeOffset.UnixEpoch, 1, "s124 run", []),
        [],
        [
            Broken("warned", Outcome.Warned, Harm.Other),
            Broken("dead", Outcome.Failed, Harm.DeadWarningShown),
            Broken("hidden", Outcome.Failed, Harm.LiveWarningHidden),
        ],
        new Dictionary<string, StoredFile>
        {
            ["a"] = StoredFile.Of([0xFF, 0]),
            ["b"] = StoredFile.Of("\uFEFFé"u8.ToArray()),
        }
    );

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    public void A_file_reads_back_whole_even_after_an_editor_saved_it(string encoding)
    {
        using var folder = new ScratchFolder();
        File.WriteAllText(
            folder["results.json"],
            Encoding.UTF8.GetString(ResultsJson.Write(Sample)),
            Encoding.GetEncoding(encoding)
        );

        var read = ResultsJson.Read(folder["results.json"]);

        Assert.That(ResultsJson.Write(read), Is.EqualTo(ResultsJson.Write(Sample)));
        Assert.That(
            read.Datasets.Values.Select(file => Convert.ToHexString(file.ToBytes())),
            Is.EqualTo(["FF00", "EFBBBFC3A9"])
        );
    }

    [TestCase("", "line 1")]
    [TestCase("[]", "no \"format\"")]
    [TestCase("""{"format":2}""", "format 2 is unknown")]
    [TestCase("""{"format":1}""", "missing required properties")]
    [TestCase("""{"format":1,"scenarios":[null]}""", "an item of \"scenarios\" is null")]
    public void A_wrong_file_is_named_with_its_cause(string json, string cause)
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("results.json", json);

        Assert.That(
            () => ResultsJson.Read(path),
            Throws.TypeOf<InvalidDataException>().With.Message.StartsWith(path).And.Message.Contains(cause)
        );
    }

    [Test]
    public void Causes_come_with_the_most_harmful_first() =>
        Assert.That(Cause.Of(Sample).Select(cause => cause.Rule), Is.EqualTo(["hidden", "dead", "warned"]));

    private static ScenarioResult Broken(string rule, Outcome outcome, Harm harm) =>
        ProfileVerdictTests.Scenario(rule, outcome) with
        {
            Assertions = [new Assertion(0, rule, "9.3", Level.Must, outcome, "", Harm: harm)],
        };
}
