using System.Text.Json.Nodes;
using S124.Conformance.Roles.Services;

namespace S124.Cli.Tests.Auditing;

/// <summary>What <c>s124 audit</c> says that a ship would get wrong, and where it says nothing.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class HarmTests
{
    private const string Later = "NAVAREA I issues 2/26 on 20 March";

    [Test]
    public void A_month_of_slips_fails_and_opens_on_the_rocket_warning()
    {
        using var scratch = new ScratchFolder();
        var feature = Repository.Path("src/S124.Cli.Tests/Auditing/misleading-archive.feature");
        Tool.Run("export", "--features", feature, "--out", scratch["usb"]);

        var ran = Tool.Run("audit", scratch["usb"], "--out", scratch["out"]);

        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(
            ran.Output.Split('\n').First(line => line.Contains("/26", StringComparison.Ordinal)),
            Does.Contain("5/26 ends on 10 March 2026 00:00 UTC, before its hazard begins on 12 March 2026")
        );
        Assert.That(
            Harms(scratch).Select(harm => harm.Rule),
            Is.EquivalentTo([
                "failed in-force-when-hazard-begins",
                "warned check/text-expiry-differs",
                "warned check/text-cancels-without-reference",
                "warned ends-after-its-period",
                "warned weekly-bulletin",
            ])
        );
        Assert.That(ran.Output, Does.Contain("3/26 stays").And.Contain("7/26 outlives").And.Contain("108 days"));
    }

    [TestCase("expiring on 12 March", "failed in-force-when-hazard-begins")]
    [TestCase("expiring on 13 March", "warned in-force-until-hazard-ends")]
    [TestCase("expiring on 14 March at 18:00", null)]
    [TestCase("expiring on 16 March", null)]
    [TestCase("expiring on 30 March", "warned ends-after-its-period")]
    public void An_end_is_held_against_the_period(string end, string? expected) =>
        Assert.That(
            OfDatasets($"NAVAREA I issues 1/26, active from 12 March to 14 March, {end}, on 4 March", Later),
            Is.EqualTo(expected is null ? [] : new[] { expected })
        );

    [Test]
    public void A_wrong_end_harms_no_ship_if_the_warning_is_replaced_first() =>
        Assert.That(
            OfDatasets(
                "NAVAREA I issues 1/26, active from 12 March to 14 March, expiring on 10 March, on 4 March",
                "NAVAREA I issues 2/26, replacing 1/26, on 5 March"
            ),
            Is.Empty
        );

    [Test]
    public void An_absent_number_may_be_the_cancellation_or_the_bulletin() =>
        Assert.That(
            OfDatasets(
                "NAVAREA I issues 1/26, active from 2 March to 3 March, on 1 March",
                "NAVAREA I issues its bulletin on 2 March",
                "NAVAREA I issues 9/26 on 30 June"
            ),
            Is.Empty
        );

    [Test]
    public void A_cancellation_of_another_warning_than_the_text_names_hides_one_and_keeps_one() =>
        Assert.That(
            OfDatasets(
                "NAVAREA I issues 1/26 and 2/26 on 1 March",
                "NAVAREA I issues 3/26, cancelling 1/26, saying \"CANCEL NAVAREA I 2/26.\", on 2 March"
            ),
            Is.EquivalentTo(["warned cancels-what-the-text-does", "warned check/text-cancels-without-reference"])
        );

    [TestCase("FIRING 120800 TO 121600 UTC MAR. CANCEL THIS MSG 101700 UTC MAR 26.", "in-force-until-hazard-ends")]
    [TestCase("FIRING 120800 TO 121600 UTC MAR. CANCEL THIS MSG 121700 UTC MAR 26.", null)]
    [TestCase("FIRING 11 THRU 12 MAR. CANCEL THIS MSG 121700 UTC MAR 26.", null)]
    [TestCase("12 MARKER BUOYS LAID. 14 MAY BE UNLIT. CANCEL THIS MSG 101700 UTC MAR 26.", null)]
    [TestCase("DIVING 05 THRU 06 MAR.", "ends-after-its-period")]
    [TestCase("DIVING 05 THRU 06 MAR AND THEN UNTIL FURTHER NOTICE.", null)]
    [TestCase("DIVING 04 THRU 06 MAR AND 01 NOV THRU 31 DEC.", null)]
    [TestCase("CONTAINER SIGHTED AT 040600 UTC MAR.", null)]
    [TestCase("CANCEL NAVAREA I 7/26.", "broadcast-cancels-clearly")]
    [TestCase("WRECK. CANCEL THIS MSG 321700 UTC MAR 26.", "broadcast-ends-clearly")]
    [TestCase("WRECK IN 57-71.00N 012-42.30W.", "broadcast-places-clearly")]
    public void Broadcast_text_is_audited_as_it_is(string text, string? rule)
    {
        using var scratch = new ScratchFolder();
        scratch.Write(
            "in/march.txt",
            $"040900 UTC MAR 26\nNAVAREA I 1/26\n{text}\n\n200900 UTC MAR 26\nNAVAREA I 2/26\nLIGHT UNLIT.\n"
        );

        var ran = Tool.Run("audit", scratch["in"], "--out", scratch["out"]);

        Assert.That((ran.ExitCode, ran.Error), Is.EqualTo((0, "")), $"{ran}");
        Assert.That(
            Harms(scratch).Select(harm => harm.Rule),
            Is.EqualTo(rule is null ? [] : new[] { $"warned {rule}" })
        );
        Assert.That(ran.Output, Does.Contain("audit  partial").And.Contain("0 formal findings in 2 messages"));
    }

    [Test]
    public void A_broadcast_that_cannot_be_read_fails_at_its_line()
    {
        using var scratch = new ScratchFolder();
        var file = scratch.Write(
            "march.txt",
            "040900 UTC MAR 26\nNAVAREA I 1/26\nWRECK.\n\n050900 UTC MAR 26\nNAVAREA I 1/26\nLIGHT UNLIT.\n"
        );

        var ran = Tool.Run("audit", file, "--out", scratch["out"]);

        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(ran.Output, Does.Match(@"march\.txt:[56]: NAVAREA I 1/26 is also at"));
    }

    [Test]
    public void Of_the_Canadian_files_only_the_two_doubtful_cancellations_can_mislead()
    {
        using var scratch = new ScratchFolder();

        Tool.Run("audit", Repository.Shared("field/canadian-coast-guard/2.0.0"), "--out", scratch["out"]);

        Assert.That(
            Harms(scratch).Select(harm => harm.Rule),
            Is.EqualTo(["warned check/identifiers-disagree", "warned check/identifiers-disagree"])
        );
    }

    /// <summary>HYDROARC 85/18 warns of missiles on 24 and 25 May, and cancels itself on 23 May.</summary>
    [Test, Category("Slow")]
    public void A_real_year_shows_its_slip_among_few_findings()
    {
        using var scratch = new ScratchFolder();

        var ran = Tool.Run("audit", Repository.Shared("field/nga/hydroarc-2018.xml"), "--out", scratch["out"]);

        var effects = Harms(scratch).Select(harm => harm.Effect).ToList();
        Assert.That(effects, Has.One.StartsWith("HYDROARC 85/18 ends on 23 May 2018"));
        Assert.That(effects, Has.Count.LessThan(15));
        Assert.That(ran.Output, Does.Contain("and 0 formal findings"));
    }

    private static List<string> OfDatasets(params string[] steps)
    {
        using var scratch = new ScratchFolder();
        var lines = string.Concat(steps.Select(step => $"Given {step}\n"));
        foreach (var file in VoyagePublication.Issued(scratch.Write("a.feature", $"Feature: A\nScenario: A\n{lines}")))
        {
            scratch.Write($"in/{Path.GetFileName(file.Path)}", file.Bytes);
        }

        Tool.Run("audit", scratch["in"], "--out", scratch["out"]);
        return Harms(scratch).ConvertAll(harm => harm.Rule);
    }

    private static List<(string Rule, string Effect)> Harms(ScratchFolder scratch) =>
        [
            .. from item in JsonNode.Parse(File.ReadAllText(scratch["out/results.json"]))!["scenarios"]!.AsArray()
            from assertion in item!["assertions"]!.AsArray()
            let effect = (string?)assertion!["audit"]?["effect"]
            where effect is not null
            select ($"{assertion!["outcome"]} {assertion["rule"]}", effect),
        ];
}
