using System.Reflection;
using S124.Conformance.Core;
using S124.Conformance.Judging;

namespace S124.Conformance.Tests.Judging;

/// <summary>The clause, the rule and the reason that the judge gives for the first dataset of a story.</summary>
internal sealed class CitationTests
{
    [TestCase("1; 2 cancels=1; 3 cancels=1", "9.3", "cancelled-by-dataset", "NAVAREA I 3/26 cancelled it")]
    [TestCase(
        "1; 1 withdrawn",
        "9.3",
        "cancelled-without-file",
        "a fileless cancellation named it",
        "fileless-alone=cancels"
    )]
    [TestCase("1; 1 withdrawn; 2 cancels=1", "9.3", "cancelled-by-dataset", "NAVAREA I 2/26 cancelled it")]
    [TestCase("1 expires=5", "9.3", "cancellation-date-passed", "its cancellationDate was 2026-03-05 00:00:00Z")]
    [TestCase("1; 2 lists=2", "9.2.1", "absent-from-bulletin", "the later bulletin NAVAREA I 2/26 does not list it")]
    [TestCase("1; 2 no-message", "8.1.4", "no-message-on-hand", "NAVAREA I 2/26 said that no message is on hand")]
    [TestCase("1 lists=1; 2 lists=2", "8.1.2", "bulletin-replaced", "the bulletin NAVAREA I 2/26 replaced it")]
    [TestCase("1 withdrawn", "9.2.1", "only-what-arrived", "it never arrived")]
    [TestCase(
        "3; 2 lists=2 draft arrives=4",
        "Draft 11.2.1",
        "absent-from-latest-bulletin",
        "the latest bulletin, NAVAREA I 2/26, arrived after it and does not list it"
    )]
    public void An_end_is_cited_by_its_cause(
        string story,
        string clause,
        string rule,
        string because,
        string decisions = ""
    ) => Assert.That(Cited(story, decisions), Is.EqualTo((clause, rule, because)));

    [TestCase("1; 2; 3 cancels=2", "8.1.3", "in-force-until-ended", "nothing has ended it")]
    [TestCase("1; 2 refers=1.II", "8.1.3", "in-force-until-ended", "nothing has ended it")]
    [TestCase("1; 2 refers=1; 3 refers=1", "8.1.2", "reference-ends-nothing", "NAVAREA I 2/26 only refers to it")]
    [TestCase("1; 1.xy; 1.II", "8.7", "whole-identity", "NAVAREA I 1/26 of XY00 is another warning")]
    [TestCase("1; 2 cancels=1.y2025", "8.7", "whole-identity", "NAVAREA I 1/25 of XX00 is another warning")]
    [TestCase(
        "1 expires=21",
        "9.2.1",
        "valid-before-cancellation-date",
        "its cancellationDate is 2026-03-21 00:00:00Z"
    )]
    [TestCase("1; 2 lists=1", "9.2.1", "listed-in-bulletin", "the latest bulletin, NAVAREA I 2/26, lists it")]
    [TestCase(
        "3; 2 lists=2",
        "9.2.1",
        "later-than-bulletin",
        "it was not issued before the latest bulletin, NAVAREA I 2/26"
    )]
    [TestCase(
        "1; 2.II lists=2.II; 3.II lists=3.II",
        "8.1.3",
        "bulletin-of-own-series",
        "the bulletin NAVAREA II 2/26 of XX00 is of another series"
    )]
    [TestCase("1 lists=1", "8.1.2", "bulletin-replaced", "it is the latest bulletin")]
    public void A_survivor_is_cited_by_the_one_thing_that_could_mislead(
        string story,
        string clause,
        string rule,
        string because
    ) => Assert.That(Cited(story), Is.EqualTo((clause, rule, because)));

    [TestCase(
        "1; 1.II; 2.II lists=1.II",
        "8.1.3",
        "in-force-until-ended",
        "NAVAREA II 1/26 of XX00 is another warning; the bulletin NAVAREA II 2/26 of XX00 is of another series"
    )]
    [TestCase(
        "1; 2 lists=1; 3.II lists=3.II",
        "8.1.3",
        "in-force-until-ended",
        "the latest bulletin, NAVAREA I 2/26, lists it; the bulletin NAVAREA II 3/26 of XX00 is of another series"
    )]
    [TestCase(
        "1 expires=21; 2 refers=1",
        "9.2.1",
        "valid-before-cancellation-date",
        "NAVAREA I 2/26 only refers to it; its cancellationDate is 2026-03-21 00:00:00Z"
    )]
    public void Where_several_things_could_mislead_none_is_guessed(
        string story,
        string clause,
        string rule,
        string because
    ) => Assert.That(Cited(story), Is.EqualTo((clause, rule, because)));

    [TestCase("1 on=5; 2 on=3 lists=2", "8.1.3", "in-force-until-ended", "the standard leaves it open")]
    [TestCase("1; 2 cancels=1; 3 lists=1,2", "9.3", "cancelled-by-dataset", "the standard leaves it open")]
    [TestCase("1; 2 lists=2; 3 lists=1", "9.2.1", "listed-in-bulletin", "the standard leaves it open")]
    [TestCase("1 on=21 arrives=1 expires=22", "9.2.1", "valid-before-cancellation-date", "the standard leaves it open")]
    [TestCase("1 withdrawn; 1 arrives=2; 2 refers=1", "8.1.2", "reference-ends-nothing", "the standard leaves it open")]
    [TestCase("3; 2 lists=2 draft", "Draft 10.1.3", "came-after-bulletin", "the draft leaves it open")]
    public void What_is_open_keeps_the_rule_of_a_reading_that_decides_it(
        string story,
        string clause,
        string rule,
        string because
    ) => Assert.That(Cited(story), Is.EqualTo((clause, rule, because)));

    [Test]
    public void Only_three_rules_of_a_list_are_advice() =>
        Assert.That(
            Rules().Where(rule => rule.Level == Results.Level.Should).Select(rule => (rule.Id, rule.Clause.Cited)),
            Is.EquivalentTo([("list-is-founded", "8.7"), ("reports-missing", "9.2.2"), ("keeps-cancelled", "11.1.3")])
        );

    [Test]
    public void Each_rule_has_an_id_of_its_own_a_clause_and_a_sentence()
    {
        Assert.That(Rules().Select(rule => rule.Id), Is.Unique.And.All.Match("^[a-z-]+$"));
        Assert.That(Rules().Select(rule => rule.Clause.Cited), Is.All.Match(@"^(Draft )?\d+(\.\d)+$"));
        Assert.That(Rules().Select(rule => rule.Statement), Is.All.Match(@"^[A-Z].+\.$"));
    }

    private static IEnumerable<Rule> Rules() =>
        new[] { typeof(LifecycleRules), typeof(Draft2019Rules) }
            .SelectMany(type => type.GetFields(BindingFlags.Public | BindingFlags.Static))
            .Select(field => (Rule)field.GetValue(null)!);

    private static (string, string, string) Cited(string text, string decisions = "")
    {
        var story = new Story(text);
        var fact = story.Expect(decisions).About(story.Id(story.Names.First()));
        return (fact.Rule.Clause.Cited, fact.Rule.Id, fact.Because);
    }
}
