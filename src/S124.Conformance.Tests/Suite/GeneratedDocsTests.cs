using System.Text.RegularExpressions;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Voyages;

namespace S124.Conformance.Tests.Suite;

public sealed class GeneratedDocsTests
{
    [Test]
    public void Each_step_form_matches_its_own_example_and_no_other()
    {
        var wrong = Vocabulary.Forms.Where(form =>
            Vocabulary
                .Forms.Where(other => other.Patterns.Any(pattern => Regex.IsMatch(form.Example, pattern)))
                .ToList()
                is not [var only]
            || only != form
        );

        Assert.That(wrong.Select(form => form.Patterns[0]), Is.Empty);
    }

    [Test]
    public void The_page_of_steps_is_current() =>
        Repository.AssertGenerated(
            "docs/steps.md",
            $"""
            # Steps

            Every step that a scenario may use. `Given`, `When`, `Then` and `And` are interchangeable. This page is generated from the bindings.
            Start with the core steps in [writing scenarios](writing-scenarios.md).
            {string.Concat(
                Vocabulary.Forms.GroupBy(form => form.Subject).OrderBy(subject => subject.Key != "Receivers").Select(subject =>
                    $"\n## {subject.Key}\n\n| example | meaning |\n|---|---|\n{string.Concat(subject.Select(Row))}"
                )
            )}
            ## Particulars of a message

            Each is a clause of an `issues` sentence, or a column of its table.

            | clause | meaning |
            |---|---|
            | `cancelling 41/26` | A `References` object of category 1, and no content of its own. |
            | `replacing 41/26` | A `References` object of category 1, with a new warning. |
            | `referring to 41/26` | A `References` object of category 2. |
            | `listing 41/26, 42/26 and itself` | A bulletin. Also `listing what is in force`. |
            | `with no message on hand` | A bulletin with `noMessageOnHand`. In a table, `listing` is `nothing`. |
            | `expiring on 5 March at 12:00` | Its `cancellationDate`. A bare date means 00:00, and `at once` its time of publication. |
            | `dated 3 March at 12:00` | A `publicationTime` other than the time of the step. |
            | `saying "TEXT"` | Its text. Positions such as `53-14.5N 001-26.8E` become its geometry: an area after BOUNDED BY, a line after JOINING, a circle after WITHIN 2 MILES OF, and otherwise points. |
            | `about Drifting Hazards` | Its `navwarnTypeGeneral`. |
            | `with an area with a hole` | Any one [sample](inputs.md#samples), by its name. |
            | `in Dover Strait` | Its `generalArea`. |
            | `active from 2 March to 4 March` | Its `fixedDateRange`. |
            | `written with …` | One or more of these, with semicolons between: {string.Join(
                "; ",
                EncodingQuirkPhrases.Known
            )}. |

            """.ReplaceLineEndings(
                "\n"
            )
        );

    [Test]
    public void The_page_of_open_questions_is_current() =>
        Repository.AssertGenerated(
            "docs/open-questions.md",
            $"""
            # Open questions

            Where the standard allows more than one reading, the suite accepts each and records the one that an implementation takes.
            A reading that can hide a live warning or keep a dead one gives `warned`, and the results say how in the sentence given here.
            A warning counts as live or dead by the identifiers, References and dates that its own agency gave, and not by any text.
            A warned reading does not change a verdict. One reading fails, since it would let anyone end a warning.
            A bare clause number is of the S-124 Product Specification, Edition 2.0.0, and DCEG is its encoding guide.
            The reference takes no such reading.
            This page is generated from the tables in `src/S124.Conformance/Core/Questions/`.
            {string.Concat(
                OpenQuestion.All.GroupBy(question => question.Subject).OrderBy(subject =>
                    subject.Key != "lifecycle"
                ).Select(Section)
            )}
            ## Readings together

            These combinations hide a live warning. Each has a scenario, in which a receiver that takes both readings gets `warned`.

            | id | readings | how |
            |---|---|---|
            {string.Concat(ReadingCombination.All.Select(Row))}
            ## Settled

            These may look open, and the suite holds an implementation to them.

            - A cancellation ends its target even when it arrives first, has expired, or is cancelled in its turn: it was issued (8.1.3, 9.2.1).
            - What is not authentic never ends or displaces a warning that is, and what a receiver rejects has no effect (9.5, S-100 Part 15).
            - A producer must not use a bulletin to cancel. A receiver must still end what a bulletin omits (9.3).
            - A series holds warnings (`warningType` 1 to 4), no-message bulletins (5 to 8) and bulletins (9 to 12).

            """.ReplaceLineEndings(
                "\n"
            )
        );

    private static string Row(StepForm form) => $"| `{Cell(form.Example)}` | {Cell(form.Meaning)} |\n";

    private static string Section(IGrouping<string, OpenQuestion> subject)
    {
        const string Header = "| id | question | clauses | readings | reference |\n|---|---|---|---|---|\n";
        var heading = char.ToUpperInvariant(subject.Key[0]) + subject.Key[1..].Replace('-', ' ');
        return $"\n## {heading}\n\n{Header}{string.Concat(subject.Select(Row))}";
    }

    private static string Row(OpenQuestion question)
    {
        var readings = string.Join("<br>", question.Readings.Select(reading => $"`{reading.Name}`: {reading.Text}"));
        return $"| `{question.Id}` | {question.Question} | {question.Clauses} | {readings} | {question.Reference} |\n";
    }

    private static string Row(ReadingCombination combination)
    {
        QuestionReading[] readings = [combination.First, combination.Second];
        var names = string.Join(" and ", readings.Select(reading => $"`{reading.Question}={reading.Name}`"));
        return $"| `{combination.Id}` | {names} | {combination.How} |\n";
    }

    private static string Cell(string text) => text.Replace("|", @"\|", StringComparison.Ordinal);
}
