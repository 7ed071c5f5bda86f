using S124.Conformance.Voyages;
using S124.Reports;
using S124.Results;

namespace S124.Workflows.Archives;

/// <summary>
/// The result of a long voyage at a size that a report can show: one step for all the deliveries between two lists, no
/// files, and the first few breaches of each rule. A failure has its files in its shrunk scenario.
/// </summary>
internal static class CondensedResult
{
    /// <summary>A voyage of up to this many deliveries is reported whole.</summary>
    public const int MostDeliveries = 200;

    private const int MostOfOneRule = 10;

    public static ScenarioResult Of(ScenarioResult whole, ArchiveVoyage voyage)
    {
        var steps = new List<StepResult>();
        var newIndexes = new List<int>();
        var received = new List<ArchivedDataset>();
        foreach (var each in voyage.Events)
        {
            newIndexes.Add(steps.Count);
            if (each.Received is { } dataset)
            {
                received.Add(dataset);
                continue;
            }

            steps.Add(new StepResult("When", Deliveries(received, each.At)));
            newIndexes.Add(steps.Count);
            steps.Add(new StepResult("Then", ArchiveVoyage.ListStep));
            received.Clear();
        }

        newIndexes.Add(steps.Count);
        steps.Add(whole.Steps[^1]);
        var assertions = FirstOfEachRule(whole.Assertions).Select(each => each with { Step = newIndexes[each.Step] });
        return whole with { Steps = steps, Assertions = [.. assertions], Exhibits = null };
    }

    private static string Deliveries(List<ArchivedDataset> received, DateTimeOffset until)
    {
        var time = VoyageClock.Write(until);
        return received switch
        {
            [] => $"it is {time}",
            [var only] => $"the ship has received {only.Id} by {time}",
            _ => $"the ship has received {Wording.Count(received.Count, "dataset")}, "
                + $"from {received[0].Id} to {received[^1].Id}, by {time}",
        };
    }

    /// <summary>Passes are all kept, since each stands for one list. The last that is kept counts those that are not.</summary>
    private static IEnumerable<Assertion> FirstOfEachRule(IReadOnlyList<Assertion> assertions) =>
        assertions
            .GroupBy(each => (each.Rule, each.Outcome, each.Harm))
            .SelectMany(alike => alike.Key.Outcome == Outcome.Passed ? alike : FirstFew([.. alike]))
            .OrderBy(each => each.Step);

    private static IEnumerable<Assertion> FirstFew(List<Assertion> alike)
    {
        if (alike.Count <= MostOfOneRule)
        {
            return alike;
        }

        var last = alike[MostOfOneRule - 1];
        var counted = $"{last.Actual} (and {alike.Count - MostOfOneRule:N0} more of this rule)".TrimStart();
        return [.. alike.Take(MostOfOneRule - 1), last with { Actual = counted }];
    }
}
