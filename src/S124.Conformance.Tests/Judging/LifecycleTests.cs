using S124.Conformance.Judging;

namespace S124.Conformance.Tests.Judging;

/// <summary>What the judge requires of each dataset of a story, in the story's order.</summary>
internal sealed class LifecycleTests
{
    [TestCase("1 now=360", "live")]
    [TestCase("1 now=3000", "either", Description = "S-98 lets an ECDIS delete it after a year")]
    [TestCase("1; 2 cancels=1", "ended live")]
    [TestCase("2 cancels=1; 1", "live ended")]
    [TestCase("1; 2 cancels=1; 1", "ended live")]
    [TestCase("1; 2 cancels=1; 3 cancels=2", "ended ended live")]
    [TestCase("1; 2 cancels=1 expires=3", "ended ended")]
    [TestCase("1; 2; 3 cancels=1,2", "ended ended live")]
    [TestCase("1; 2; 3 cancels=1 refers=2", "ended live live")]
    [TestCase("1; 2 cancels=1 text-only", "ended either")]
    [TestCase("1; 2 refers=1 text-only", "live live")]
    [TestCase("1 expires=21", "live")]
    [TestCase("1 expires=19", "ended")]
    [TestCase("1 expires=21; 2 cancels=1", "ended live")]
    public void A_warning_is_in_force_until_it_is_cancelled_or_expires(string story, string standings) =>
        Holds(story, standings);

    [TestCase("1; 2; 3 lists=2", "ended live current")]
    [TestCase("1; 2; 3 lists=2,3", "ended live current")]
    [TestCase("3 lists=2; 1; 2", "current ended live")]
    [TestCase("2 lists=2; 3", "current live")]
    [TestCase("3; 2 lists=2", "live current")]
    [TestCase("1; 2 lists=1; 3; 4 lists=3", "ended ended live current")]
    [TestCase("1; 3; 4 lists=3; 2 lists=1", "ended live current ended")]
    [TestCase("1; 2 lists=1; 3 lists=1", "live ended current")]
    [TestCase("1; 2 lists=1; 3 lists=1 cancels=2", "live ended current")]
    [TestCase("1 lists=1; 2; 3 lists=2", "ended live current")]
    [TestCase("1; 2 lists=1; 3 cancels=1", "ended current live")]
    [TestCase("1 expires=5; 2 lists=1", "ended current")]
    [TestCase("1; 2 no-message; 3", "ended either live")]
    [TestCase("1; 2 no-message cancels=9", "ended either")]
    [TestCase("1; 2 lists=2 refers=1", "ended current")]
    [TestCase("1; 2 lists=2 expires=3", "ended ended")]
    [TestCase("9.y2025 on=1; 1 on=2 lists=1", "ended current")]
    [TestCase("1; 2.II lists=2.II; 3.xy lists=3.xy", "live current current")]
    [TestCase("1; 2 lists=2; 3.II lists=1", "ended current current")]
    [TestCase("1; 2 lists=2 says=11/26,12/26,9/1", "ended current")]
    public void The_latest_bulletin_ends_what_is_earlier_and_not_in_it(string story, string standings) =>
        Holds(story, standings);

    [TestCase("1; 2 cancels=1.II", "live live")]
    [TestCase("1; 2 cancels=1.xy", "live live")]
    [TestCase("1; 2 cancels=1.y2025", "live live")]
    [TestCase("1; 1.II; 1.xy; 1.y2025", "live live live live")]
    [TestCase("1.y0; 1.y100; 1.y2100; 2 cancels=1.y100", "live ended live live")]
    [TestCase("1.m1; 2 cancels=1.m1", "ended live")]
    [TestCase("1.m1; 2 cancels=1.II.m2", "live live")]
    public void Agency_series_year_and_number_identify_a_warning(string story, string standings) =>
        Holds(story, standings);

