using System.Globalization;
using S124.Model;

namespace S124.Tests.Broadcasts;

/// <summary>Every text is of NAVAREA I 90/26, issued on 28 December 2026 at 09:30.</summary>
internal sealed class LifecycleTests
{
    private const string Opening = "1. NAVAREA I WARNINGS IN FORCE AT 280900 UTC DEC 26";

    [TestCase("CANCEL THIS MSG 291200Z DEC 26.", "2026-12-29 12:00", "")]
    [TestCase("2.Cancel this message 291200 utc\n   dec 2026.", "2026-12-29 12:00", "")]
    [TestCase("CANCEL THIS MSG 021200Z JAN.", "2027-01-02 12:00", "")]
    [TestCase("CANCEL THIS MSG 30 DEC 26.", "2026-12-30 00:00", "")]
    [TestCase("CANCEL THIS MSG 292400Z DEC 26.", "2026-12-30 00:00", "")]
    [TestCase("CANCEL 5/26 AND THIS MSG 291200Z DEC 26.", "2026-12-29 12:00", "")]
    [TestCase("CANCEL NAVAREA I 5/26 AND THIS MSG, AID RESTORED.", "2026-12-28 09:30", "")]
    [TestCase("CANCEL 5/26(35,36), 6/26, AND THIS MSG; DONE.", "2026-12-28 09:30", "")]
    [TestCase("CANCEL THIS MSG.", "2026-12-28 09:30", "")]
    [TestCase("CANCEL THIS MSG 291200Z DEC 25.", "2025-12-29 12:00", "EndBeforeIssue")]
    [TestCase("CANCEL THIS MSG 3101001 UTC DEC 26.", null, "UnreadEnd")]
    [TestCase("CANCEL THIS MSG 311200Z FEB 27.", null, "UnreadEnd")]
    [TestCase("CANCEL THIS MSG WHEN THE TOW HAS PASSED.", null, "UnreadEnd")]
    [TestCase("DO NOT CANCEL THIS MSG.", null, "UnreadCancellation")]
    [TestCase("1. CANCEL THIS MSG.\n2. CANCEL THIS MSG 291200Z DEC 26.", "2026-12-29 12:00", "SeveralEnds")]
    public void A_message_ends_itself(string text, string? end, string causes)
    {
        var message = Broadcast.Of(text);

        var written = message.Dataset.Preamble.CancellationDate?.ToString(
            "yyyy-MM-dd HH:mm",
            CultureInfo.InvariantCulture
        );
        Assert.That((written, message.Causes()), Is.EqualTo((end, causes)));
    }

    [TestCase("CANCEL 5/26.", "NAVAREA I 5/26", "")]
    [TestCase(
        "CANCEL NAVAREA I 5/26(24), 700/2025 AND\n   6/26.",
        "NAVAREA I 5/26, NAVAREA I 700/25, NAVAREA I 6/26",
        ""
    )]
    [TestCase("CANCEL NAVAREA II 95/26, 96/26.", "NAVAREA II 95/26, NAVAREA II 96/26", "")]
    [TestCase("CANCEL NAVAREA I MSG 5/26 AND NAVAREA II NR. 7/26.", "NAVAREA I 5/26, NAVAREA II 7/26", "")]
    [TestCase("CANCEL NAVAREA I 5/26(24), 6/26 REFERS.", "NAVAREA I 5/26", "")]
    [TestCase("CANCEL NAVAREA I 5/26 AND THIS MSG, NAVAREA I 6/26 REFERS.", "NAVAREA I 5/26", "")]
    [TestCase("CANCEL 5/26, 6(52,56), 7/26.", "NAVAREA I 5/26, NAVAREA I 7/26", "UnreadCancellation")]
    [TestCase("CANCEL 5/26 THRU 8/26.", "NAVAREA I 5/26", "UnreadCancellation")]
    [TestCase("CANCEL MARAD ADVISORY 5/26.", "", "UnreadCancellation")]
    [TestCase("CANCEL NAVAREA I 91/26.", "", "CancelsUnissued")]
    public void A_message_cancels_others(string text, string cancelled, string causes)
    {
        var message = Broadcast.Of(text);

        var named = string.Join(", ", message.Dataset.Named(ReferenceCategory.WarningCancellation));
        Assert.That((named, message.Causes()), Is.EqualTo((cancelled, causes)));
    }

    [TestCase("HYROLANT", "HYDROLANT")]
    [TestCase("HYDRLOANT", "HYDROLANT")]
    [TestCase("HYDROPAC", "HYDROPAC")]
    public void A_misspelt_series_is_the_own_one(string written, string meant) =>
        Assert.That(
            Broadcast.Of($"CANCEL {written} 5/26.", "HYDROLANT").Dataset.References[0].Warnings[0].Series,
            Is.EqualTo(meant)
        );

