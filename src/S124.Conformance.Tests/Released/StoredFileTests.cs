using System.Text;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Checks;
using S124.Conformance.Core.Questions;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;
using S124.Results.Gating;
using S124.Results.Requirements;
using S124.Workflows.Auditing;
using S124.Workflows.ByHand;
using S124.Workflows.Certifying;
using S124.Workflows.Exporting;

namespace S124.Conformance.Tests.Released;

/// <summary>
/// A file of each kind that users keep, as the first release wrote it; in the results, the long lists are cut short.
/// These files are never written again. A test that fails here has found a change that would break what users
/// have stored.
/// </summary>
public sealed class StoredFileTests
{
    private static IReadOnlyList<Scenario> Ours => BuiltInSuite.From([Stored("ours.feature")]);

    [TestCase("known-failure", "ours-expires")]
    [TestCase("fuzz-shard", "Replay: s124 run")]
    [TestCase("geometry-shard", "Draft Annex A")]
    [TestCase("open-point", "Reading taken")]
    public void Results_are_read_with_no_field_lost_and_give_each_report(string name, string told)
    {
        var path = Stored($"results/{name}.json");
        var results = ResultsJson.Read(path);

        Assert.That(
            Leaves(JsonNode.Parse(File.ReadAllText(path))),
            Is.SubsetOf(Leaves(JsonNode.Parse(ResultsJson.Write(results))))
        );
        Assert.That(JUnitReport.Render(results), Does.Contain(told));
        Assert.That(HtmlReport.Render(results), Does.Contain(results.Scenarios.Single().Id));
        Assert.That(MarkdownReport.Render(results), Does.Contain($"| {results.Verdicts[0].Profile} |"));
    }

    [TestCase("baseline.txt")]
    [TestCase("results/known-failure.json")]
    public void A_baseline_knows_its_failure_and_sees_it_mended(string name)
    {
        var baseline = Baseline.Read(Stored(name));
        var existing = BuiltInSuite.BuiltIn.Select(scenario => scenario.Id).ToHashSet();
        var faulty = baseline.Check(
            TestRun.Of(SeededFault.All.Single(fault => fault.Id == "ignores-cancellation-date").Create(), Ours),
            existing
        );
        var mended = baseline.Check(TestRun.Of(new ReferenceImplementation(), Ours), existing);

        Assert.That(faulty.Holds, Is.True);
        Assert.That(faulty.Known.Single().Id, Is.EqualTo("ours-expires"));
        Assert.That(mended.Stale.Single().Entry.Id, Is.EqualTo("ours-expires"));
    }

    [Test]
    public void A_decision_of_an_earlier_run_can_be_given_again() =>
        Assert.That(
            Decisions
                .Parse(ResultsJson.Read(Stored("results/known-failure.json")).Run.Decisions!)
                .Consult("cancellation-instant"),
            Is.EqualTo("ended")
        );

    [Test]
    public void An_answer_sheet_is_judged_with_every_answer()
    {
        var answers = new Answers(AnswerSheet.Load(Stored("kit/answers.csv")));
        var results = AnsweredRun.Run(answers, new RunSettings(), answers.Among(Ours));

        Assert.That(results.Implementation.Title(), Is.EqualTo("Acme ECDIS 7.1"));
        Assert.That(results.Run.Observed, Is.EqualTo("by hand, by Søren"));
        Assert.That(results.Scenarios.Single().Outcome, Is.EqualTo(Outcome.Passed));
        Assert.That(results.Scenarios[0].Reason, Is.EqualTo("Check 2, NAVAREA I 41/26: greyed out"));
    }

    [Test]
    public void The_sets_of_a_kit_are_valid_under_its_root()
    {
        var options = new ValidationOptions { Trust = [File.ReadAllText(Stored("kit/test-root.crt"))] };
        var results = Audit.Of(ExchangeSetFiles.Read([Stored("kit/01"), Stored("kit/02")]), options, "s124 audit");

        Assert.That(results.Scenarios, Has.Count.EqualTo(1 + 2 + 2), "A series, its datasets and their sets.");
        Assert.That(
            results.Verdicts.Single().Verdict,
            Is.EqualTo(Verdict.Conforms),
            string.Concat(results.Scenarios.Select(TestRun.Explain))
        );
    }