    [TestCase("1; 2 lists=1; 3 lists=1,2", "live either current")]
    [TestCase("1 on=5; 2 on=3 lists=2", "either current")]
    [TestCase("3 on=1; 2 lists=2", "either current")]
    [TestCase("3 on=2; 2 lists=2", "live current")]
    [TestCase("1; 2 on=3 lists=1; 3 lists=1", "live either current")]
    [TestCase("1; 2 on=3 lists=1; 3 lists=3", "either either current")]
    [TestCase("1; 2 on=5 lists=1; 3 lists=3", "either either either")]
    [TestCase("1; 2 on=7 lists=1; 3 lists=1; 4 lists=4", "either either either either")]
    [TestCase("1 on=5; 2 on=3 lists=2; 6 cancels=1", "ended current live")]
    [TestCase("1 on=5; 2 on=3 lists=2; 4 on=6 lists=1", "either ended current")]
    public void Where_times_and_numbers_disagree_neither_order_is_required(string story, string standings) =>
        Holds(story, standings);

    [TestCase("1; 2 lists=2 draft", "ended current")]
    [TestCase("3; 2 lists=2 draft arrives=4", "ended current")]
    [TestCase("3; 2 lists=3 draft arrives=4", "live current")]
    [TestCase("2 lists=2 draft; 3", "current either")]
    [TestCase("2 lists=2 draft arrives=3; 3", "current either")]
    [TestCase("2 lists=2 draft; 1 arrives=3", "current ended")]
    [TestCase("3; 2 lists=2 draft arrives=4; 3 arrives=5", "either current")]
    [TestCase("3; 2 lists=2 draft arrives=4; 5 lists=3 draft", "either ended current")]
    [TestCase("3; 2 lists=2 draft arrives=5; 5 lists=3 draft", "either ended current")]
    [TestCase("3; 4 lists=3 draft; 2 lists=2 draft arrives=5", "live current ended")]
    [TestCase("3; 2 lists=2 arrives=4; 5 lists=3", "live ended current")]
    public void A_bulletin_of_the_draft_ends_all_that_is_held_and_not_in_it(string story, string standings) =>
        Holds(story, standings);

    [TestCase("1; 1 withdrawn arrives=2", "ended")]
    [TestCase("1; 1 withdrawn", "ended")]
    [TestCase("1; 2 withdrawn", "live ended")]
    [TestCase("1 withdrawn; 1 arrives=2", "either")]
    [TestCase("1; 1 withdrawn arrives=2; 1 arrives=3", "either")]
    [TestCase("1 withdrawn; 1 arrives=2; 1 withdrawn arrives=3", "ended")]
    [TestCase("1 withdrawn; 1 arrives=2; 3 cancels=1", "ended live")]
    [TestCase("1 on=5; 2 on=3 lists=2; 1 withdrawn arrives=6", "ended current")]
    [TestCase("1; 1 withdrawn doubt=unauthentic-catalogue", "live")]
    [TestCase("1; 1 withdrawn doubt=cancellation-signature", "either")]
    public void A_fileless_cancellation_ends_what_is_held(string story, string standings) =>
        Holds(story, standings, "fileless-alone=cancels");

