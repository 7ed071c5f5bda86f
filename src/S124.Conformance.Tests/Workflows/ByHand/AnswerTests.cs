using System.Text;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reference;
using S124.Results;
using S124.Workflows.ByHand;

namespace S124.Conformance.Tests.Workflows.ByHand;

public sealed class AnswerTests
{
    private static readonly Scenario Course = BuiltInSuite.BuiltIn.Single(scenario => scenario.Id == "short-course");
    private static readonly Lazy<List<AnswerRow>> Right = new(() => AsSeenOnTheReference(Course));

    [Test]
    public void Right_answers_pass_and_are_marked_as_observed_by_hand()
    {
        var results = Judge(Right.Value);

        Assert.That(results.Scenarios.Single().Outcome, Is.EqualTo(Outcome.Passed), results.Scenarios[0].Explain());
        Assert.That(results.Run.Observed, Is.EqualTo("by hand"));
        Assert.That(
            results.Verdicts.Select(verdict => verdict.Verdict),
            Is.All.EqualTo(Verdict.Partial),
            "The rest of the suite did not run."
        );
    }

    [TestCase("3", "NAVAREA I 42/26", "yes", "9.3", "DeadWarningShown")]
    [TestCase("4", "NAVAREA I 43/26", "yes", "9.2.1", "DeadWarningShown")]
    [TestCase("2", "NAVAREA I 43/26", "cancelled", "8.7", "LiveWarningHidden")]
    [TestCase("5", "NAVAREA I 44/26", "yes", "8.1.4", "DeadWarningShown")]
    [TestCase("2", "NAVAREA I 41/26", "twice", "8.7", "Other")]
    [TestCase("1", "any other warning", "yes", "9.2.1", "Other")]
    public void A_wrong_answer_fails_on_its_clause_whether_or_not_another_is_blank(
        string check,
        string item,
        string answer,
        string clause,
        string harm
    )
    {
        var wrong = With(Right.Value, check, item, answer);
        foreach (var rows in new[] { wrong, With(wrong, "1", "NAVAREA I 41/26", "") })
        {
            var failed = Judge(rows).Scenarios.Single().Broken().Where(broken => broken.Outcome == Outcome.Failed);
            Assert.That(
                failed.Select(broken => (broken.Requirement, $"{broken.Harm}")),
                Is.EqualTo(new[] { (clause, harm) })
            );
        }
    }

    [TestCase("1", "NAVAREA I 41/26")]
    [TestCase("3", "NAVAREA I 42/26")]
    [TestCase("5", "any other warning")]
    public void A_blank_or_deleted_answer_is_a_skip(string check, string item)
    {
        foreach (
            var rows in new[]
            {
                With(Right.Value, check, item, ""),
                Right.Value.FindAll(row => (row.Check, row.Item) != (check, item)),
            }
        )
        {
            var results = Judge(rows);
            Assert.That(
                (results.Scenarios.Single().Outcome, results.Scenarios[0].Reason),
                Is.EqualTo((Outcome.Skipped, "One answer is blank."))
            );
            Assert.That(results.Verdicts[0].Skipped, Is.EqualTo(new[] { Course.Id }));
        }
    }

    [Test]
    public void An_open_point_records_the_reading_that_was_seen()
    {
        var open = BuiltInSuite.BuiltIn.First(scenario =>
            scenario.Tags.Contains("@open")
            && scenario.Steps.Any(step => step.Text.Contains("bulletin-revives", StringComparison.Ordinal))
        );

        var result = Judge(AsSeenOnTheReference(open)).Scenarios.Single();

        Assert.That(
            (result.Outcome, result.Reading),
            Is.EqualTo((Outcome.Open, TestRun.Of(new ReferenceImplementation(), open.Id).Reading))
        );
    }

