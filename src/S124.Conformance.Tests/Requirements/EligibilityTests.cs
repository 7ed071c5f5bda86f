using System.Text;
using S124.Conformance.Core.Requirements;
using S124.Reference;
using S124.Results;
using S124.Results.Requirements;
using S124.Workflows.ByHand;
using S124.Workflows.Certifying;

namespace S124.Conformance.Tests.Requirements;

public sealed class EligibilityTests
{
    private static readonly Lazy<RunResults> Producer = new(() =>
        TestRun.Of(
            new ReferenceImplementation(),
            BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains("producer"))
        )
    );

    private static readonly Dictionary<string, Func<RunResults, RunResults>> Flaws = new()
    {
        ["filtered"] = run => run with { Run = run.Run with { Filter = "--role producer" } },
        ["incomplete"] = run => run with { Run = run.Run with { Complete = false } },
        ["shard"] = run => run with { Run = run.Run with { Shard = "1/2" } },
        ["fuzz"] = run => run with { Run = run.Run with { Fuzzed = [] } },
        ["--decide"] = run => run with { Run = run.Run with { Decisions = ["gap-in-numbers=missing"] } },
        ["another suite"] = run => run with { Suite = run.Suite with { Digest = "0" } },
        ["list of requirements"] = run =>
            run with
            {
                Requirements = [.. run.Requirements!.Where(entry => entry.Manual is null)],
            },
        ["lacks a sound result"] = run => run with { Scenarios = [.. run.Scenarios.Skip(1)] },
        ["did not pass"] = run =>
            run with
            {
                Scenarios = [run.Scenarios[0] with { Outcome = Outcome.Failed }, .. run.Scenarios.Skip(1)],
            },
        ["was skipped"] = run =>
            run with
            {
                Scenarios =
                [
                    run.Scenarios[0] with
                    {
                        Outcome = Outcome.Skipped,
                        Assertions = [],
                    },
                    .. run.Scenarios.Skip(1),
                ],
            },
        ["does not declare the role"] = run =>
            run with
            {
                Implementation = run.Implementation with { Roles = ["reader"] },
            },
        ["need an answer"] = run => run with { Requirements = RequirementCatalogue.BuiltIn },
        ["answered no"] = run => run with { Requirements = Answered("no") },
    };

    private static IEnumerable<string> Reasons => Flaws.Keys;

    [TestCase("yes", "Conforms")]
    [TestCase("N/A", "Conforms")]
    [TestCase("", "Partial")]
    [TestCase("No", "Fails")]
    public void An_answer_to_a_must_decides_the_verdict(string answer, string verdict) =>
        Assert.That(
            ProfileVerdict.Of(Producer.Value.Scenarios, [], Answered(answer)).Single().Verdict.ToString(),
            Is.EqualTo(verdict)
        );

    [TestCase("checklist,,,best-scale,perhaps,", "is not an answer")]
    [TestCase("checklist,,,best-scale,n/a,", "Say in the note")]
    [TestCase("checklist,,,wgs-84,yes,", "is not on the checklist")]
    [TestCase("checklist,,,best-scale,yes,\nchecklist,,,best-scale,no,", "sheet.csv:3: An earlier line")]
    public void A_wrong_answer_is_refused(string rows, string message) =>
        Assert.That(
            () =>
                Checklist.Answered(
                    AnswerSheet.Parse(
                        "sheet.csv",
                        Encoding.UTF8.GetBytes($"kind,scenario,check,item,answer,note\n{rows}")
                    )
                ),
            Throws.TypeOf<InvalidDataException>().With.Message.Contains(message)
        );

    [TestCaseSource(nameof(Reasons))]
    public void A_flawed_run_cannot_be_declared_whatever_verdict_it_states(string reason)
    {
        var sound = Producer.Value with { Requirements = Answered("yes") };

        Assert.That(Objection(sound), Is.Null);
        Assert.That(Objection(Flaws[reason](sound)), Does.Contain(reason));

        static string? Objection(RunResults run) =>
            Eligibility.Objection(run) ?? Eligibility.Objection(run, "producer");
    }

    [Test]
    public void A_provisional_profile_cannot_be_declared() =>
        Assert.That(Eligibility.Objection(Producer.Value, "route-filter"), Does.Contain("optional function"));

    /// <summary>Every "should" is answered no, which no verdict heeds.</summary>
    private static IReadOnlyList<RequirementEntry> Answered(string must) =>
        Checklist.Answered(
            AnswerSheet.Parse(
                "sheet.csv",
                AnswerSheet.Write(
                    Checklist
                        .Blank(RequirementCatalogue.BuiltIn)
                        .Select(row =>
                            row with
                            {
                                Answer = row.Check.Contains("must", StringComparison.Ordinal) ? must : "no",
                                Note = "As audited.",
                            }
                        )
                )
            )
        );
}
