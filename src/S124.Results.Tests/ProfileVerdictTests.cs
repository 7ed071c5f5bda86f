namespace S124.Results.Tests;

public sealed class ProfileVerdictTests
{
    [TestCase("Passed", "Must", "Conforms")]
    [TestCase("Open", "Must", "Conforms")]
    [TestCase("Warned", "Should", "Conforms")]
    [TestCase("Skipped", "Should", "Conforms")]
    [TestCase("Skipped", "Must", "Partial")]
    [TestCase("Failed", "Must", "Fails")]
    [TestCase("Error", "Must", "Fails")]
    public void One_assertion_decides(string outcome, string level, string verdict)
    {
        var scenario = Scenario("b", Enum.Parse<Outcome>(outcome)) with
        {
            Assertions = [new Assertion(0, "r", "9.3", Enum.Parse<Level>(level), Enum.Parse<Outcome>(outcome), "")],
        };

        Assert.That(
            $"{ProfileVerdict.Of([Scenario("a", Outcome.Passed), scenario], []).Single().Verdict}",
            Is.EqualTo(verdict)
        );
    }

    [Test]
    public void What_was_skipped_whole_or_left_out_is_named()
    {
        var verdict = ProfileVerdict
            .Of(
                [Scenario("a", Outcome.Skipped)],
                [new LeftOutScenario("b", ["lifecycle"]), new LeftOutScenario("c", ["ecdis"])]
            )
            .Single();

        Assert.That(verdict.Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(verdict.Skipped.Single(), Is.EqualTo("a"));
        Assert.That(verdict.LeftOut.Single(), Is.EqualTo("b"));
    }

    [Test]
    public void A_profile_of_which_nothing_ran_does_not_conform_though_it_holds_no_must()
    {
        var optional = Scenario("a", Outcome.Skipped) with { Tags = ["@should"] };

        Assert.That(ProfileVerdict.Of([optional], []).Single().Verdict, Is.EqualTo(Verdict.Partial));
        Assert.That(
            ProfileVerdict.Of([optional, Scenario("b", Outcome.Passed)], []).Single().Verdict,
            Is.EqualTo(Verdict.Conforms)
        );
    }

    [Test]
    public void A_failure_in_one_profile_leaves_another_alone()
    {
        var verdicts = ProfileVerdict.Of(
            [Scenario("a", Outcome.Passed), Scenario("b", Outcome.Failed) with { Profiles = ["ecdis"] }],
            []
        );

        Assert.That(
            verdicts.Select(verdict => (verdict.Profile, verdict.Verdict)),
            Is.EqualTo([("lifecycle", Verdict.Conforms), ("ecdis", Verdict.Fails)])
        );
    }

    internal static ScenarioResult Scenario(string id, Outcome outcome) =>
        new(
            id,
            id,
            "F",
            "f.feature",
            1,
            "receiver",
            ["lifecycle"],
            false,
            outcome,
            ["9.3"],
            [],
            "0",
            [],
            [],
            "s124 run",
            0
        );
}
