using System.Globalization;
using Reqnroll;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>What the chart has to show (PS 11.1.2 to 11.2).</summary>
[Binding]
[StepHeading(StepHeading.Displays)]
internal sealed class ChartSteps(ScenarioRun run, Screen screen, IssueLog issueLog)
{
    private const string Names = $"({WarningListParser.ListPattern})";

    [StepDefinition($"^the chart shows (?:part (?=[0-9]+ of ))?((?:(?<=part )[0-9]{{1,4}})?)(?: of )?{Names}$")]
    [StepForm(
        "the chart shows part 2 of 41/26",
        "Must hold; without `part N of`, for each part that has a place. A miss only gives `warned` where the receiver's own default is not on chart."
    )]
    public void Shows(string only, string names)
    {
        foreach (var dataset in Datasets(names))
        {
            var parts = dataset
                .Parts.Select((part, index) => (Part: part, Number: index + 1))
                .Where(pair =>
                    pair.Part.Geometry.Count > 0
                    && (only.Length == 0 || pair.Number == int.Parse(only, CultureInfo.InvariantCulture))
                )
                .ToList();
            if (parts.Count == 0)
            {
                throw new ScenarioException($"{dataset.Id} has no such part with a place.");
            }

            foreach (var (part, number) in parts)
            {
                Shows(dataset.Id, number, dated: part.FixedDateRanges.Count > 0);
            }
        }
    }

    [StepDefinition($"^the chart no longer shows {Names}$")]
    [StepForm(
        "the chart no longer shows 41/26",
        "Must hold of a warning that has ended. The standard never demands that one in force be hidden."
    )]
    public void NoLongerShows(string names)
    {
        foreach (var id in Ids(names))
        {
            var rule = PortrayalRules.CancelledNotDrawn;
            var expected = $"{id} is not drawn";
            if (screen.Look(rule, expected) is not { } view)
            {
                continue;
            }

            // Screen has already reported a warning that has ended and is still drawn.
            var isDrawn = view.IsOnChart(id);
            var hasEnded = view.Expectation.About(id).Standing == ExpectedStatus.Ended;
            if (isDrawn && hasEnded)
            {
                continue;
            }

            screen.Record(rule, expected, isDrawn ? "it is drawn" : null, Harm.DeadWarningShown);
            if (!hasEnded)
            {
                run.Overstatements.Add($"{expected}, but for the judge it has not ended");
            }
        }
    }

    [StepDefinition($"^the chart shows no label of {Names} without its part$")]
    [StepForm("the chart shows no label of 41/26 without its part", "Must hold. The part itself may be drawn or not.")]
    public void NoOrphanLabel(string names)
    {
        foreach (var id in Ids(names))
        {
            var expected = $"{id} has no label without its part";
            if (screen.Look(PortrayalRules.LabelWithPart, expected) is { } view && !view.HasOrphanLabel(id))
            {
                screen.Record(PortrayalRules.LabelWithPart, expected, fault: null);
            }
        }
    }

    [StepDefinition($"^the area affected by part ([0-9]{{1,4}}) of {Names} is (|not )highlighted$")]
    [StepForm("the area affected by part 1 of 41/26 is highlighted", "Must hold. \"is not highlighted\" should hold.")]
    public void Highlighted(int part, string names, string negation)
    {
        var wanted = negation.Length == 0;
        foreach (var id in Ids(names))
        {
            screen.Judge(
                wanted ? PortrayalRules.Highlights : PortrayalRules.AreaNotDrawn,
                $"the area affected by part {part} of {id} is {negation}highlighted",
                view => Screen.FlagFault(view.Part(id, part)?.Highlighted, wanted)
            );
        }
    }

    [StepDefinition($"^the pick report names {Names}$")]
    [StepForm("the pick report names 41/26", "Must hold of a warning that is drawn. The report may name others.")]
    public void Picked(string names)
    {
        foreach (var id in Ids(names))
        {
            screen.Judge(PortrayalRules.Picks, $"the pick report names {id}", view =>
                view.Reply.Picked?.Any(picked => view.Names(picked, id)) == true ? null : "it does not"
            );
        }
    }

    [StepDefinition($"^the pick report no longer names {Names}$")]
    [StepForm("the pick report no longer names 41/26", "Should hold of a warning that has ended.")]
    public void NotPicked(string names)
    {
        foreach (var id in Ids(names))
        {
            screen.Judge(PortrayalRules.PicksNoEnded, $"the pick report does not name {id}", view =>
                view.Reply.Picked?.Any(picked => view.Names(picked, id)) == true ? "it does" : null
            );
        }
    }

    [StepDefinition($@"^{Names} may be (drawn|marked new) or not, by ""([^""]+)""$")]
    [StepForm(
        "41/26 may be drawn or not, by \"on-chart-filtered\"",
        "Or `marked new`. Accepts both readings, `yes` and `no`, of an open question, and records the one taken."
    )]
    public void Either(string names, string state, string questionId)
    {
        var question = OpenQuestion.Named(questionId);
        var rule = new Rule($"open/{questionId}", question.ChiefClause, Level.Should, question.Question);
        foreach (var id in Ids(names))
        {
            if (screen.Look(rule, $"{id} is {state} or not") is not { } view)
            {
                continue;
            }

            var holds = state == "drawn" ? view.IsOnChart(id) : view.Find(id)?.New == true;
            var taken = question.Find(holds ? "yes" : "no");
            var actual = holds ? $"{id} is {state}" : $"{id} is not {state}";
            if (run.Settings.Decisions.Consult(questionId) is { } decided)
            {
                var expected = decided == "yes" ? $"{id} is {state}" : $"{id} is not {state}";
                screen.Record(rule with { Level = Level.Must }, expected, decided == taken.Name ? null : actual);
            }
            else
            {
                run.RecordReading(rule, questionId, taken.Name, $"{id} is {state} or not", actual);
            }
        }
    }

    private void Shows(WarningId id, int part, bool dated)
    {
        var rule = dated ? PortrayalRules.DrawsInRange : PortrayalRules.Draws;
        var expected = $"part {part} of {id} is drawn";

        // The date range of a file from disk cannot be moved to the real present.
        Capability[] needs =
            dated && issueLog.Issued.Any(message => message.Original is not null) ? [Capability.Clock] : [];
        if (screen.Look(rule, expected, needs) is not { } view)
        {
            return;
        }

        var drawn = view.Part(id, part)?.Drawn == true;
        if (
            !drawn
            && screen.Chosen(id) is null
            && view.Find(id)?.Classification is { } own and not Classification.OnChart
        )
        {
            screen.Record(
                PortrayalRules.OnChartByDefault,
                expected,
                $"it is not, as it starts as {MarinerSteps.Words(own)}",
                Harm.LiveWarningHidden
            );
        }
        else
        {
            screen.Record(rule, expected, screen.Explain(id, drawn ? null : "it is not"), Harm.LiveWarningHidden);
        }
    }

    private IEnumerable<Dataset> Datasets(string names) =>
        issueLog.Read(names).Select(name => issueLog.Find(name).Dataset);

    private IEnumerable<WarningId> Ids(string names) => Datasets(names).Select(dataset => dataset.Id);
}
