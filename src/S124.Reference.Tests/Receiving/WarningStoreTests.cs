using S124.Reference.Receiving;

namespace S124.Reference.Tests.Receiving;

/// <summary>
/// What the store holds after a story, in order of arrival: a number that is in force, or a number with how and on
/// which day it ended.
/// </summary>
internal sealed class WarningStoreTests
{
    [TestCase("1 now=3000", "1")]
    [TestCase("1; 2 cancels=1", "1 Cancellation 2, 2")]
    [TestCase("2 cancels=1; 1", "2, 1 Cancellation 2")]
    [TestCase("1; 2 cancels=1; 1", "1 Cancellation 2, 2")]
    [TestCase("1; 2 cancels=1; 3 cancels=2", "1 Cancellation 2, 2 Cancellation 3, 3")]
    [TestCase("1; 2; 3 cancels=1 refers=2", "1 Cancellation 3, 2, 3")]
    [TestCase("1; 1 withdrawn arrives=4", "1 FilelessCancellation 4")]
    [TestCase("1 expires=21", "1")]
    [TestCase("1 expires=19", "1 Expiry 19")]
    [TestCase("1 expires=5; 3 cancels=1; 2 cancels=1", "1 Cancellation 2, 3, 2")]
    [TestCase("1 expires=2; 3 cancels=1; 4 lists=3", "1 Expiry 2, 3, 4")]
    public void A_warning_has_the_earliest_end_that_applies(string story, string held) =>
        Assert.That(Held(story), Is.EqualTo(held));

    [TestCase("1 expires=2; 2 cancels=1", "1 Cancellation 2, 2")]
    [TestCase("1 lists=1; 2 lists=2 cancels=1", "1 Cancellation 2, 2")]
    public void Of_two_ends_at_one_instant_the_express_one_is_named(string story, string held) =>
        Assert.That(Held(story), Is.EqualTo(held));

    [TestCase("1; 2; 3 lists=2; 4", "1 Bulletin 3, 2, 3, 4")]
    [TestCase("3 lists=2; 1; 2", "3, 1 Bulletin 3, 2")]
    [TestCase("1; 2 lists=1; 3 lists=2", "1 Bulletin 3, 2 Bulletin 3, 3")]
    [TestCase("1; 3 lists=3; 2 lists=1", "1 Bulletin 3, 3, 2 Bulletin 3")]
    [TestCase("1; 2 lists=2 refers=1", "1 Bulletin 2, 2")]
    [TestCase("1; 2 no-message", "1 Bulletin 2, 2")]
    [TestCase("1; 2.II lists=2.II; 3.xy lists=3.xy", "1, 2, 3")]
    [TestCase("1; 3; 2 lists=1 draft", "1, 3 Bulletin 2, 2")]
    public void The_latest_bulletin_ends_what_is_earlier_and_not_in_it(string story, string held) =>
        Assert.That(Held(story), Is.EqualTo(held));

    [TestCase("1; 2 cancels=1.II,1.xy,1.y2025", "1, 2")]
    [TestCase("1.y100; 2 cancels=1.y2100", "1, 2")]
    [TestCase("1.m1; 2 cancels=1.m1", "1 Cancellation 2, 2")]
    [TestCase("1.m1; 2 cancels=1", "1 Cancellation 2, 2")]
    [TestCase("1; 2 cancels=1.m1", "1 Cancellation 2, 2")]
    [TestCase("1.m1; 2 cancels=1; 3 cancels=1.m1", "1 Cancellation 2, 2, 3")]
    public void Agency_series_year_and_number_identify_a_warning(string story, string held) =>
        Assert.That(Held(story), Is.EqualTo(held));

    /// <summary>The column "reference" of docs/open-questions.md.</summary>
    [TestCase("1 expires=20", "1 Expiry 20")]
    [TestCase("1 on=2; 3 on=2; 2 lists=2", "1 Bulletin 2, 3, 2")]
    [TestCase("9.y2025 on=2; 2 lists=2", "9 Bulletin 2, 2")]
    [TestCase("1; 2 cancels=1; 3 lists=1,2", "1 Cancellation 2, 2, 3")]
    [TestCase("1; 2 lists=2; 3 lists=1", "1, 2 Bulletin 3, 3")]
    [TestCase("2 lists=2 expires=3; 1 arrives=4", "2 Expiry 3, 1 Bulletin 2")]
    [TestCase("1; 2.II cancels=1", "1 Cancellation 2, 2")]
    [TestCase("1; 2.xy cancels=1", "1, 2")]
    [TestCase("1; 2 cancels=1.lower.xx.gb.bulletin.y26", "1 Cancellation 2, 2")]
    [TestCase("1; 2 cancels=1.local", "1, 2")]
    [TestCase("1; 1 expires=5", "1")]
    [TestCase("1 on=21 arrives=1", "1")]
    [TestCase("1.m1; 2.m2; 3 cancels=2.m1", "1 Cancellation 3, 2, 3")]
    public void It_takes_the_readings_that_are_documented(string story, string held) =>
        Assert.That(Held(story), Is.EqualTo(held));

    [TestCase("3 lists=1,2,3; 2", "1", "")]
    [TestCase("2 lists=1; 4 lists=3,3", "3", "")]
    [TestCase("2 lists=1; 4.II lists=1,3.II", "1 3", "")]
    [TestCase("4 lists=1,2,3; 3; 5 cancels=1,3", "2", "1")]
    public void What_is_named_and_never_came_is_missing_or_unmatched(string story, string missing, string unmatched)
    {
        var store = After(new Story(story));

        Assert.That(string.Join(' ', store.Missing().Select(id => id.Number)), Is.EqualTo(missing));
        Assert.That(
            string.Join(' ', store.UnmatchedCancellations().Select(cancellation => cancellation.Target.Number)),
            Is.EqualTo(unmatched)
        );
    }

    [Test]
    public void A_repeat_is_accepted_and_other_content_is_refused()
    {
        var store = new WarningStore();
        var deliveries = new Story("1 arrives=2; 1 arrives=3; 1 says=MORE arrives=4").Deliveries;

        var refusals = deliveries.ConvertAll(delivery => store.Add(delivery.Dataset, delivery.At));

        Assert.That(refusals[..2], Is.All.Null);
        Assert.That(refusals[2], Does.Contain("NAVAREA I 1/26").And.Contain("9.4"));
        Assert.That(store.ReceivedAt(deliveries[0].Dataset), Is.EqualTo(Story.Day("2")));
    }

    private static WarningStore After(Story story)
    {
        var store = new WarningStore();
        foreach (var delivery in story.Deliveries)
        {
            if (delivery.IsWithdrawal)
            {
                store.Cancel(delivery.Dataset.Id, new Ending(EndingKind.FilelessCancellation, delivery.At));
            }
            else
            {
                store.Add(delivery.Dataset, delivery.At);
            }
        }

        return store;
    }

    private static string Held(string text)
    {
        var story = new Story(text);
        return string.Join(
            ", ",
            After(story)
                .Entries(story.Now)
                .Select(entry => $"{entry.Dataset.Id.Number} {entry.Ending?.Kind} {entry.Ending?.At.Day}".Trim())
        );
    }
}
