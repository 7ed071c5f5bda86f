using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace S124.Cli.Tests.Inputs;

/// <summary>Datasets and sets with the traits of real ones.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed partial class OddContentTests
{
    private const string Wrapped = "several-datasets-in-one-file/series.xml";

    [TestCase("cancel-and-this-msg")]
    [TestCase("notice-number-in-bulletin")]
    [TestCase("number-before-position")]
    [TestCase("link-and-inline-curve")]
    public void A_sound_message_has_no_finding(string name) =>
        Assert.That(Sample.Findings(Sample.Path(name)).Where(finding => finding.Check != "100_0166"), Is.Empty);

    [TestCase("stm-dialect", "unknown-edition", "STM")]
    [TestCase("time-without-t", "100_0006", "publicationTime")]
    [TestCase(Wrapped, "not-s124", "wraps 2 datasets in 'ExchangeSet'")]
    public void A_fault_has_one_finding_that_names_it(string name, string check, string words)
    {
        var finding = Sample.Findings(Sample.Path(name)).Single();

        Assert.That(finding.Check, Is.EqualTo(check));
        Assert.That(finding.Message, Does.Contain(words));
    }

    [Test]
    public void A_warning_that_is_listed_as_a_support_file_is_named()
    {
        var set = Sample.Path("dataset-as-support-file");

        var status = Sample.Status(set, "--trust", $"{set}/root.crt");
        var findings = Sample.Findings(set);

        Assert.That(status.Error, Does.Match("124XX00A2.GML: .*no dataset entry"));
        Assert.That(status.ExitCode, Is.EqualTo(1));
        Assert.That(
            findings.Single(finding => finding.Check == "file-not-listed").Message,
            Does.Contain("no dataset entry")
        );
        Assert.That(findings.Select(finding => finding.Check), Has.None.EqualTo("100_0280"));
    }

    [Test]
    public void A_certificate_that_is_encoded_twice_is_not_authentic_and_the_cause_is_named()
    {
        var set = Sample.Path("certificate-encoded-twice");

        var status = Sample.Status(set, "--trust", $"{set}/root.crt");

        Assert.That(Sample.InForce(status), Is.Empty);
        Assert.That(status.Error, Does.Contain("encoded in base 64 twice"));
        Assert.That(Sample.Findings(set).First(finding => finding.Check == "100_0260").Message, Does.Contain("twice"));
    }

    [TestCase("", "", "cancellationDate is '2020-06-03 10:00:00'")]
    [TestCase("2020-06-03 10:00:00", "", "cancellationDate is ''")]
    [TestCase("cancellationDate>", "cancelationDate>", "'cancelationDate'")]
    public void An_unreadable_end_is_said_beside_its_warning(string old, string changed, string doubt)
    {
        using var scratch = Changed("unreadable-cancellation-date", old, changed);

        Assert.That(
            Tool.Run("status", scratch.Path).Output,
            Does.Match($@"In force: 1\n.* 1/20 .*\n    in doubt: .*{doubt}")
        );
    }

    [TestCase("", "", "warningNumber is '1/20'")]
    [TestCase("code=\"1\">Warning Cancellation", "code=\"9\">Withdrawal", "referenceCategory is 'Withdrawal'")]
    [TestCase("<referenceCategory code=\"1\">Warning Cancellation</referenceCategory>", "", "has no referenceCategory")]
    public void An_unreadable_cancellation_is_said_beside_both_warnings(string old, string changed, string doubt)
    {
        using var scratch = Changed("unreadable-target", old, changed);

        var inForce = Sample.InForce(Sample.Status(scratch.Path));

        Assert.That(inForce.Select(warning => (string?)warning["doubts"]?[0]), Has.Exactly(2).Contains(doubt));
    }

    [Test]
    public void A_field_that_does_not_bear_on_the_lifecycle_raises_no_doubt()
    {
        using var scratch = new ScratchFolder();
        scratch.Write("a.gml", Sample.Text(7).Replace("<intService>", "<intService>x", StringComparison.Ordinal));

        Assert.That(Sample.InForce(Sample.Status(scratch.Path)).Single()["doubts"], Is.Null);
    }

    [Test]
    public void Each_dataset_of_a_wrapper_is_read()
    {
        var path = Sample.Path(Wrapped);

        var status = Sample.Status(path);
        var shown = JsonNode.Parse(Tool.Run("show", path, "--format", "json").Output)!;

        Assert.That(Sample.NumbersInForce(status), Is.EqualTo([1, 2]));
        Assert.That(status.Error, Does.Contain("wraps 2 datasets"));
        Assert.That(shown["datasets"]!.AsArray(), Has.Count.EqualTo(2));
        Assert.That(Tool.Run("validate", path).Output, Does.Contain("series.xml/124XX00A2.GML:"));
    }

    [Test]
    public void A_time_without_its_T_is_read_and_noted()
    {
        var ran = Tool.Run("show", Sample.Path("time-without-t/124XX00A1.GML"));

        Assert.That(ran.Output, Does.Match("2027-03-02.09:30"));
        Assert.That(ran.Error, Does.Contain("'20270302093000Z' is in basic format"));
    }

    [Test]
    public void The_three_warnings_of_the_IHOs_staging_dataset_are_read()
    {
        var ran = Sample.Status(Repository.Shared("iho-staging/1242C00SAMPLES1.GML"), "--at", "2021-11-26");

        Assert.That(Sample.NumbersInForce(ran), Is.EquivalentTo([570, 215, 72]));
        Assert.That(ran.Error, Does.Contain("has 3 preambles"));
    }

    [TestCase("\0\0\0", "NUL bytes (3)")]
    [TestCase("\r\n\u001A", "Ctrl-Z")]
    public void Padding_after_a_dataset_is_named(string padding, string words)
    {
        using var scratch = new ScratchFolder();

        var findings = Sample.Findings(scratch.Write("124XX00A7.GML", Sample.Text(7) + padding));

        Assert.That(findings.Single().Message, Does.Contain(words));
    }

    [TestCase("text")]
    [TestCase("json")]
    [TestCase("geojson")]
    public void Show_makes_a_direction_override_visible(string format)
    {
        using var scratch = new ScratchFolder();
        var file = scratch.Write("a.gml", Sample.Text(7).Replace("BUOY", "BU\u202EOY", StringComparison.Ordinal));

        Assert.That(Tool.Run("show", file, "--format", format).Output, Does.Contain(@"BU\u202EOY"));
    }

    [TestCase("0 179 2 179 1 -179 2 -178 0 -178 1 -179 0 179", true)]
    [TestCase("0 179.1 2 -179.3 0 -179.3 2 179.1 0 179.1", true)]
    [TestCase("0 179 2 179 2 -179 0 -179 0 179", false)]
    public void A_ring_that_crosses_180_is_still_checked_for_meeting_itself(string positions, bool meetsItself)
    {
        using var scratch = new ScratchFolder();
        var ring =
            $"<gml:exterior><gml:LinearRing><gml:posList>{positions}</gml:posList></gml:LinearRing></gml:exterior>";
        var text = File.ReadAllText(Sample.Path("link-and-inline-curve/124XX00A1.GML"));

        var findings = Sample.Findings(scratch.Write("124XX00A1.GML", Exterior().Replace(text, ring)));

        Assert.That(
            findings.Select(finding => finding.Check),
            Is.EquivalentTo(meetsItself ? new[] { "crosses-180", "100_0021" } : ["crosses-180"])
        );
    }

    private static ScratchFolder Changed(string sample, string old, string changed)
    {
        var scratch = new ScratchFolder();
        foreach (var path in Directory.GetFiles(Sample.Path(sample)))
        {
            var text = File.ReadAllText(path);
            scratch.Write(
                Path.GetFileName(path),
                old == "" ? text : text.Replace(old, changed, StringComparison.Ordinal)
            );
        }

        return scratch;
    }

    [GeneratedRegex("<gml:exterior>.*</gml:exterior>")]
    private static partial Regex Exterior();
}