    /// <summary>A reading that lets an ended warning come back allows that, and does not require it.</summary>
    [TestCase("cancellation-instant", "1 expires=20", "ended", "ended", "in-force", "live")]
    [TestCase("bulletin-same-instant", "1 on=2; 2 lists=2", "by-time", "live current", "by-number", "ended current")]
    [TestCase(
        "bulletin-revives",
        "1; 2 cancels=1; 3 lists=1,2",
        "stays-ended",
        "ended live current",
        "in-force-again",
        "either live current"
    )]
    [TestCase(
        "bulletin-revives",
        "1 expires=3; 3 lists=1",
        "stays-ended",
        "ended current",
        "in-force-again",
        "either current"
    )]
    [TestCase(
        "bulletin-relists",
        "1; 2 lists=2; 3 lists=1",
        "in-force-again",
        "live ended current",
        "ended-for-good",
        "either ended current"
    )]
    [TestCase("bulletin-text-only", "1; 2 lists=2 says=1/26", "ends", "ended current", "stays", "either current")]
    [TestCase("bulletin-text-only", "1; 2 lists=2 says=SERIES:001", "ends", "ended current", "stays", "either current")]
    [TestCase(
        "bulletin-ended",
        "2 lists=2 expires=3; 1 arrives=3",
        "not-valid",
        "ended ended",
        "in-force",
        "ended either"
    )]
    [TestCase(
        "bulletin-ended",
        "2 lists=2 expires=3 arrives=4; 1",
        "not-valid",
        "ended ended",
        "in-force",
        "ended either"
    )]
    [TestCase(
        "bulletin-ended",
        "2 lists=2; 3 cancels=2; 1; 4 cancels=2",
        "not-valid",
        "ended live ended live",
        "in-force",
        "ended live either live"
    )]
    [TestCase(
        "bulletin-ended",
        "2 lists=2 expires=3; 1 lists=1 arrives=4",
        "not-valid",
        "ended ended",
        "in-force",
        "ended either"
    )]
    [TestCase(
        "bulletin-ended",
        "2 lists=2; 2 withdrawn arrives=3; 1",
        "not-valid",
        "either ended",
        "in-force",
        "either either"
    )]
    [TestCase("fileless-alone", "1; 1 withdrawn arrives=2", "cancels", "ended", "ignored", "live")]
    [TestCase("cancel-across-series", "1; 2.II cancels=1", "obey", "ended live", "ignore", "live live")]
    [TestCase("cancel-across-series", "1; 2.xy cancels=1", "obey", "ended live", "ignore", "live live")]
    [TestCase("identity-fields", "1; 2 cancels=1.lower", "essentials", "ended live", "exact", "live live")]
    [TestCase("identity-fields", "1; 2 cancels=1.xx", "essentials", "ended live", "exact", "live live")]
    [TestCase("identity-fields", "1; 2 cancels=1.gb", "essentials", "ended live", "exact", "live live")]
    [TestCase("identity-fields", "1; 2 cancels=1.bulletin", "essentials", "ended live", "exact", "live live")]
    [TestCase("identity-fields", "1; 2 cancels=1.m1", "essentials", "ended live", "exact", "live live")]
    [TestCase("identity-fields", "1.m1; 2 cancels=1", "essentials", "ended live", "exact", "live live")]
    [TestCase("identity-fields", "1.m1; 2 cancels=1.gb.m1", "essentials", "ended live", "exact", "live live")]
    [TestCase("series-scope", "1; 2 cancels=1.local", "two", "live live", "one", "either live")]
    [TestCase("series-scope", "1.local; 2 lists=2", "two", "live current", "one", "ended current")]
    [TestCase("series-scope", "1; 1.local; 2", "two", "live live live", "one", "either either live")]
    [TestCase(
        "series-scope",
        "1; 2 cancels=1; 2.local; 3.II",
        "two",
        "ended live live live",
        "one",
        "either either either live"
    )]
    [TestCase("series-scope", "1.m1; 2 cancels=1.local.m2", "two", "live live", "one", "either live")]
    [TestCase("two-digit-year", "1; 2 cancels=1.y26", "same", "ended live", "different", "live live")]
    [TestCase("two-digit-year", "1.y2000; 2 cancels=1.y0", "same", "ended live", "different", "live live")]
    [TestCase("same-id-new-content", "1; 1 expires=5", "first-wins", "live", "last-wins", "ended", "reject", "either")]
    [TestCase("same-id-new-content", "1; 1 says=MORE", "first-wins", "live", "last-wins", "live", "reject", "either")]
    [TestCase(
        "same-id-new-content",
        "1; 1 says=MORE arrives=2; 1 arrives=3",
        "first-wins",
        "live",
        "last-wins",
        "either",
        "reject",
        "either"
    )]
    [TestCase(
        "same-id-new-content",
        "1; 2 cancels=1; 2",
        "first-wins",
        "ended live",
        "last-wins",
        "live live",
        "reject",
        "ended either"
    )]
    [TestCase(
        "same-id-new-content",
        "1; 2; 2 cancels=1",
        "first-wins",
        "live live",
        "last-wins",
        "ended live",
        "reject",
        "ended either"
    )]
    [TestCase(
        "same-id-new-content",
        "1; 2; 2 cancels=1; 2 expires=5",
        "first-wins",
        "live live",
        "last-wins",
        "live ended",
        "reject",
        "ended either"
    )]
    [TestCase(
        "future-publication",
        "1; 2 on=21 arrives=2 cancels=1",
        "at-once",
        "ended live",
        "from-publication",
        "live either"
    )]
    [TestCase(
        "no-message-with-list",
        "1; 2; 3 no-message lists=2",
        "trust-list",
        "ended live either",
        "trust-flag",
        "ended ended either",
        "reject",
        "live live either"
    )]
    [TestCase(
        "identifiers-disagree",
        "1.m1; 2.m2; 3 cancels=2.m1",
        "mrn",
        "ended live live",
        "number",
        "live ended live",
        "neither",
        "live live live"
    )]
    [TestCase(
        "oversized-dataset",
        "1; 2 cancels=1 doubt=oversized-dataset",
        "receive",
        "ended live",
        "reject",
        "live ended"
    )]
    public void Each_reading_has_its_own_outcome_and_none_is_required(
        string question,
        string story,
        params string[] outcomes
    )
    {
        var readings = outcomes.Chunk(2).Select(pair => (Name: pair[0], Standings: pair[1])).ToList();
        var agreed = readings
            .Select(reading => reading.Standings.Split(' '))
            .Aggregate((one, other) => [.. one.Zip(other, (a, b) => a == b ? a : "either")]);

        readings.ForEach(reading => Holds(story, reading.Standings, $"{question}={reading.Name}"));
        Holds(story, string.Join(' ', agreed));
    }

