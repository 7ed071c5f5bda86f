using S124.S128;
using S124.Workflows.Status;
using S124.Xml;

namespace S124.Cli.Tests;

/// <summary>What <c>status</c> makes of an S-128 list (PS 8.1.3).</summary>
public sealed class InForceListTests
{
    private const string Case = "testdata/checks/s128/s128-omits-live";

    [Test]
    public void IHOs_sample_is_read_and_is_dated_by_its_latest_product()
    {
        var list = InForceList.Read(XmlTree.Load(Repository.Shared("iho-staging/1282C00SAMPLEIFB.GML")))!;

        Assert.That(
            list.OwnWarnings("renamed.gml").Select(file => file.Name),
            Is.EqualTo(["1242C00SAMPLES1.GML", "1242C00SAMPLES2.GML", "1242C00SAMPLES3.GML"])
        );
        Assert.That(list.EarliestIssue, Is.EqualTo(new DateTimeOffset(2025, 7, 3, 0, 0, 0, TimeSpan.Zero)));
    }

    [TestCase("fails", 8, new[] { 42 })]
    [TestCase("fails", 6, new[] { 41, 42 })]
    [TestCase("passes", 8, new[] { 41, 42 })]
    public void A_list_ends_what_it_omits_from_its_day(string side, int day, int[] inForce)
    {
        var holdings = Status(day, $"{Case}/{side}");

        Assert.That(
            holdings.Entries.Where(held => held.IsInForce).Select(held => held.Dataset.Id.Number),
            Is.EqualTo(inForce)
        );
        Assert.That(holdings.Refusals, Is.Empty);
    }

    [Test]
    public void A_listed_file_that_is_absent_is_missing()
    {
        var holdings = Status(8, $"{Case}/passes/128XX00LIST.GML", $"{Case}/passes/124XX00A42.GML");

        Assert.That(holdings.MissingFiles, Is.EqualTo(["124XX00A41.GML"]));
    }

    private static Holdings Status(int day, params string[] paths) =>
        Holdings.Read(
            [.. paths.Select(path => Repository.Path(path))],
            new DateTimeOffset(2026, 3, day, 0, 0, 0, TimeSpan.Zero),
            null,
            TimeProvider.System
        );
}
