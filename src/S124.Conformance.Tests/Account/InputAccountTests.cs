using S124.Catalogue;
using S124.Conformance.Account;
using S124.Conformance.Gherkin;
using S124.Reference;
using S124.Results;

namespace S124.Conformance.Tests.Account;

public sealed class InputAccountTests
{
    private static readonly Lazy<IReadOnlyList<InputTally>> Whole = new(() =>
        InputAccount.Of(TestRun.Reference.Results)!
    );

    private static IEnumerable<string> Profiles =>
        BuiltInSuite.BuiltIn.Where(scenario => !scenario.Provisional).SelectMany(each => each.Profiles).Distinct();

    [TestCaseSource(nameof(Profiles))]
    [Category("Slow")]
    public void Each_gap_of_a_profile_has_a_stated_reason(string profile)
    {
        var tallies = Whole.Value.Where(tally => tally.Profile == profile).ToList();
        var unexplained = string.Join(
            '\n',
            from tally in tallies
            from gap in tally.NotSent
            where gap.Reason is null
            select new Input(tally.Dimension, gap.Input)
        );

        Assert.That(tallies.Select(tally => tally.Dimension), Is.EqualTo(Input.Dimensions));
        Assert.That(unexplained, Is.Empty, $"Send these, or state why not in Core/Inputs/gaps.tsv:\n{unexplained}");
    }

    [Test]
    [Category("Slow")]
    public void Each_stated_gap_is_a_gap()
    {
        var stale =
            from stated in StatedGap.All
            from profile in stated.Profiles
            where !NotSent(Whole.Value, profile).Any(input => stated.Covers(profile, input))
            select $"{profile} {stated.Pattern}";

        Assert.That(stale, Is.Empty);
    }

    [Test]
    public void The_account_holds_what_was_sent_and_nothing_else()
    {
        var account = AccountOf(
            """
            Given NAVAREA I issues 1/26, about Piracy or Robbery, saying "BOARDED IN 00-30.0S 045-00.0E.", on 1 March
            And NAVAREA I issues 65537/26, about Works, on 2 March
            And NAVAREA I issues 300/26, about Rig List, on 3 March, but the ship misses it
            Then 1/26 is in force
            """
        );
        var sent = InputAccount.Rows.SelectMany(rows => rows).Except(NotSent(account, "lifecycle")).ToList();

        Assert.That(
            sent.Select(input => input.Name).Where(name => name.StartsWith("navwarnTypeG", StringComparison.Ordinal)),
            Is.EquivalentTo(["navwarnTypeGeneral = Piracy or Robbery", "navwarnTypeGeneral = Works"])
        );
        Assert.That(
            sent.Where(input => input.Dimension == Input.Numbers).Select(input => input.Name),
            Is.EquivalentTo([
                "a warning number of 1",
                "a warning number past 16 bits",
                "numbers that are equal in 8 bits",
                "numbers that are equal in 16 bits",
            ])
        );
        Assert.That(sent, Does.Contain(new Input(Input.Geometry, "a position under 1° south")));
        Assert.That(sent, Does.Not.Contain(new Input(Input.Geometry, "a position under 1° north")));
    }

    [Test]
    public void The_accounts_of_shards_merge_to_that_of_the_whole()
    {
        const string One = "Given NAVAREA I issues 1/26, about Works, on 1 March\nThen 1/26 is in force";
        const string Other = "Given Local A issues 300/26, about Rig List, on 1 March\nThen 300/26 is in force";

        var merged = InputTally.Merge([AccountOf(One), AccountOf(Other)])!;

        Assert.That(NotSent(merged, "ecdis"), Is.EqualTo(NotSent(AccountOf(One, Other), "ecdis")));
    }

    [Test]
    public void A_value_that_a_new_edition_lists_is_a_new_row()
    {
        var changed = FeatureCatalogue.BuiltIn.With(row =>
            row is ["value", "restriction", "27", _] ? ["value", "restriction", "27", "No Wake"] : row
        );

        var added = new CatalogueInputs(changed).All.Except(InputAccount.Rows[Input.Content]);

        Assert.That(
            added.Where(input => input.Dimension == Input.Content).Select(input => input.Name),
            Is.EqualTo(["restriction = No Wake"])
        );
    }

    private static IEnumerable<Input> NotSent(IEnumerable<InputTally> account, string profile) =>
        from tally in account
        where tally.Profile == profile
        from gap in tally.NotSent
        select new Input(tally.Dimension, gap.Input);

    private static IReadOnlyList<InputTally> AccountOf(params string[] scenarios)
    {
        var text = string.Concat(scenarios.Select((steps, index) => $"Scenario: Trial {index}\n{steps}\n"));
        var parsed = FeatureFile.Parse("trial.feature", $"Feature: Trial\n{text}");
        return InputAccount.Of(TestRun.Of(new ReferenceImplementation(), parsed))!;
    }
}
