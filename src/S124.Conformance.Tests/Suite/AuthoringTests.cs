using System.Text;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;

namespace S124.Conformance.Tests.Suite;

/// <summary>A scenario that is written wrongly gets its file, line and cause, and never a verdict.</summary>
public sealed class AuthoringTests
{
    [TestCase("Given NAVAREA I issued 41/26 on 1 March", "trial.feature:3: unknown step", "NAVAREA I issues")]
    [TestCase("Given NAVAREA I issues 41/26 on 31 February", "trial.feature:3:", "'31 February' is not a time")]
    [TestCase("Given it is 2 March\nAnd it is 1 March", "trial.feature:4:", "cannot run backwards")]
    [TestCase(
        "Given NAVAREA I issues 41/26, canceling 40/26, on 1 March",
        "trial.feature:3:",
        "'canceling 40/26' is not something"
    )]
    [TestCase(
        "Given NAVAREA I issues:\n| number | on | expires |\n| 41/26 | 1 March | 2 March |",
        "trial.feature:3:",
        "'expires 2 March' is not something"
    )]
    [TestCase("Given NAVAREA I issues:", "trial.feature:3:", "needs table")]
    [TestCase("Given the ship receives 41/26 on 1 March", "trial.feature:3:", "No series has issued 41/26")]
    [TestCase(
        "Given A issues 1/26 on 1 March\nAnd B issues 1/26 on 1 March\nThen 1/26 is in force",
        "trial.feature:5:",
        "could be of A or B"
    )]
    [TestCase("Given the ship receives the files \"nowhere\" on 1 March", "trial.feature:3:", "no file at 'nowhere'")]
    [TestCase("Given NAVAREA I issues 41/26 on 1 March", "trial.feature:2:", "judges nothing")]
    [TestCase(
        "given NAVAREA I issues 41/26 on 1 March\nThen no warning is in force",
        "trial.feature:3:",
        "would never run it"
    )]
    [TestCase(
        "Given NAVAREA I issues:\n| number | on |\n| 41/26 | 1\u00A0March |",
        "trial.feature:3:",
        "the special space U+00A0"
    )]
    [TestCase(
        "Some prose.\nNAVAREA I issues 41/26 on 1 March\nThen no warning is in force",
        "trial.feature:4:",
        "would never run it"
    )]
    [TestCase(
        "Given NAVAREA I issues:\n| number | on | on |\n| 41/26 | 1 March | 2 March |",
        "trial.feature:3:",
        "the column 'on' twice"
    )]
    [TestCase(
        "Given it is 1 March\n@id:a(1)\nScenario: Next\nGiven it is 1 March",
        "trial.feature:5:",
        "the id 'a(1)'"
    )]
    [TestCase("", "trial.feature:2:", "has no steps")]
    [TestCase("Given it is 1 March\nrubbish", "trial.feature:4:", "not valid Gherkin")]
    public void The_mistake_is_named(string steps, string place, string cause) =>
        Assert.That(
            () => TestRun.Steps(steps),
            Throws.TypeOf<ScenarioException>().With.Message.StartsWith(place).And.Message.Contains(cause)
        );

    [Test]
    public void Special_spaces_are_read_as_plain_ones_except_in_a_warnings_own_words(
        [Values('\u00A0', '\u202F', '\u3000')] char space
    )
    {
        const string Feature =
            "@id:a @open\nFeature: F\n  Scenario: A b\n    Given it is 1 May\n    And it says \"a_b\"\n      |c_d|\n";
        var plain = Feature.Replace('_', space);
        var typed = plain.Replace(' ', space).Replace("And", "\u200BAnd");

        var (expected, read) = (FeatureFile.Parse("x", plain).Single(), FeatureFile.Parse("x", typed).Single());

        Assert.That((read.Id, read.Name, read.Digest), Is.EqualTo(("a", "A b", expected.Digest)));
        Assert.That(read.Steps[1].Text, Is.EqualTo($"it says \"a{space}b\""));
        Assert.That(read.Steps[1].Table![0][0], Is.EqualTo($"c{space}d"));
    }

    [Test]
    public void A_misspelt_first_heading_does_not_hide_its_scenario() =>
        Assert.That(
            () =>
                FeatureFile.Parse(
                    "x.feature",
                    "Feature: F\nSenario: A\nGiven it is 1 May\nScenario: B\nGiven it is 2 May"
                ),
            Throws.TypeOf<ScenarioException>().With.Message.StartsWith("x.feature:3:")
        );

    [Test]
    public void The_prose_of_our_own_features_is_not_taken_for_steps() =>
        Assert.That(
            SuiteFiles
                .Under("features")
                .Concat(SuiteFiles.Under("scenarios"))
                .Select(path => FeatureFile.Parse(path, SuiteFiles.ReadText(path))),
            Is.Not.Empty.And.All.Not.Empty
        );

    [Test]
    public void A_file_in_a_legacy_encoding_is_refused_and_one_in_UTF16_is_read()
    {
        const string Text = "Feature: F\nScenario: Øresund\nGiven it is 1 May";
        using var folder = new ScratchFolder();
        var legacy = folder.Write("a.feature", Encoding.Latin1.GetBytes(Text));
        var wide = folder.Write("b.feature", Encoding.Unicode.GetBytes($"\uFEFF{Text}"));

        Assert.That(
            () => BuiltInSuite.From([legacy]),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains("a.feature:2: this is not UTF-8")
        );
        Assert.That(BuiltInSuite.From([wide]).Single().Name, Is.EqualTo("Øresund"));
    }

    [Test]
    public void A_row_is_named_by_its_key_and_not_by_its_place()
    {
        var rows = FeatureFile.Parse(
            "x.feature",
            "Feature: F\n@id:age\nScenario Outline: S\nGiven it is <when>\nExamples:\n"
                + "| when | key |\n| 1 May | a week |\n| 2 May | long |"
        );

        Assert.That(rows.Select(row => row.Id), Is.EqualTo(["age/a-week", "age/long"]));
    }

    [Test]
    public void Two_scenarios_cannot_share_an_id()
    {
        using var folder = new ScratchFolder();
        folder.Write(
            "a.feature",
            "Feature: F\n@id:x\nScenario: A\nGiven it is 1 May\n@id:x\nScenario: B\nGiven it is 1 May"
        );

        Assert.That(
            () => BuiltInSuite.From([folder.Path]),
            Throws.TypeOf<ScenarioException>().With.Message.Contains("'x' is already used")
        );
    }

    [TestCase("@a", true)]
    [TestCase("not @a", false)]
    [TestCase("@c or @a and @b", true)]
    [TestCase("@a or @c and @d", true)]
    [TestCase("(@a or @c) and @d", false)]
    [TestCase("not @c and not(@d)", true)]
    [TestCase("@id:x", true)]
    [TestCase("@id:x/row", true)]
    [TestCase("@id:x/other", false)]
    public void A_tag_expression_reads_as_in_Cucumber(string expression, bool fits) =>
        Assert.That(
            TagExpression.Parse(expression)(new Scenario("x/row", "", "", "", 1, false, ["@a", "@b", "@id:x"], [])),
            Is.EqualTo(fits)
        );

    [TestCase("")]
    [TestCase("a")]
    [TestCase("@a @b")]
    [TestCase("(@a")]
    [TestCase("@a and")]
    public void A_broken_tag_expression_is_refused(string expression) =>
        Assert.That(() => TagExpression.Parse(expression), Throws.TypeOf<ScenarioException>());
}
