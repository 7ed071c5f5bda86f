using S124.Model;

namespace S124.Tests.Model;

internal sealed class MrnTests
{
    [TestCase(40, null, null)]
    [TestCase(40, "urn:mrn:x:2026:40", null)]
    [TestCase(40, "urn:mrn:x:2026:040", null)]
    [TestCase(40, "urn:mrn:x:2026:39", 39)]
    [TestCase(40, "urn:mrn:x:40:2026", null, Description = "The number comes before the year")]
    [TestCase(40, "urn:mrn:x:40.2026:1", null, Description = "A revision follows the number")]
    [TestCase(40, "urn:mrn:x:7f3a-b2", null, Description = "The MRN ends in no number")]
    [TestCase(40, "urn:mrn:x:99999999999", null, Description = "No warningNumber is so large")]
    [TestCase(26, "urn:mrn:x:26:40", 40, Description = "The 26 is the year")]
    [TestCase(26, "urn:mrn:x:26:26", null)]
    [TestCase(26, "urn:mrn:x:26:2026", null)]
    public void Without_a_sample_the_number_follows_the_last_colon(int number, string? mrn, int? other) =>
        Assert.That(Mrn.OtherNumberIn(Id(number, mrn)), Is.EqualTo(other));

    [TestCase(41, "urn:mrn:x:41:2026", "urn:mrn:x:39:2026", 39)]
    [TestCase(41, "urn:mrn:x:41:2026", "urn:mrn:x:40:2026", null)]
    [TestCase(41, "urn:mrn:x:2026:41", "urn:mrn:x:2026:39", 39)]
    [TestCase(41, "urn:mrn:x:nw-041-26", "urn:mrn:x:nw-039-26", 39)]
    [TestCase(41, "urn:mrn:x:41/26_1", "urn:mrn:x:39/26_1", 39)]
    [TestCase(26, "urn:mrn:x:26:26", "urn:mrn:x:26:39", 39, Description = "The year is taken to come first")]
    [TestCase(26, "urn:mrn:x:26:26", "urn:mrn:x:40:26", null, Description = "The MRN has the own number")]
    public void A_sample_shows_where_the_number_of_warning_40_stands(
        int sampleNumber,
        string sampleMrn,
        string mrn,
        int? other
    )
    {
        var sample = Id(sampleNumber, sampleMrn);

        Assert.That(Mrn.ShowsPlaceOfNumber(sample, Id(40, mrn)), Is.True);
        Assert.That(Mrn.OtherNumberIn(Id(40, mrn), sample), Is.EqualTo(other));
    }

    [TestCase(null, Description = "It has no MRN")]
    [TestCase("urn:mrn:x:2026:9001", Description = "Its MRN lacks its number")]
    [TestCase("urn:mrn:x:41:2026:1", Description = "Its MRN has another form")]
    public void A_sample_that_shows_nothing_counts_as_none(string? sampleMrn)
    {
        var sample = Id(41, sampleMrn);
        var id = Id(40, "urn:mrn:x:2026:39");

        Assert.That(Mrn.ShowsPlaceOfNumber(sample, id), Is.False);
        Assert.That(Mrn.OtherNumberIn(id, sample), Is.EqualTo(39));
    }

    private static WarningId Id(int number, string? mrn) =>
        new("XX00", "NAVAREA I", 2026, number, WarningType.NavareaWarning) { Mrn = mrn };
}
