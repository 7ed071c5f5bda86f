using S124.Conformance.Judging;
using S124.Results;

namespace S124.Conformance.Tests.Judging;

/// <summary>How a reply is read, and what in it no delivery accounts for.</summary>
internal sealed class ListedWarningsTests
{
    [TestCase("1; 1", "1?", true, 1)]
    [TestCase("1", "1.local", true, 1)]
    [TestCase("1; 1.local", "", true, 0)]
    [TestCase("1; 1.local", "1.local", true, 0)]
    [TestCase("1; 1.local", "1 1.local", true, 1)]
    [TestCase("1; 1.local", "1? 1.local", false, 1)]
    public void A_scope_counts_only_where_two_warnings_share_a_number(
        string text,
        string inForce,
        bool canTell,
        int times
    )
    {
        var story = new Story(text);

        Assert.That(
            (story.List(inForce).CanTell(story.Id("1")), story.List(inForce).TimesInForce(story.Id("1"))),
            Is.EqualTo((canTell, times))
        );
    }

    [TestCase("2 lists=1", null, false)]
    [TestCase("2 lists=1", "3", false)]
    [TestCase("2 lists=1", "1?", true)]
    [TestCase("2 lists=1", "1.local", true)]
    [TestCase("2 lists=1 refers=1.local", "1.local", true)]
    [TestCase("2 lists=1; 1.local", "1.local", false)]
    [TestCase("2 lists=1; 1.local", "1 1.local", true)]
    [TestCase("2 lists=1; 1.local", "1?", true)]
    [TestCase("2.local lists=1.local; 1", "1?", false)]
    [TestCase("1; 2.local", "1.local", false)]
    [TestCase("1; 2.local", "1", true)]
    public void A_missing_number_means_the_warning_that_never_came(string text, string? missing, bool isMissing)
    {
        var story = new Story(text);

        Assert.That(story.List("", missing: missing).IsMissing(story.Id("1")), Is.EqualTo(isMissing));
    }

    [TestCase("1.m1", "1.m1", "", null)]
    [TestCase("1.m1", "1?", "", null)]
    [TestCase("1", "1.m1", "", null)]
    [TestCase("1.m1; 1.local.m2", "1.m1 1.local.m2", "", null)]
    [TestCase("1", "9", "", null)]
    [TestCase("1 cancels=8; 9 withdrawn", "", "1 8 9", null)]
    [TestCase("1; 2.II lists=1.xy", "", "", "7 7.II 7.xy")]
    public void What_was_delivered_or_named_is_no_invention(
        string story,
        string inForce,
        string cancelled,
        string? missing
    ) => Assert.That(Invented(story, inForce, cancelled, missing), Is.Empty);

    [TestCase(
        "",
        "9",
        null,
        "NAVAREA I 9/2026 of XX00 is not listed: no dataset named it",
        "it is listed as cancelled"
    )]
    [TestCase(
        "1.local",
        "",
        null,
        "NAVAREA I 1/2026 of XX00 has the scope navarea",
        "it is listed with the scope local"
    )]
    [TestCase(
        "1.m2",
        "",
        null,
        "NAVAREA I 1/2026 of XX00 has the MRN urn:mrn:test:1",
        "it is listed with the MRN urn:mrn:test:2"
    )]
    [TestCase(
        "",
        "",
        "1.II",
        "NAVAREA II 1/2026 of XX00 is not reported missing: no dataset named its series",
        "it is reported missing"
    )]
    public void An_invention_is_only_warned(
        string inForce,
        string cancelled,
        string? missing,
        string expected,
        string actual
    )
    {
        var breach = Invented("1.m1", inForce, cancelled, missing).Single();

        Assert.That((breach.Expected, breach.Actual), Is.EqualTo((expected, actual)));
        Assert.That(breach.Rule.Level, Is.EqualTo(Level.Should));
    }

    private static IEnumerable<Breach> Invented(string text, string inForce, string cancelled, string? missing)
    {
        var story = new Story(text);
        return UnfoundedEntries.In(story.List(inForce, cancelled, missing).Reply, story.History());
    }
}