    [TestCase($"{Opening}:\n7/26, 5/2026.\n251/25.\n2. SEE NM 52/26 AND 13/26.")]
    [TestCase($"{Opening}:\n2026 SERIES: 007(24), 5(GEN).\n2025 SERIES: 251.\n2. CANCEL NAVAREA I 80/26.")]
    [TestCase($"{Opening}:\n2026 SERIES: 7, 5, 90\n2025 SERIES: 251\n2024 SERIES: NIL\n2. CANCEL 80/26.")]
    [TestCase($"{Opening}: 7/26, 5/26, 251/25.\n2. ONLY THOSE LESS THAN 42 DAYS OLD ARE DAILY BROADCAST.")]
    [TestCase(
        "NAVAREA I WARNINGS IN FORCE AS OF 2809Z DEC.\nALL THE INFORCE WARNINGS ARE LISTED HERE.\n7/26, 5/26, 251/25."
    )]
    public void A_complete_list_is_a_bulletin_that_lists_itself(string text)
    {
        var message = Broadcast.Of(text);

        var listed = message.Dataset.Named(ReferenceCategory.InForce).Select(id => $"{id.Number}/{id.Year}");
        Assert.That(listed, Is.EqualTo(["90/2026", "7/2026", "5/2026", "251/2025"]));
        Assert.That(message.Dataset.Id.Type, Is.EqualTo(WarningType.NavareaBulletin));
        Assert.That(message.Findings(), Is.Empty);
    }

    [TestCase(
        $"{Opening}. ONLY THOSE ISSUED DURING THE LAST SIX WEEKS ARE LISTED HEREIN. 2026 SERIES: 7.",
        "PartialBulletin"
    )]
    [TestCase($"{Opening}: 7/26.\n2. WARNINGS OLDER THAN 42 DAYS ARE NOT LISTED.", "PartialBulletin")]
    [TestCase($"{Opening}: 7/26.\n2. PART ONE OF TWO.", "PartialBulletin")]
    [TestCase($"{Opening}: 7/26, 8/2O26, 9/26.", "UnreadBulletin")]
    [TestCase($"{Opening}: 7/26, 8, 9/26.", "UnreadBulletin")]
    [TestCase($"{Opening}: 2026 SERIES: 7 TO 12.", "UnreadBulletin")]
    [TestCase($"{Opening}: 7/26.\n2. ALSO 8/26.", "UnreadBulletin")]
    [TestCase($"{Opening}: SEE THE WEBSITE.", "UnreadBulletin")]
    [TestCase("NAVAREA II WARNINGS IN FORCE: 7/26.", "ForeignBulletin")]
    public void A_list_that_may_omit_a_live_warning_is_no_bulletin(string text, string cause)
    {
        var message = Broadcast.Of($"{text}\n3. CANCEL NAVAREA I 4/26.");

        Assert.That(message.Dataset.Id.Type, Is.EqualTo(WarningType.NavareaWarning));
        Assert.That(message.Dataset.References.Single().Category, Is.EqualTo(ReferenceCategory.WarningCancellation));
        Assert.That(message.Causes(), Is.EqualTo(cause));
    }

    [TestCase("NO NAVAREA I WARNINGS IN FORCE AT 280900 UTC DEC 26.")]
    [TestCase($"{Opening}: NONE.\n2. CANCEL NAVAREA I 80/26.")]
    public void An_empty_list_says_that_no_message_is_on_hand(string text)
    {
        var message = Broadcast.Of(text);

        Assert.That(message.Dataset.HasNoMessageOnHand, Is.True);
        Assert.That(message.Dataset.Identification.Abstract, Is.EqualTo(text));
        Assert.That(message.Findings(), Is.Empty);
    }

    [TestCase(150, "")]
    [TestCase(300, "TooLarge")]
    public void A_long_list_is_kept_whole(int count, string causes)
    {
        var message = Broadcast.Of($"{Opening}: 2025 SERIES: {string.Join(", ", Enumerable.Range(1, count))}.");

        Assert.That(message.Dataset.Named(ReferenceCategory.InForce).Count(), Is.EqualTo(count + 1));
        Assert.That(message.Causes(), Is.EqualTo(causes));
        Assert.That(message.Bytes.Length > 51_200, Is.EqualTo(causes.Length > 0));
    }

    [Test]
    public void A_warning_issued_after_the_time_of_a_list_is_named()
    {
        var archive = Broadcast.Archive(
            $"280915 UTC DEC 26\nNAVAREA I 89/26\nBUOY UNLIT.\n\n280930 UTC DEC 26\nNAVAREA I 90/26\n{Opening}: 7/26."
        );

        Assert.That(archive.Messages[1].Remarks.Single().Words, Is.EqualTo("NAVAREA I 89/26"));
    }

    [TestCase("CANCEL NAVAREA I 5/26 AND THIS MSG.", "")]
    [TestCase("CANCEL THIS MSG.", "")]
    [TestCase("BUOY UNLIT. CANCEL THIS MSG 280930 UTC DEC 26.", "expires-before-issue")]
    [TestCase("CANCEL 5/26. CANCEL THIS MSG 280929 UTC DEC 26.", "expires-before-issue")]
    public void Only_a_message_that_is_meant_to_may_end_at_its_issue(string text, string findings) =>
        Assert.That(string.Join(' ', Broadcast.Of(text).Findings()), Is.EqualTo(findings));
}