    [TestCase(
        "list,short-course,1,NAVAREA I 41/26,yes",
        "list,short-course,1,NAVAREA I 41/26,maybe",
        ":8: 'maybe' is not an answer"
    )]
    [TestCase(
        "1,NAVAREA I 41/26",
        "1,NAVAREA I 14/26",
        ":8: Check 1 of 'short-course' does not ask about 'NAVAREA I 14/26'"
    )]
    [TestCase("1,NAVAREA I 42/26,yes", "1,NAVAREA I 41/26,no", ":9: Line 8 has another answer")]
    [TestCase("list,short-course,1,NAVAREA I 41", "lost,short-course,1,NAVAREA I 41", ":8: The kind 'lost'")]
    [TestCase(
        "list,short-course,1,NAVAREA I 41",
        "list,long-course,1,NAVAREA I 41",
        ":8: There is no scenario 'long-course'"
    )]
    [TestCase("edition,2.0.0", "edition,2.0", ":5: The edition is 2.0.0 or 2.0.0-s164, not '2.0'")]
    [TestCase("digest-", "digest-0", ":6: The scenario 'short-course' has changed")]
    [TestCase("1,NAVAREA I 41/26", "1,\"NAVAREA I 41/26", ":8: a quotation mark")]
    [TestCase("item,answer", "item,reply", ": no line has the columns")]
    public void A_sheet_that_cannot_be_trusted_is_refused_with_its_line(string text, string changed, string message) =>
        Assert.That(
            () => Judge(Encoding.UTF8.GetBytes(Csv().Replace(text, changed, StringComparison.Ordinal))),
            Throws.TypeOf<InvalidDataException>().With.Message.StartsWith($"answers.csv{message}")
        );

    [TestCase(";", "utf-8")]
    [TestCase("\t", "utf-16")]
    [TestCase(",", "latin1")]
    public void A_sheet_is_read_as_spreadsheets_save_it(string delimiter, string encoding)
    {
        var csv = Csv()
            .Replace("tester,,", "tester,Søren,", StringComparison.Ordinal)
            .Replace(",yes", ", Yes ", StringComparison.Ordinal)
            .Replace(",2,", ",2.0,", StringComparison.Ordinal)
            .Replace(",", delimiter, StringComparison.Ordinal);
        var saved = Encoding.GetEncoding(encoding);

        var results = Judge([.. saved.GetPreamble(), .. saved.GetBytes($"Sea trial\n\n{csv}{delimiter}{delimiter}\n")]);

        Assert.That(
            (results.Scenarios.Single().Outcome, results.Run.Observed),
            Is.EqualTo((Outcome.Passed, "by hand, by Søren"))
        );
    }

    [Test]
    public void A_name_that_looks_like_a_formula_stays_text()
    {
        var row = new AnswerRow("list", "mine", "1", "=SUM(1,\"2\") 4/26", Line: 2);

        var bytes = AnswerSheet.Write([row]);

        Assert.That(Encoding.UTF8.GetString(bytes), Does.Contain("\"'=SUM(1,\"\"2\"\") 4/26\""));
        Assert.That(AnswerSheet.Parse("answers.csv", bytes).Rows, Is.EqualTo(new[] { row }));
    }

    /// <summary>Does what a tester does, with the reference for the equipment.</summary>
    private static List<AnswerRow> AsSeenOnTheReference(Scenario scenario)
    {
        using var standIn = new InProcessConnection(new ReferenceImplementation());
        var exercise = Exercise.Of(scenario, standIn, "2.0.0", new RunSettings { Shift = TimeSpan.FromDays(400) });
        var (equipment, lists) = (new ReferenceImplementation(), new List<ListReply>());
        foreach (var step in exercise.Steps)
        {
            if (step.Request is ReceiveRequest delivery)
            {
                equipment.Receive(delivery);
            }
            else
            {
                lists.Add(equipment.List((ListRequest)step.Request));
            }
        }

        var answers = exercise.Lists.SelectMany(
            (list, index) =>
                list
                    .Labels.Append(Answers.AnyOther)
                    .Select(label =>
                        Answers.OfWarning(scenario, index + 1, label) with
                        {
                            Answer = Read(lists[index], label),
                        }
                    )
        );
        return [.. Answers.AboutTheTest, .. Answers.OfExport([scenario], "2.0.0"), .. answers];

        static string Read(ListReply list, string item) =>
            list
                .Warnings.FirstOrDefault(listed =>
                    $"{listed.Id.Series} {listed.Id.Number}/{listed.Id.Year % 100}" == item
                )
                ?.Status switch
            {
                WarningStatus.InForce => "yes",
                WarningStatus.Cancelled => "cancelled",
                _ => "no",
            };
    }

    private static string Csv() => Encoding.UTF8.GetString(AnswerSheet.Write(Right.Value)).TrimStart('\uFEFF');

    private static List<AnswerRow> With(List<AnswerRow> rows, string check, string item, string answer) =>
        rows.ConvertAll(row => (row.Check, row.Item) == (check, item) ? row with { Answer = answer } : row);

    private static RunResults Judge(IEnumerable<AnswerRow> rows) => Judge(AnswerSheet.Write(rows));

    private static RunResults Judge(byte[] sheet)
    {
        var answers = new Answers(AnswerSheet.Parse("answers.csv", sheet));
        return AnsweredRun.Run(answers, new RunSettings(), answers.Among(BuiltInSuite.BuiltIn));
    }
}
