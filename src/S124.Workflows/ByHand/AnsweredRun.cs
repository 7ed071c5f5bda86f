using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Results;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand;

/// <summary>
/// Runs scenarios against a filled-in answer sheet, which replies as the equipment did. A scenario with a blank cannot be
/// judged whole, so each of its other answers is then held only to what every reading of the standard requires.
/// </summary>
internal sealed class AnsweredRun(Answers answers) : IReceiver
{
    private static readonly MessageId Unnamed = new("an unknown agency", "a warning that is not on the sheet,", 0, 0);

    /// <summary>For each scenario, an assertion for each answer.</summary>
    private readonly Dictionary<string, List<Assertion>> singly = [];
    private RunObserver? witness;
    private int checks;

    /// <exception cref="InvalidDataException">The sheet answers something that was not asked.</exception>
    public static RunResults Run(Answers answers, RunSettings settings, IReadOnlyList<Scenario> scenarios)
    {
        var equipment = new AnsweredRun(answers);
        var results = SuiteRunner.Run(
            () => new InProcessConnection(equipment),
            settings with
            {
                Jobs = 1,
                Starting = equipment.Start,
            },
            scenarios
        );
        var byId = scenarios.ToDictionary(scenario => scenario.Id);
        List<ScenarioResult> judged =
        [
            .. results.Scenarios.Select(result => equipment.Settle(byId[result.Id], result)),
        ];
        return results with
        {
            Run = results.Run with { Observed = answers.Tester is { } tester ? $"by hand, by {tester}" : "by hand" },
            Scenarios = judged,
            Verdicts = ProfileVerdict.Of(judged, results.Run.LeftOut, results.Requirements),
        };
    }

    public HelloReply Hello(HelloRequest request) => answers.Hello;

    public void Reset(ResetRequest request)
    {
        // The tester has done this, and each delivery.
    }

    public ReceiveReply Receive(ReceiveRequest request) => new();

    public ListReply List(ListRequest request)
    {
        var (run, expected, check) = (witness!.Run, ExportedList.Of(witness), ++checks);
        var seen = expected
            .Entries.Select(entry => (Entry: entry, Seen: answers.To(run.Scenario, check, entry.Label)))
            .ToList();
        var weather = expected
            .Weather.Select(fact => (Fact: fact, Seen: answers.To(run.Scenario, check, fact.Label)))
            .ToList();
        var other = answers.To(run.Scenario, check, Answers.AnyOther);
        var reply = new ListReply(
            [
                .. seen.SelectMany(answer => Listed(answer.Entry.Id, answer.Seen)),
                .. weather.SelectMany(answer => Listed(answer.Fact.Id, answer.Seen)),
                .. Listed(Unnamed, other),
            ],
            [.. seen.Where(answer => answer.Seen == Seen.Missing).Select(answer => answer.Entry.Id)]
        );

        var listing = new ListedWarnings(reply, expected.History);
        foreach (
            var (entry, answer) in seen.Where(answer =>
                answer.Seen is null || answer.Entry.Fact.Standing != ExpectedStatus.Either
            )
        )
        {
            var breach = Breach.Of(entry.Fact, listing)
                ?? (
                    answer == Seen.Twice
                        ? new Breach(
                            default,
                            LifecycleRules.ListedOnce,
                            $"{entry.Label} is listed once",
                            "it is listed in force twice",
                            Harm.Other
                        )
                        : null
                );
            Note(
                entry.Fact.Rule,
                entry.Fact.Standing == ExpectedStatus.Either
                    ? $"{entry.Label} fits a reading of the standard"
                    : Breach.Sentence(entry.Fact),
                answer,
                breach
            );
        }

        foreach (
            var (fact, answer) in weather.Where(answer =>
                answer.Seen is null || answer.Fact.Standing != ExpectedStatus.Either
            )
        )
        {
            Note(
                fact.Rule,
                fact.Sentence,
                answer,
                fact.BreachBy(Listed(fact.Id, answer).Any(listed => listed.Status == WarningStatus.InForce))
            );
        }

        const string NoOther = "no other warning is in force";
        var isStray = Listed(Unnamed, other).Any(listed => listed.Status == WarningStatus.InForce);
        Note(
            LifecycleRules.OnlyWhatArrived,
            NoOther,
            other,
            isStray
                ? new Breach(default, LifecycleRules.OnlyWhatArrived, NoOther, "another is listed in force", Harm.Other)
                : null
        );
        return reply;
    }

    private void Start(RunObserver started) => (witness, checks, singly[started.Run.Scenario.Id]) = (started, 0, []);

    private void Note(Rule rule, string expected, Seen? answer, Breach? breach)
    {
        var (run, must) = (witness!.Run, rule with { Level = Level.Must });
        singly[run.Scenario.Id]
            .Add(
                answer is null ? must.Skipped(run.Step, expected, "the answer is blank")
                : breach is null ? must.Held(run.Step, expected)
                : (breach.Rule with { Level = Level.Must }).Broken(
                    run.Step,
                    breach.Expected,
                    breach.Actual,
                    breach.Harm
                )
            );
    }

    private ScenarioResult Settle(Scenario scenario, ScenarioResult result)
    {
        if (result.Outcome == Outcome.Error || !singly.TryGetValue(scenario.Id, out var assertions))
        {
            return result;
        }

        answers.RequireAllAsked(scenario);
        var blanks = assertions.Count(assertion => assertion.Outcome == Outcome.Skipped);
        string[] remarks =
        [
            .. blanks == 0 ? [] : new[] { blanks == 1 ? "One answer is blank." : $"{blanks} answers are blank." },
            .. answers.Notes(scenario),
        ];
        result = result with { Reason = remarks.Length > 0 ? string.Join('\n', remarks) : null };
        return blanks == 0
            ? result
            : result with
            {
                Outcome = assertions.Max(assertion => assertion.Outcome),
                Assertions = blanks == assertions.Count ? [] : assertions,
                Reading = null,
                Exhibits = null,
            };
    }

    private static ListedWarning[] Listed(MessageId id, Seen? seen) =>
        seen switch
        {
            Seen.InForce => [new(id, WarningStatus.InForce)],
            Seen.Twice => [new(id, WarningStatus.InForce), new(id, WarningStatus.InForce)],
            Seen.Unauthenticated => [new(id, WarningStatus.InForce, Authenticated: false)],
            Seen.Cancelled => [new(id, WarningStatus.Cancelled)],
            _ => [],
        };
}
