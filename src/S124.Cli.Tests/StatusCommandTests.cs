using System.Text.Json.Nodes;
using S124.Gml;
using S124.Model;

namespace S124.Cli.Tests;

[Parallelizable(ParallelScope.All)]
public sealed class StatusCommandTests
{
    [Test]
    public void Seven_warnings_of_the_IHO_are_in_force()
    {
        var reply = Status(
            Repository.Shared("iho/exchange-sets/S124NAVWARNSelection"),
            Repository.Shared("iho/exchange-sets/S124NewNAVWARN"),
            "--at",
            "2026-06-03T00:00:00Z"
        );

        Assert.That(Numbers(reply["warnings"], "in-force"), Is.EquivalentTo([61, 296, 298, 337, 343, 348, 349]));
    }

    [Test]
    public void The_Canadian_cancellations_name_the_targets_of_their_MRNs()
    {
        var reply = Status(Repository.Shared("field/canadian-coast-guard/2.0.0"), "--at", "2026-10-01");

        Assert.That(Numbers(reply["warnings"], "in-force"), Is.EquivalentTo([31, 1120, 3398, 3908, 3941]));
        Assert.That(
            reply["unmatchedCancellations"]!
                .AsArray()
                .Select(order => ((int)order!["id"]!["number"]!, (int)order["ended"]!["by"]!["number"]!)),
            Is.EquivalentTo([(3283, 3398), (1220, 3941)])
        );
    }

    [TestCase("2026-03-02T12:00:00Z", new[] { 1, 2 }, new int[0], new int[0])]
    [TestCase("2026-03-03T12:00:00Z", new[] { 2, 3 }, new[] { 1 }, new int[0])]
    [TestCase("2026-03-05T12:00:00Z", new[] { 3, 5 }, new[] { 1, 2 }, new[] { 4 })]
    public void History_is_replayed_whatever_the_order_of_the_files(
        string at,
        int[] inForce,
        int[] cancelled,
        int[] missing
    )
    {
        using var folder = new ScratchFolder();

        var reply = Status([.. Series(folder).Reverse(), "--at", at]);

        Assert.That(Numbers(reply["warnings"], "in-force"), Is.EqualTo(inForce));
        Assert.That(Numbers(reply["warnings"], "cancelled"), Is.EqualTo(cancelled));
        Assert.That(reply["missing"]!.AsArray().Select(id => (int)id!["number"]!), Is.EqualTo(missing));
    }

    [Test]
    public void A_broken_file_is_named_and_the_others_still_count()
    {
        using var folder = new ScratchFolder();
        Series(folder);
        folder.Write("broken.gml", "<Dataset>\n<members>");

        var ran = Tool.Run("status", folder.Path);

        Assert.That(ran.ExitCode, Is.EqualTo(1));
        Assert.That(ran.Error, Does.Contain("broken.gml:2:"));
        Assert.That(
            ran.Output,
            Does.Match(@"WZ 1/26 .*cancelled by WZ 3/26")
                .And.Match(@"WZ 2/26 .*ended by the bulletin WZ 5/26")
                .And.Contain("Missing: 1")
        );
    }

    [TestCase("nowhere: there is no such file", "nowhere")]
    [TestCase("--at needs a time", "docs", "--at", "03/06/2026")]
    [TestCase("No S-124 dataset", "LICENSE")]
    public void Unusable_input_exits_with_2(string cause, params string[] arguments) =>
        Assert.That(
            Tool.Run(["status", .. arguments]),
            Has.Property("ExitCode").EqualTo(2).And.Property("Error").Contains(cause)
        );

    /// <summary>
    /// Each is issued on the day of its number: 3 cancels 1, and the bulletin 5 lists 3 and the absent 4.
    /// </summary>
    private static string[] Series(ScratchFolder folder) =>
        [
            Write(folder, 1),
            Write(folder, 2),
            Write(folder, 3, new References(ReferenceCategory.WarningCancellation, [Id(1)])),
            Write(folder, 5, new References(ReferenceCategory.InForce, [Id(3), Id(4)])),
        ];

    private static WarningId Id(int number) => new("XX00", "WZ", 2026, number, WarningType.CoastalWarning);

    private static string Write(ScratchFolder folder, int number, params References[] references)
    {
        var preamble = new NavwarnPreamble(
            Id(number),
            new DateTimeOffset(2026, 3, number, 9, 0, 0, TimeSpan.Zero),
            CodeListValue.Listed(5)
        );
        var dataset = new Dataset(
            new DatasetIdentification($"124XX00{number}.GML", "", new DateOnly(2026, 3, number)),
            preamble
        )
        {
            References = [.. references],
        };
        return folder.Write(dataset.Identification.FileIdentifier, DatasetWriter.Write(dataset));
    }

    private static JsonNode Status(params string[] arguments)
    {
        var ran = Tool.Run(["status", .. arguments, "--format", "json"]);
        Assert.That(ran.ExitCode, Is.Zero, $"{ran}");
        return JsonNode.Parse(ran.Output)!;
    }

    private static int[] Numbers(JsonNode? warnings, string status) =>
        [
            .. warnings!
                .AsArray()
                .Where(warning => (string?)warning!["status"] == status)
                .Select(warning => (int)warning!["id"]!["number"]!),
        ];
}
