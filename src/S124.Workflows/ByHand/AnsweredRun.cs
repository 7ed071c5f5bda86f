using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Receivers.Weather;
using S124.Conformance.Running;
using S124.Results;
using S124.Workflows.ByHand.Packed;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand;

/// <summary>
/// Runs scenarios against a filled-in answer sheet, which replies as the equipment did. A scenario with a blank cannot
/// be judged whole, so each of its other answers is then held only to what every reading of the standard requires.
/// </summary>
internal sealed class AnsweredRun(Answers answers) : IReceiver
{
    private static readonly MessageId Unnamed = new("an unknown agency", "a warning that is not on the sheet,", 0, 0);

    /// <summary>For each scenario, an assertion for each answer.</summary>
    private readonly Dictionary<string, List<Assertion>> assertionsByScenario = [];
    private RunObserver? observer;
    private InvalidDataException? refusal;
    private int checks;

    /// <exception cref="InvalidDataException">The sheet answers something that was not asked.</exception>
    public static RunResults Run(Answers answers, RunSettings settings, IReadOnlyList<Scenario> scenarios)
    {
        var equipment = new AnsweredRun(answers);
        settings = answers.IsPacked ? PackedTerms.At(settings.Time.GetUtcNow(), settings) : settings;
        var results = SuiteRunner.Run(
            () => new InProcessConnection(equipment),
            settings with
            {
                Jobs = 1,
                Starting = equipment.Start,

                // A result is not final until its blanks are settled.
                Finished = null,
            },
            scenarios
        );
        if (equipment.refusal is { } unreadable)
        {
            throw unreadable;
        }

        var byId = scenarios.ToDictionary(scenario => scenario.Id);
        List<ScenarioResult> judged =
        [
            .. from result in results.Scenarios
            let scenario = byId[result.Id]
            let settled = equipment.Settle(scenario, result)
            select answers.IsPacked ? SeriesCapacity.Excuse(scenario, settled, answers, settings) : settled,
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
        // The tester has already reset the equipment, and made each delivery.
    }

    public ReceiveReply Receive(ReceiveRequest request) => new();

    public ListReply List(ListRequest request)
    {
        var run = observer!.Run;
        var expected = ExportedList.Of(observer);
        var check = ++checks;
        var copied = answers.IsPacked ? Copied(run.Scenario, check, expected) : null;
        var seen = expected
            .Entries.Select(entry =>
                (Entry: entry, Seen: copied?.Of(entry) ?? answers.To(run.Scenario, check, entry.Label))
            )
            .ToList();
        var weather = expected
            .Weather.Select(fact => (Fact: fact, Seen: answers.To(run.Scenario, check, fact.Label)))
            .ToList();
        var hasUnissued = copied is { HasUnissued: true };
        var answeredOther = answers.To(run.Scenario, check, Answers.AnyOther);
        var other = hasUnissued ? Seen.InForce : answeredOther;
        var reply = new ListReply(
            [
                .. seen.SelectMany(answer => Listed(answer.Entry.Id, answer.Seen)),
                .. weather.SelectMany(answer => Listed(answer.Fact.Id, answer.Seen)),
                .. Listed(Unnamed, other),
            ],
            [.. seen.Where(answer => answer.Seen == Seen.Missing).Select(answer => answer.Entry.Id)]
        );

        var listing = new ListedWarnings(reply, expected.History);
        seen.ForEach(answer => JudgeWarning(answer.Entry, answer.Seen, listing));
        weather.ForEach(answer => JudgeWeather(answer.Fact, answer.Seen));

        // On a packed sheet, one scenario answers this for all of its check.
        if (!answers.IsPacked || hasUnissued || answers.Asks(run.Scenario, check, Answers.AnyOther))
        {
            JudgeAnyOther(other);
        }

        return reply;
    }

    /// <summary>A row that cannot be read is kept for the end of the run, which would take it for an adapter's error.</summary>
    private CopiedList? Copied(Scenario scenario, int check, ExportedList expected)
    {
        try
        {
            return answers.Copied(scenario, check, expected);
        }
        catch (InvalidDataException unreadable)
        {
            refusal ??= unreadable;
            return null;
        }
    }

    private void Start(RunObserver started)
    {
        observer = started;
        checks = 0;
        assertionsByScenario[started.Run.Scenario.Id] = [];
    }

    private void JudgeWarning(ExportedEntry entry, Seen? answer, ListedWarnings listing)
    {
        var isOpen = entry.Fact.Standing == ExpectedStatus.Either;
        if (isOpen && answer is not null)
        {
            return;
        }

        var breach = Breach.Of(entry.Fact, listing);
        if (breach is null && answer is Seen.Twice or Seen.InForceAndEnded)
        {
            breach = new Breach(
                default,
                LifecycleRules.ListedOnce,
                $"{entry.Label} is listed once",
                "it is listed twice",
                Harm.Other
            );
        }

        var expected = isOpen ? $"{entry.Label} fits a reading of the standard" : Breach.Sentence(entry.Fact);
        Note(entry.Fact.Rule, expected, answer, breach);
    }

    private void JudgeWeather(WeatherExpectation fact, Seen? answer)
    {
        if (answer is null || fact.Standing != ExpectedStatus.Either)
        {
            Note(fact.Rule, fact.Sentence, answer, fact.BreachBy(IsInForce(answer)));
        }
    }

    private void JudgeAnyOther(Seen? answer)
    {
        const string NoOther = "no other warning is in force";
        var rule = LifecycleRules.OnlyWhatArrived;
        var breach = IsInForce(answer)
            ? new Breach(default, rule, NoOther, "another is listed in force", Harm.Other)
            : null;
        Note(rule, NoOther, answer, breach);
    }

    private static bool IsInForce(Seen? answer) =>
        answer is Seen.InForce or Seen.Twice or Seen.Unauthenticated or Seen.InForceAndEnded;

    private void Note(Rule rule, string expected, Seen? answer, Breach? breach)
    {
        var run = observer!.Run;
        var must = (answer is not null && breach is not null ? breach.Rule : rule) with { Level = Level.Must };
        var assertion = (answer, breach) switch
        {
            (null, _) => must.Skipped(run.Step, expected, "the answer is blank"),
            (_, null) => must.Held(run.Step, expected),
            _ => must.Broken(run.Step, breach.Expected, breach.Actual, breach.Harm),
        };
        assertionsByScenario[run.Scenario.Id].Add(assertion);
    }

    private ScenarioResult Settle(Scenario scenario, ScenarioResult result)
    {
        if (result.Outcome == Outcome.Error || !assertionsByScenario.TryGetValue(scenario.Id, out var assertions))
        {
            return result;
        }

        answers.RequireAllAsked(scenario);
        var blanks = assertions.Count(assertion => assertion.Outcome == Outcome.Skipped);
        var remarks = answers.Notes(scenario).ToList();
        if (blanks > 0)
        {
            remarks.Insert(0, blanks == 1 ? "One answer is blank." : $"{blanks} answers are blank.");
        }

        result = result with { Reason = remarks.Count > 0 ? string.Join('\n', remarks) : null };
        if (blanks == 0)
        {
            return result;
        }

        return result with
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
            Seen.InForceAndEnded => [new(id, WarningStatus.InForce), new(id, WarningStatus.Cancelled)],
            Seen.Cancelled => [new(id, WarningStatus.Cancelled)],
            _ => [],
        };
}
