using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reports;
using S124.Reports.Sheets;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand;

/// <summary>A kit in which each scenario has the equipment to itself, and the tester sets the clock at each step.</summary>
internal static class UnpackedKit
{
    private const string ExpiresSoon =
        "A warning expires within minutes of this time. Read the list at exactly this time, or leave the check blank.";

    /// <param name="standIn">A correct receiver, to run the scenarios against.</param>
    /// <exception cref="UsageException">A scenario that is needed cannot be done by hand.</exception>
    public static ExportedKit Of(IReadOnlyList<Scenario> scenarios, IAdapterConnection standIn, KitSettings settings)
    {
        var recorded = scenarios.Select(scenario => Record(scenario, TimeSpan.Zero)).ToList();
        var leftOut = recorded.FindAll(exercise => !exercise.CanBeDone);
        var exercises = recorded.FindAll(exercise => exercise.CanBeDone);
        if (leftOut is [var first, ..] && (settings.NeedsEveryScenario || exercises.Count == 0))
        {
            throw Exercise.Refusal(first.Scenario);
        }

        if (settings.Start is { } start)
        {
            exercises = [.. Exercise.From(start, exercises, Record)];
        }

        var kit = new TestKit(settings, exercises.Sum(exercise => exercise.Deliveries));
        var parts = exercises.ConvertAll(exercise => Part(exercise, kit));
        var course = kit.Course(Title(settings.Profile, exercises), parts, exercises.Select(one => one.Scenario));
        return new ExportedKit(course, kit.Files(course), exercises.Count, [.. leftOut.Select(one => one.Scenario)]);

        Exercise Record(Scenario scenario, TimeSpan shift)
        {
            var run = new RunSettings { Authority = settings.Authority, Shift = shift };
            return Exercise.Of(scenario, standIn, settings.Edition, run);
        }
    }

    private static SheetPart Part(Exercise exercise, TestKit kit)
    {
        var checks = 0;
        List<SheetStep> steps = [];
        foreach (var step in exercise.Steps)
        {
            steps.Add(
                step.Request is ReceiveRequest delivery
                    ? kit.AddStick([delivery], delivery.Now)
                    : Check(exercise.Scenario, ++checks, Exercise.TimeOf(step), step.Expected!)
            );
        }

        return new SheetPart(exercise.Scenario.Name, [.. Notes(exercise)], steps);
    }

    private static SheetCheck Check(Scenario scenario, int number, DateTimeOffset at, ExportedList list)
    {
        string[] words = [.. Answers.Vocabulary.Select(entry => entry.Words[0])];
        var rows = list
            .Labels.Append(Answers.AnyOther)
            .Select(label => TestKit.Asked(Answers.OfWarning(scenario, number, label)) with { Choices = words });
        var note = Exercise.IsFleeting(list) ? ExpiresSoon : null;
        return new SheetCheck(at, $"Check {number} of {scenario.Id}", [.. rows], note);
    }

    private static IEnumerable<string> Notes(Exercise exercise)
    {
        if (exercise.HoldsFixedTimes)
        {
            yield return "This scenario holds a ready-made file, so its dates are never moved.";
        }

        if (exercise.Overstatements.Count > 0)
        {
            yield return "This scenario asks more than the standard does, and is judged by what it asks.";
        }
    }

    private static string Title(string? profile, List<Exercise> exercises)
    {
        if (profile is not null)
        {
            return $"A short test of the {profile} profile";
        }

        return exercises is [var only] ? only.Scenario.Name : Wording.Count(exercises.Count, "scenario");
    }
}
