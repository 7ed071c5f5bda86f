using System.Text;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Tests.Receivers;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Reports.Sheets;
using S124.Results;
using S124.Results.Requirements;
using S124.Signatures;
using S124.Workflows.ByHand;
using S124.Workflows.ByHand.Packed;
using S124.Workflows.Certifying;

namespace S124.Conformance.Tests.Workflows.ByHand;

internal sealed class PackedKitTests
{
    private static readonly List<Scenario> Lifecycle =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("lifecycle")),
    ];

    private static readonly Lazy<ExportedKit> Whole = new(() => Export(Lifecycle, "lifecycle"));
    private static readonly Lazy<ExportedKit> Small = new(() =>
        Export(Lifecycle.FindAll(scenario => scenario.Id is "short-course" or "expires-while-held"), profile: null)
    );

    [Test]
    [Category("Slow")]
    public void The_reference_conforms_by_hand_on_forty_sticks_once_its_maker_attests()
    {
        var course = Whole.Value.Course;

        Assert.That(course.Steps.OfType<SheetLoad>().Count(), Is.AtMost(40));
        Assert.That(ByHand(new ReferenceImplementation(), "yes"), Is.EqualTo(Verdict.Conforms));
    }

    [TestCase("last-bulletin-received-wins", Verdict.Fails)]
    [TestCase("set-checked-with-one-producer", Verdict.Fails)]
    [TestCase("set-older-than-last-import-refused", Verdict.Conforms)]
    [TestCase("omits-scope", Verdict.Partial)]
    [Category("Slow")]
    public void A_tester_gets_the_verdict_that_the_adapter_would(string id, Verdict verdict)
    {
        var create = SeededFault.All.FirstOrDefault(fault => fault.Id == id)?.Create
            ?? CorrectVariant.All.First(variant => variant.Id == id).Create;
        using var equipment = new Equipment(create()) { TakesOnlySets = true };

        var byAdapter = VerdictOf(equipment.Run(Lifecycle, Answer.Yes));

        Assert.That(ByHand(create(), "yes"), Is.EqualTo(byAdapter).And.EqualTo(verdict));
    }

    [Test]
    [Category("Slow")]
    public void A_loss_in_a_pack_is_not_a_failure_of_equipment_that_holds_fewer_series()
    {
        var kit = Export(
            Lifecycle.FindAll(scenario => scenario.Id is "short-course" or SeriesCapacity.Scenario),
            profile: null
        );
        var rows = new SimulatedTester(kit, new ReferenceImplementation()).FillIn("yes");
        var loses = With(rows, "short-course", "none");
        var isSmall = With(loses, SeriesCapacity.Scenario, "none");

        Assert.That(VerdictOf(Judge(loses)), Is.EqualTo(Verdict.Fails));
        Assert.That(VerdictOf(Judge(isSmall)), Is.EqualTo(Verdict.Partial));
    }

    [Test]
    public void The_pages_hold_no_expected_answer_and_every_row_of_the_answer_sheet()
    {
        var files = Small.Value.Files.ToDictionary(file => file.Path, file => file.Bytes);
        var series = AnswerSheet.Parse("a.csv", files["answers.csv"]).Rows.Where(row => row.Kind == "series").ToList();

        Assert.That(series.Select(row => row.Answer), Is.Not.Empty.And.All.Empty);
        foreach (var page in new[] { files["sheet.html"], files["steps.html"] }.Select(Encoding.UTF8.GetString))
        {
            Assert.That(
                series.Select(row => row.Item).Where(name => !page.Contains(name, StringComparison.Ordinal)),
                Is.Empty
            );
            Assert.That(page, Does.Not.Contain("41/26").And.Not.Contain("44/26"));
        }
    }

    [TestCase("41", Outcome.Passed)]
    [TestCase(" 41/2026 ; ", Outcome.Passed)]
    [TestCase("41 to 41/26", Outcome.Passed)]
    [TestCase("", Outcome.Skipped)]
    [TestCase("None", Outcome.Failed)]
    [TestCase("cancelled 41", Outcome.Failed)]
    [TestCase("41, 41", Outcome.Failed)]
    [TestCase("41; cancelled 41", Outcome.Failed)]
    [TestCase("41-42", Outcome.Failed)]
    [TestCase("41/25", Outcome.Failed)]
    public void The_numbers_that_were_copied_are_judged(string answer, Outcome outcome)
    {
        var results = Judge(With(RightAnswers(), "expires-while-held", answer, check: "1"));

        Assert.That(results.Scenarios.Single(result => result.Id == "expires-while-held").Outcome, Is.EqualTo(outcome));
    }

    [TestCase("Jan-26", "is a date, which a spreadsheet makes")]
    [TestCase("26.01.2027", "is a date, which a spreadsheet makes")]
    [TestCase("yes", "is not a list of numbers")]
    [TestCase("41 42x", "is not a list of numbers")]
    [TestCase("cancelled", "is not a list of numbers")]
    [TestCase("45 to 41", "has to run upwards")]
    [TestCase("1 to 2000000000", "has to run upwards")]
    [TestCase("99999999999", "too large")]
    [TestCase("300/25 to 4/26", "runs over two years")]
    public void Numbers_that_cannot_be_read_are_refused_with_their_line(string answer, string cause) =>
        Assert.That(
            () => Judge(With(RightAnswers(), "expires-while-held", answer, check: "1")),
            Throws.TypeOf<InvalidDataException>().With.Message.StartsWith("answers.csv:5: ").And.Message.Contains(cause)
        );

    [Test]
    public void Any_other_warning_fails_and_its_row_cannot_be_deleted()
    {
        var rows = RightAnswers();
        var last = rows.FindLast(row => row.Item == Answers.AnyOther)!;

        var results = Judge(rows.ConvertAll(row => row == last ? row with { Answer = "yes" } : row));

        Assert.That(VerdictOf(results), Is.EqualTo(Verdict.Fails));
        Assert.That(() => Judge([.. rows.Except([last])]), Throws.TypeOf<InvalidDataException>());
    }

    private static List<AnswerRow> RightAnswers() =>
        new SimulatedTester(Small.Value, new ReferenceImplementation()).FillIn("yes");

    private static List<AnswerRow> With(List<AnswerRow> rows, string scenario, string answer, string? check = null) =>
        rows.ConvertAll(row =>
            row.Kind == "series" && row.Scenario == scenario && row.Check == (check ?? row.Check)
                ? row with
                {
                    Answer = answer,
                }
                : row
        );

    private static ExportedKit Export(List<Scenario> scenarios, string? profile)
    {
        using var standIn = new InProcessConnection(new ReferenceImplementation());
        var start = new DateTimeOffset(2027, 1, 15, 8, 0, 0, TimeSpan.Zero);
        var settings = new KitSettings(TestAuthority.Ephemeral, "2.0.0", profile, start, [], NeedsEveryScenario: true);
        return PackedKit.Of(scenarios, standIn, settings);
    }

    private static Verdict ByHand(IImplementation equipment, string attestation) =>
        VerdictOf(Judge(new SimulatedTester(Whole.Value, (IReceiver)equipment).FillIn(attestation)));

    private static Verdict VerdictOf(RunResults results) =>
        results.Verdicts.Single(verdict => verdict.Profile == "lifecycle").Verdict;

    private static RunResults Judge(List<AnswerRow> rows)
    {
        var sheet = AnswerSheet.Parse("answers.csv", AnswerSheet.Write(rows));
        var answers = new Answers(sheet);
        var settings = new RunSettings { Requirements = Checklist.Answered(sheet) };
        return answers.Run(settings, answers.Among(BuiltInSuite.BuiltIn));
    }
}
