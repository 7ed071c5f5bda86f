using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Results;

namespace S124.Workflows.Plugfests;

/// <summary>Judges a finished run again, from its recorded readings, as if it had been made with decisions.</summary>
internal static class Rejudging
{
    private const string QuestionRule = "open/";

    /// <summary>Why the run cannot be judged again, as the end of a sentence, or null.</summary>
    public static string? Objection(RunResults results, Decisions decisions)
    {
        var contrary = (results.Run.Decisions ?? [])
            .Except(Decisions.Spell(decisions))
            .FirstOrDefault(own => decisions.Settles(own.Split('=')[0]));
        return contrary is null
            ? null
            : $"was run with --decide {contrary}, so it records no reading of that question. Give a run without it.";
    }

    public static RunResults Under(Decisions decisions, RunResults results)
    {
        if (decisions.Count == 0)
        {
            return results;
        }

        List<ScenarioResult> scenarios = [.. results.Scenarios.Select(scenario => Under(decisions, scenario))];
        var all = Decisions.Spell(decisions).Union(results.Run.Decisions ?? []).Order(StringComparer.Ordinal);
        return results with
        {
            Run = results.Run with { Decisions = [.. all], Baseline = null },
            Scenarios = scenarios,
            Verdicts = ProfileVerdict.Of(scenarios, results.Run.LeftOut, results.Requirements),
        };
    }

    private static ScenarioResult Under(Decisions decisions, ScenarioResult scenario)
    {
        var assertions = scenario.Assertions;
        foreach (var taken in scenario.ReadingsTaken().GroupBy(pair => pair.Question, pair => pair.Reading))
        {
            if (decisions.Consult(taken.Key) is { } decided)
            {
                var question = new DecidedQuestion(taken.Key, decided, [.. taken]);
                var hasOwnAssertion = scenario.Assertions.Any(assertion =>
                    RecordsReading(assertion, scenario, question.Id)
                );
                assertions = hasOwnAssertion
                    ? [.. assertions.Select(assertion => Judged(assertion, scenario, question))]
                    : [.. assertions, .. Breaches(scenario, question)];
            }
        }

        return scenario.With(assertions);
    }

    /// <summary>The failure of a reading that was noted without an assertion, if another was decided.</summary>
    private static IEnumerable<Assertion> Breaches(ScenarioResult scenario, DecidedQuestion question)
    {
        var open = OpenQuestion.Named(question.Id);
        var rule = new Rule(QuestionRule + question.Id, open.ChiefClause, Level.Must, open.Question);
        return question
            .Taken.Where(taken => taken != question.Decided)
            .Select(taken =>
                rule.Broken(scenario.Steps.Count - 1, question.Expected, $"the reading '{taken}'", Harm.Other)
            );
    }

    private static Assertion Judged(Assertion assertion, ScenarioResult scenario, DecidedQuestion question)
    {
        if (!RecordsReading(assertion, scenario, question.Id))
        {
            return assertion;
        }

        var table = TableOfReadings(scenario.Steps.ElementAtOrDefault(assertion.Step));
        if (table is not null && !table.Contains(question.Decided))
        {
            // The scenario does not tell the decided reading from the others.
            return assertion;
        }

        if (question.Taken.All(taken => taken == question.Decided || HaveTheSameRow(table, taken, question.Decided)))
        {
            return assertion with { Outcome = Outcome.Passed, Actual = null, Statement = null, Harm = null };
        }

        // A decision is a "must", but for a table about missing warnings and a route filter that shows too much.
        var level = table is not null || question.Decided == "hidden" ? assertion.Level : Level.Must;
        return assertion with
        {
            Level = level,
            Outcome = level == Level.Must ? Outcome.Failed : Outcome.Warned,
            Expected = question.Expected,
            Harm = assertion.Harm ?? Harm.Other,
        };
    }

    /// <summary>Most readings are recorded under their question's rule, and a few under a rule of the standard.</summary>
    private static bool RecordsReading(Assertion assertion, ScenarioResult scenario, string question)
    {
        // A reading with a risk is warned or fails, in the words of the register.
        var risks = OpenQuestion.Named(question).Readings.Select(reading => reading.Risk?.How).OfType<string>();
        if (risks.Contains(assertion.Statement))
        {
            return true;
        }

        var ownRule = QuestionRule + question;
        if (scenario.Assertions.Any(other => other.Rule == ownRule))
        {
            return assertion.Rule == ownRule && assertion.Outcome is Outcome.Open or Outcome.Warned;
        }

        return assertion.Outcome == Outcome.Open && !assertion.Rule.StartsWith(QuestionRule, StringComparison.Ordinal);
    }

    /// <summary>What each reading claims, where the step has a table of readings.</summary>
    private static ILookup<string, string>? TableOfReadings(StepResult? step)
    {
        if (step?.Table is not [var header, ..] || !header.Contains("reading"))
        {
            return null;
        }

        var column = header.ToList().IndexOf("reading");
        return step
            .Table.Skip(1)
            .ToLookup(
                row => row.ElementAtOrDefault(column) ?? "",
                row => string.Join('|', row.Where((_, index) => index != column))
            );
    }

    private static bool HaveTheSameRow(ILookup<string, string>? table, string one, string other) =>
        table is not null && table[one].Intersect(table[other]).Any();

    /// <param name="Taken">The readings that one scenario recorded.</param>
    private sealed record DecidedQuestion(string Id, string Decided, IReadOnlyList<string> Taken)
    {
        public string Expected => $"the reading '{Decided}' of '{Id}', which was decided";
    }
}
