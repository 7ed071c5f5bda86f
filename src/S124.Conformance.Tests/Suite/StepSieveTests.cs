using System.Text.RegularExpressions;
using S124.Conformance.Running;
using S124.Conformance.Suite;

namespace S124.Conformance.Tests.Suite;

internal sealed class StepSieveTests
{
    [TestCase("^it is (now|later) on board$", " on board")]
    [TestCase("^all warnings? end$", "all warning")]
    [TestCase("^one|the other$", "")]
    [TestCase(@"^a\sb [a longer (class\]] x{1,2}yz$", "b ")]
    [TestCase(@"^(a \) longer (group)) end$", " end")]
    public void Only_what_every_match_holds_is_fixed(string pattern, string words) =>
        Assert.That(StepSieve.FixedWords(pattern), Is.EqualTo(words));

    [Test]
    public void No_pattern_is_passed_over_for_a_step_that_it_matches()
    {
        var steps = Conformance
            .Suite.Scenarios.OfEveryEdition.SelectMany(scenario => scenario.Steps)
            .Select(step => step.Text)
            .Concat(Vocabulary.Forms.Select(form => form.Example))
            .Distinct()
            .ToList();

        var lost =
            from pattern in Vocabulary.Forms.SelectMany(form => form.Patterns)
            let words = StepSieve.FixedWords(pattern)
            let regex = new Regex(pattern)
            from step in steps
            where regex.IsMatch(step) && !step.Contains(words, StringComparison.Ordinal)
            select $"{pattern}: {step}";

        Assert.That(lost, Is.Empty);
    }
}
