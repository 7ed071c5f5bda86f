using S124.Results;
using static S124.Reports.Tests.Samples;

namespace S124.Reports.Tests;

internal sealed class WordingTests
{
    [TestCase("Draft-Annex-A", "Draft Annex A")]
    [TestCase("draft-11.2.2", "Draft 11.2.2")]
    [TestCase("S-100-10b-10.1.4", "S-100 10b-10.1.4")]
    [TestCase("S-100-Table-10b-3", "S-100 Table 10b-3")]
    [TestCase("S-53-message-element-4", "S-53 message element 4")]
    [TestCase("RFC-5964-3", "RFC 5964 3")]
    [TestCase("PS-Appendix-B", "Appendix B")]
    [TestCase("S-158:124", "S-158:124")]
    public void A_clause_has_one_name_as_a_tag_and_as_it_is_cited(string tag, string name) =>
        Assert.That(new[] { ClauseNames.Of(tag), ClauseNames.Of(name) }, Is.All.EqualTo(name));

    [Test]
    public void Rows_and_reruns_are_cases_of_one_written_scenario()
    {
        var row = Scenario("outline/a", Outcome.Passed);
        var run = Run(
            row,
            row with
            {
                Id = "signed-outline/a",
            },
            Scenario("outline/b", Outcome.Passed),
            Scenario("plain", Outcome.Passed)
        );

        Assert.That(Wording.Headline(run), Is.EqualTo("No failure in 4 cases of 2 written scenarios"));
    }

    [Test]
    public void An_open_question_is_a_sentence_with_its_consequence()
    {
        QuestionText[] questions =
        [
            new(
                "cancellation-instant",
                "Does it apply then?",
                ["9.3"],
                [new("no", "it has ended", "A ship sails on.")]
            ),
        ];

        var page = Parse(HtmlReport.Render(Mixed(), questions));

        Assert.That(
            page.QuerySelector("#open-points li")!.TextContent,
            Does.StartWith("Does it apply then? It has ended.\nA ship sails on.")
        );
    }
}
