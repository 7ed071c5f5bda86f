using S124.Conformance.Judging;
using S124.Results;

namespace S124.Conformance.Tests.Judging;

/// <summary>What the judge makes of a reply, given as the names that it has in force.</summary>
internal sealed class RulingTests
{
    [TestCase("1; 2 cancels=1", "2", "1")]
    [TestCase("1; 2 cancels=1", "2.lower.xx.y26?", "")]
    [TestCase("1; 2 lists=1", "1", "")]
    [TestCase("1; 2 lists=1", "1 2", "")]
    [TestCase("1", "1", "1 9")]
    [TestCase("1; 1.local", "1 1.local", "")]
    [TestCase("1; 1.local", "1? 1.local?", "")]
    [TestCase("1; 1.lower", "1", "")]
    [TestCase("1; 1.lower", "1 1.lower", "")]
    [TestCase("1; 1.lower; 2 cancels=1", "1.lower 2", "1")]
    [TestCase("1; 1.y26", "1 1.y26", "")]
    public void A_right_list_has_no_breach(string story, string inForce, string cancelled) =>
        Assert.That(JudgedStory.NewJudge().Examine(new Story(story), inForce, cancelled).Breaches, Is.Empty);

    [TestCase(
        "1",
        "",
        "",
        Harm.LiveWarningHidden,
        "NAVAREA I 1/26 is in force: nothing has ended it",
        "NAVAREA I 1/26 is not listed"
    )]
    [TestCase(
        "1",
        "",
        "1",
        Harm.LiveWarningHidden,
        "NAVAREA I 1/26 is in force: nothing has ended it",
        "NAVAREA I 1/26 is listed as cancelled"
    )]
    [TestCase(
        "1; 2 cancels=1",
        "1 2",
        "",
        Harm.DeadWarningShown,
        "NAVAREA I 1/26 is not in force: NAVAREA I 2/26 cancelled it",
        "NAVAREA I 1/26 is listed in force"
    )]
    [TestCase(
        "1 lists=1; 2 lists=2",
        "1",
        "",
        Harm.Other,
        "NAVAREA I 1/26 is not in force: the bulletin NAVAREA I 2/26 replaced it",
        "NAVAREA I 1/26 is listed in force"
    )]
    [TestCase(
        "1 lists=1",
        "",
        "1",
        Harm.Other,
        "NAVAREA I 1/26 is not marked cancelled: it is the latest bulletin",
        "NAVAREA I 1/26 is listed as cancelled"
    )]
    [TestCase("1; 2", "1 1 2", "", Harm.Other, "NAVAREA I 1/26 is listed once", "it is listed in force 2 times")]
    [TestCase(
        "1; 1 says=MORE",
        "1 1",
        "",
        Harm.Other,
        "NAVAREA I 1/26 is listed once",
        "it is listed in force 2 times"
    )]
    [TestCase(
        "1; 1.local",
        "1 1 1.local",
        "",
        Harm.Other,
        "NAVAREA I 1/26 is listed once",
        "it is listed in force 2 times"
    )]
    [TestCase(
        "1",
        "1 9 9",
        "",
        Harm.Other,
        "NAVAREA I 9/2026 of XX00 is not in force: no such dataset was delivered",
        "NAVAREA I 9/2026 of XX00 is listed in force"
    )]
    [TestCase(
        "1",
        "1 1.xy",
        "",
        Harm.Other,
        "NAVAREA I 1/2026 of XY00 is not in force: the dataset with that number is of the agency XX00",
        "NAVAREA I 1/2026 of XY00 is listed in force"
    )]
    public void A_breach_says_its_harm_what_was_due_and_what_came(
        string story,
        string inForce,
        string cancelled,
        Harm harm,
        string expected,
        string actual
    ) =>
        Assert.That(
            JudgedStory
                .NewJudge()
                .Examine(new Story(story), inForce, cancelled)
                .Breaches.Select(breach => (breach.Harm, breach.Expected, breach.Actual)),
            Is.EqualTo([(harm, expected, actual)])
        );

    [TestCase("1 expires=20; 2 expires=20")]
    [TestCase("1; 2; 3.II cancels=1,2", "3.II")]
    [TestCase("1; 2; 3 cancels=1.lower,2.lower", "3")]
    [TestCase("1 doubt=schema-names; 2 doubt=schema-names")]
    public void One_question_cannot_be_answered_in_two_ways(string text, string others = "")
    {
        string[] lists = ["", "1 2", "1", "2"];

        Assert.That(
            lists.Select(list => JudgedStory.NewJudge().Examine(new Story(text), $"{list} {others}").Breaches.Count),
            Is.EqualTo([0, 0, 1, 1])
        );
    }

    /// <summary>
    /// In each story 1 and 2 turn on two sides of one question, and a receiver that is right may keep either alone.
    /// </summary>
    [TestCase("1 expires=20; 2 expires=20 arrives=20", "")]
    [TestCase("1 expires=3; 2; 3 cancels=2; 4 lists=1,2,3", "3")]
    [TestCase("1; 2; 3.II cancels=1; 4.xy cancels=2", "3.II 4.xy")]
    [TestCase("1; 2; 3 cancels=1.lower,2.gb", "3")]
    [TestCase("1; 2; 3 cancels=1.bulletin,2.m2", "3")]
    [TestCase("1; 2; 1 expires=5; 2 expires=5", "")]
    [TestCase("1; 2; 2 cancels=1", "")]
    [TestCase("1; 2 on=21 arrives=2 cancels=1", "")]
    public void The_sides_of_a_question_may_be_answered_apart(string text, string others)
    {
        string[] lists = ["", "1 2", "1", "2"];

        Assert.That(
            lists.SelectMany(list => JudgedStory.NewJudge().Examine(new Story(text), $"{list} {others}").Breaches),
            Is.Empty
        );
    }

    [Test]
    public void A_reading_that_one_list_shows_binds_the_next()
    {
        var judge = JudgedStory.NewJudge();
        var first = new Story("1; 2.II cancels=1");
        var next = new Story("1; 2.II cancels=1; 3; 4.II cancels=3");

        var ruling = judge.Examine(first, "2.II");

        Assert.That(ruling.Before.About(first.Id("1")).Standing, Is.EqualTo(ExpectedStatus.Either));
        Assert.That(ruling.After.About(first.Id("1")).Standing, Is.EqualTo(ExpectedStatus.Ended));
        Assert.That(
            judge.Examine(next, "2.II 3 4.II").Breaches.Select(breach => breach.Subject.Number),
            Is.EqualTo([3])
        );
    }

    [Test]
    public void Each_dataset_has_one_fact_however_many_readings_there_are() =>
        Assert.That(
            new Story("1 expires=20; 2; 2; 3 doubt=schema-names; 4 expires=5 doubt=schema-names")
                .Expect()
                .Facts.Select(fact => (fact.Id.Number, fact.Standing)),
            Is.EqualTo([
                (1, ExpectedStatus.Either),
                (2, ExpectedStatus.InForce),
                (3, ExpectedStatus.Either),
                (4, ExpectedStatus.Ended),
            ])
        );
}
