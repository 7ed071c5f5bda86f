using System.Text.Json.Nodes;

namespace S124.Cli.Tests;

/// <summary>The commands tell S-412 by its content.</summary>
internal sealed class WeatherCommandTests
{
    private const string Ice = "testdata/reader/weather/412XX00ICE.GML";

    private static string IceText => File.ReadAllText(Repository.Path(Ice));

    [Test]
    public void Show_gives_its_kind_and_period() =>
        Assert.That(
            Tool.Run("show", Ice).Output,
            Does.StartWith("W 41: Ice Accretion Warning, severeIcing, freezingSpray (S-412)")
                .And.Contain("2026-03-01 09:00:00 UTC to 2026-03-02 15:30:00 UTC")
        );

    [TestCase("2026-03-02T17:59:59Z", "in-force")]
    [TestCase("2026-03-02T18:00:01Z", "cancelled")]
    public void Status_lists_it_beside_a_navigational_warning(string at, string status)
    {
        var warnings = JsonNode.Parse(
            Tool.Run("status", Ice, "testdata/exchange-sets/124XX00A41.GML", "--at", at, "--format", "json").Output
        )!["warnings"]!.AsArray();

        Assert.That(warnings, Has.Count.EqualTo(2));
        Assert.That(warnings[1]!["id"]!.ToJsonString(), Is.EqualTo("""{"product":"S-412","number":"W 41"}"""));
        Assert.That((string?)warnings[1]!["status"], Is.EqualTo(status));
    }

    [TestCase("1.1.0", 0)]
    [TestCase("1.2.0", 1)]
    public void Validate_takes_the_feature_catalogues_forms_from_a_file_of_its_edition(string edition, int exitCode)
    {
        using var folder = new ScratchFolder();
        var text = IceText
            .Replace(">1.2.0<", $">{edition}<")
            .Replace("T06:00:00Z</issueDate>", "</issueDate><issueTime>06:00:00Z</issueTime>")
            .Replace("Start>2026-03-01T", "Start>")
            .Replace("End>2026-03-02T", "End>");

        var ran = Tool.Run("validate", folder.Write("412XX00ICE.GML", text));

        Assert.That(ran.ExitCode, Is.EqualTo(exitCode), $"{ran}");
        Assert.That(ran.Output, Does.Not.Contain("timeOfDay"));
    }

    [Test]
    public void An_exported_scenario_is_judged_from_its_answers()
    {
        using var folder = new ScratchFolder();
        Assert.That(Tool.Run("export", "s412-update-overdue", "--out", folder["usb"]).ExitCode, Is.Zero);
        Assert.That(
            Tool.Run("status", folder["usb/01"], "--at", "2026-03-02").Output,
            Does.Match(@"\(S-412\) in force: 1\s+TS 41")
        );

        Assert.That(Judge("yes"), Is.Zero);
        Assert.That(Judge("no"), Is.EqualTo(1));

        int Judge(string answer)
        {
            var sheet = File.ReadAllText(folder["usb/answers.csv"])
                .Replace("TS 41,", $"TS 41,{answer}")
                .Replace("other warning,", "other warning,no");
            return Tool.Run("run", "--answers", folder.Write($"{answer}.csv", sheet), "--out", folder[answer]).ExitCode;
        }
    }
}