    [TestCase("bulletin-revives=in-force-again", "1; 2 cancels=1; 3 lists=1,2; 4 cancels=1", "ended live current live")]
    [TestCase("bulletin-revives=in-force-again", "1; 2 cancels=1; 3 lists=1,2; 4 lists=2", "ended live ended current")]
    [TestCase(
        "bulletin-revives=in-force-again",
        "1; 2 lists=1; 3 cancels=1; 4.II lists=4.II",
        "ended current live current"
    )]
    [TestCase("bulletin-revives=in-force-again", "1; 2 cancels=1; 3.II lists=1", "ended live current")]
    [TestCase("bulletin-revives=in-force-again", "1 lists=1 expires=1", "ended")]
    [TestCase("bulletin-relists=ended-for-good", "1; 2.II lists=2.II; 3 lists=1", "live current current")]
    [TestCase("bulletin-same-instant=by-number", "1; 2 on=3 lists=1; 3 lists=3", "either either current")]
    [TestCase("same-id-new-content=last-wins", "1; 1 says=MORE arrives=2; 1 arrives=3; 1 says=MORE arrives=4", "live")]
    [TestCase("bulletin-ended=in-force", "1; 2 lists=2 expires=3; 1 arrives=4", "either ended")]
    [TestCase("same-id-new-content=reject", "1; 2 lists=1; 2 on=3 lists=2", "either either")]
    [TestCase("identity-fields=exact", "1; 1.lower; 2 cancels=1", "either either live")]
    [TestCase("identity-fields=exact", "1; 1.lower", "either either")]
    [TestCase(
        "series-scope=one two-digit-year=different bulletin-same-instant=by-number",
        "2.local.y26; 2 lists=2",
        "either current"
    )]
    [TestCase("bulletin-ended=in-force", "1 arrives=3; 2 lists=2 expires=3 arrives=4", "ended ended")]
    [TestCase("bulletin-ended=in-force", "2 lists=2 expires=4; 1 arrives=3", "ended ended")]
    [TestCase("bulletin-ended=in-force", "2 lists=2; 1; 3 cancels=2", "ended ended live")]
    [TestCase("bulletin-ended=in-force", "2 lists=2; 1; 2 withdrawn arrives=3", "either ended")]
    [TestCase("bulletin-ended=in-force", "2 lists=2; 3 withdrawn; 1", "current ended ended")]
    [TestCase("future-publication=from-publication", "1; 2 on=20 arrives=2 cancels=1", "ended live")]
    [TestCase("no-message-with-list=reject", "1; 2 no-message", "ended either")]
    [TestCase("no-message-with-list=reject", "1; 2 no-message lists=1; 3 lists=1", "live either current")]
    [TestCase("two-digit-year=different identity-fields=essentials", "1.m1; 2 cancels=1.y26.m1", "ended live")]
    [TestCase("identifiers-disagree=number", "1.m1; 2 cancels=1.m2", "ended live")]
    [TestCase("identifiers-disagree=number series-scope=one", "1.m1; 2 cancels=1.local.m2", "ended live")]
    [TestCase("identifiers-disagree=mrn series-scope=two", "1.m1; 2 cancels=3.local.m1", "ended live")]
    [TestCase("series-scope=one identity-fields=essentials", "1; 2 cancels=1.local", "ended live")]
    [TestCase("oversized-dataset=receive schema-names=reject", "1 doubt=oversized-dataset,schema-names", "ended")]
    [TestCase("oversized-dataset=reject", "1 doubt=oversized-dataset; 1", "live")]
    public void A_reading_reaches_as_far_as_its_question(string decisions, string story, string standings) =>
        Holds(story, standings, decisions);

