using S124.Reference.Faults.Variants;
using S124.Results;

namespace S124.Conformance.Tests.Workflows.SelfCheck;

/// <summary>Histories in which one correct receiver seems to answer an open question in two ways.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class FalseAlarmTests
{
    private const string Look = "Then the list is as the standard requires";

    private const string TwoScopes = """
        Given these series:
          | series  | name | scope   |
          | Coastal | WZ   | coastal |
          | Local   | WZ   | local   |

        """;

    [Test]
    public void Exact_fields_may_give_way_to_an_equal_MRN() =>
        Passes(
            "two-digit-year=different",
            $"""
            Given these series:
              | series | MRN |
              | Bare   | no  |
              | Named  | yes |
            And Bare issues 1/26 on 1 March
            And Named issues 1/26 on 1 March
            And Bare issues 2/26, cancelling 1/26, written with two-digit years in its references, on 2 March
            And Named issues 2/26, cancelling 1/26, written with two-digit years in its references, on 2 March
            {Look}
            """
        );

    [Test]
    public void A_number_that_was_purged_may_be_taken_again() =>
        Passes(
            "purges",
            $"""
            Given NAVAREA I issues 1/26, expiring on 2 March, on 1 March
            And NAVAREA I issues 2/26 on 1 March
            And NAVAREA I issues 1/26 on 3 March
            And NAVAREA I issues 2/26, expiring on 4 March, on 3 March
            When it is 5 March
            {Look}
            """
        );

    [Test]
    public void An_old_bulletin_may_stand_once_the_latest_has_ended() =>
        Passes(
            "takes-every-second-reading",
            $"""
            Given NAVAREA I issues 1/26 on 1 March
            And NAVAREA I issues bulletin 2/26, listing 1/26 and itself, on 2 March, but the ship misses it
            And NAVAREA I issues bulletin 3/26, listing 1/26 and itself, expiring on 4 March, on 3 March
            When the ship receives 2/26 on 5 March
            {Look}
            """
        );

    [Test]
    public void A_cancellation_may_be_taken_for_a_repeat_where_two_scopes_are_one_series() =>
        Passes(
            "series-scope=one",
            TwoScopes
                + $"""
                And Coastal issues 1/26 on 1 March
                And Local issues 2/26 on 1 March
                And Coastal issues 2/26, cancelling 1/26, on 2 March
                {Look}
                """
        );

    [TestCase("reference")]
    [TestCase("omits-scope")]
    public void A_missing_warning_is_not_its_namesake_of_another_scope(string variant) =>
        Passes(
            variant,
            TwoScopes
                + $"""
                And Coastal issues 1/26 on 1 March, but the ship misses it
                And Coastal issues bulletin 2/26, listing 1/26, on 2 March
                And Local issues 1/26 on 3 March
                {Look}
                """
        );

    private static void Passes(string variant, string steps)
    {
        var result = TestRun.Steps(steps, CorrectVariant.All.Single(one => one.Id == variant).Create());

        // A variant that omits the scope cannot be judged on two warnings that differ in nothing else.
        var judged = result.Assertions.Where(assertion => assertion.Capability != "scope");
        Assert.That(result.Reason, Is.Null);
        Assert.That(judged.Max(assertion => assertion.Outcome), Is.EqualTo(Outcome.Passed), result.Explain());
    }
}