    [Test]
    public void The_suite_as_JSON_keeps_each_field_that_a_runner_may_read()
    {
        var reference = new ReferenceImplementation();
        using var standIn = new InProcessConnection(reference);
        using var today = new MemoryStream();
        SuiteJson.Write(
            today,
            Ours,
            standIn,
            AdapterInfo.Of(reference.Hello(new HelloRequest()) with { Editions = ["2.0.0"] }),
            new RunSettings()
        );

        Assert.That(
            Fields(File.ReadAllBytes(Stored("suite.json"))),
            Has.Count.GreaterThan(30).And.SubsetOf(Fields(today.ToArray()))
        );

        static HashSet<string> Fields(byte[] json) =>
            [
                .. Leaves(JsonNode.Parse(json))
                    .Select(leaf => string.Concat(leaf.Path.Where(letter => !char.IsAsciiDigit(letter)))),
            ];
    }

    [Test]
    public void A_checklist_keeps_every_answer()
    {
        var answered = Checklist
            .Answered(AnswerSheet.Load(Stored("checklist.csv")))
            .Where(entry => entry.Answer is not null)
            .ToLookup(entry => entry.Answer);

        Assert.That(answered[Answer.Yes].Count(), Is.EqualTo(6));
        Assert.That(answered[Answer.No].Single().Id, Is.EqualTo("kept-small"));
        Assert.That(answered[Answer.NotApplicable].Single().Note, Is.EqualTo("We have one product, and no register."));
    }

    [Test]
    public void A_requirement_catalogue_keeps_every_column()
    {
        var entries = RequirementCatalogue.Load(Stored("requirements.tsv")).ToDictionary(entry => entry.Id);
        var flag = entries["no-message-flag"];
        var scale = entries["best-scale"];

        Assert.That(flag.Clause, Is.EqualTo("8.1.4"));
        Assert.That(flag.Level, Is.EqualTo(Level.Must));
        Assert.That(flag.Word, Is.EqualTo("must"));
        Assert.That(flag.Role, Is.EqualTo("producer"));
        Assert.That(
            flag.Rules.Concat(flag.Checks),
            Is.EqualTo(["says-no-message-on-hand", "no-message-on-hand", "no-message-category"])
        );
        Assert.That(flag.Manual is null, Is.True);
        Assert.That(scale.Manual is null, Is.False);
    }

    /// <summary>
    /// Only the release that made a declaration can verify all of it. A later one has to know it for one, and say which that
    /// is.
    /// </summary>
    [Test]
    public void A_declaration_gives_its_claim_and_its_results_name_their_release()
    {
        var claim = Claim.In(File.ReadAllText(Stored("declaration.html"), Encoding.UTF8))!;
        var results = ResultsJson.Read(Stored("results/known-failure.json"));
        var product = results.Implementation with { Name = "python-receiver", Version = "1.0" };
        var whole = results with
        {
            Run = results.Run with { Filter = null, Decisions = null },
            Suite = results.Suite with { Digest = "earlier" },
        };

        Assert.That(claim.Profiles.Single(), Is.EqualTo("lifecycle"));
        Assert.That(claim.Form, Is.EqualTo("1"));
        Assert.That(
            File.ReadAllText(Stored("declaration.html")),
            Does.Contain(DeclarationPage.Sentence(whole with { Implementation = product }, claim).ToString())
        );
        Assert.That(claim.Vendor, Is.EqualTo("Acme Marine Ø"));
        Assert.That(claim.ResultsDigest[..8], Is.EqualTo("36f0e04c"));
        Assert.That(Eligibility.Objection(whole), Does.Contain("another suite (0.1.0").And.Contain("Use that release"));
    }

    private static string Stored(string name) => Repository.Path($"src/S124.Conformance.Tests/Released/Stored/{name}");

    /// <summary>Each plain value, with the path that leads to it.</summary>
    private static List<(string Path, string Value)> Leaves(JsonNode? node) =>
        node switch
        {
            JsonObject fields => [.. fields.SelectMany(field => Leaves(field.Value))],
            JsonArray items => [.. items.SelectMany(Leaves)],
            _ => [(node!.GetPath(), $"{node}")],
        };
}