    [TestCase("3 lists=1,2,3; 2", "1")]
    [TestCase("3 lists=1,2", "1 2")]
    [TestCase("2 lists=1; 4 lists=3", "3")]
    [TestCase("2 lists=1; 4.II lists=3.II", "1 3.II")]
    [TestCase("3 lists=1,2; 4 cancels=1", "2")]
    [TestCase("3 lists=1,2; 1 withdrawn", "2")]
    [TestCase("3 lists=1.m1,2.m2; 9.m1", "2.m2")]
    [TestCase("3 lists=1.m7,2.mx", "2.mx")]
    [TestCase("3 lists=1 refers=2", "1")]
    [TestCase("3 lists=1.bulletin,2.II", "")]
    [TestCase("3 lists=1 expires=5", "")]
    [TestCase("3 lists=1; 4 cancels=3", "")]
    [TestCase("3 lists=1; 3 withdrawn", "")]
    [TestCase("3 no-message lists=1", "", "no-message-with-list=trust-list")]
    [TestCase("3 lists=1; 3.local", "", "series-scope=one")]
    [TestCase("3 lists=1; 2 on=4 lists=1", "")]
    [TestCase("3 lists=1 doubt=oversized-dataset", "1", "oversized-dataset=receive")]
    [TestCase("3 lists=1 doubt=oversized-dataset", "")]
    public void What_a_live_bulletin_lists_and_never_came_is_missing(string text, string missing, string decisions = "")
    {
        var story = new Story(text);

        Assert.That(story.Expect(decisions).Missing, Is.EqualTo(JudgedStory.Words(missing).Select(story.Id)));
    }

    private static void Holds(string text, string standings, string decisions = "")
    {
        var story = new Story(text);
        var expectation = story.Expect(decisions);

        Assert.That(
            story.Names.Select(name => Word(expectation.About(story.Id(name)).Standing)),
            Is.EqualTo(JudgedStory.Words(standings)),
            decisions
        );
    }

    private static string Word(ExpectedStatus standing) =>
        standing == ExpectedStatus.InForce ? "live" : $"{standing}".ToLowerInvariant();
}
