using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Lists;

/// <summary>
/// Reconciles what a scenario states with what the judge derives. Where they differ, the scenario's statement holds
/// until the judge's own answer for that warning changes.
/// </summary>
internal sealed class ScenarioStatements(ScenarioRun run)
{
    private const string Because = "the scenario says so";

    private readonly Dictionary<WarningId, (ExpectedStatus Judged, ExpectedEntry Stated)> overruled = [];

    /// <summary>Whether the scenario has ever stated what the judge does not derive.</summary>
    public bool OverruleAny => overruled.Count > 0;

    /// <summary>The entry that the list must have, when the scenario states this status.</summary>
    public ExpectedEntry Reconcile(ExpectedEntry judged, ExpectedStatus status, History history)
    {
        var proposed = run.Settings.Proposal?.RuleStatedBy(run.Scenario);
        if (judged.Standing == status)
        {
            return judged with { Rule = proposed ?? judged.Rule };
        }

        // Real files often break a rule that a receiver may enforce. Refusing such a file is at most worth a warning.
        var mayBeRefused = judged.Standing == ExpectedStatus.Either || Rejections.BindAllCopies(judged.Id, history);
        var isProposed = run.Settings.Selection.Change.Adds(run.Scenario);
        var demandsOptional = status == ExpectedStatus.InForce && mayBeRefused && !isProposed;
        if (demandsOptional && UnsettledRefusal(judged.Id, history) is { } refusal)
        {
            var question = OpenQuestion.Named(refusal.Question);
            var statement = question.Find(refusal.Name).Risk?.How ?? question.Question;
            var openRule = new Rule($"open/{question.Id}", question.ChiefClause, Level.Should, statement);
            return new ExpectedEntry(judged.Id, status, openRule, Because);
        }

        var clause = run.Scenario.Requirements is [var first, ..] ? Clause.Parse(first) : judged.Rule.Clause;
        var rule = proposed ?? new Rule("as-stated", clause, Level.Must, "The list is as the scenario states.");
        var stated = new ExpectedEntry(judged.Id, status, rule, Because);
        run.Overstatements.Add($"{Breach.Sentence(stated)}, but for the judge {judged.Because}");
        run.Overrulings.Add(new($"{judged.Id} is {(status == ExpectedStatus.InForce ? "" : "not ")}in force", judged));
        overruled[judged.Id] = (judged.Standing, stated);
        return stated;
    }

    /// <summary>The statements that still replace the judge's answer.</summary>
    public List<ExpectedEntry> Overruling(Ruling ruling) =>
        [
            .. overruled
                .Where(entry => ruling.Before.About(entry.Key).Standing == entry.Value.Judged)
                .Select(entry => entry.Value.Stated),
        ];

    /// <summary>The first reading that lets a receiver refuse the warning, unless the run settles it.</summary>
    private QuestionReading? UnsettledRefusal(WarningId id, History history)
    {
        var refusal = history
            .Arrivals.Where(arrival => arrival.Dataset.Id == id)
            .SelectMany(arrival => arrival.Doubts)
            .FirstOrDefault();
        if (refusal is null || run.Settings.Decisions.Settles(refusal.Question))
        {
            return null;
        }

        return refusal.Reading;
    }
}
