using System.Text.RegularExpressions;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;

namespace S124.Conformance.Tests.Suite;

internal sealed class StepPrefilterTests
{
    [TestCase("^it is (now|later) on board$", " on board")]
    [TestCase("^all warnings? end$", "all warning")]
    [TestCase("^one|the other$", "")]
    [TestCase(@"^a\sb [a longer (class\]] x{1,2}yz$", "b ")]
    [TestCase(@"^(a \) longer (group)) end$", " end")]
    public void Only_what_every_match_holds_is_fixed(string pattern, string words) =>
        Assert.That(StepPrefilter.FixedWords(pattern), Is.EqualTo(words));

    [Test]
    public void No_pattern_is_passed_over_for_a_step_that_it_matches()
    {
        var steps = S124
            .Conformance.BuiltInSuite.OfEveryEdition.SelectMany(scenario => scenario.Steps)
            .Select(step => step.Text)
            .Concat(Vocabulary.Forms.Select(form => form.Example))
            .Distinct()
            .ToList();

        var lost =
            from pattern in Vocabulary.Forms.SelectMany(form => form.Patterns)
            let words = StepPrefilter.FixedWords(pattern)
            let regex = new Regex(pattern)
            from step in steps
            where regex.IsMatch(step) && !step.Contains(words, StringComparison.Ordinal)
            select $"{pattern}: {step}";

        Assert.That(lost, Is.Empty);
    }
}
