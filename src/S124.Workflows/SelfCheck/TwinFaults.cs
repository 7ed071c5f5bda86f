namespace S124.Workflows.SelfCheck;

/// <summary>
/// Finds the faults that exactly the same scenarios catch. Such twins are no defect: two mistakes that spoil every
/// dataset fail every scenario.
/// </summary>
internal static class TwinFaults
{
    /// <summary>
    /// The groups of twins. No more scenarios are run than are needed to tell the other faults apart.
    /// </summary>
    public static IEnumerable<IReadOnlyList<FaultyImplementation>> Among(IEnumerable<FaultyImplementation> faults)
    {
        var pending = new Stack<List<FaultyImplementation>>(
            faults.GroupBy(fault => fault.Role, (_, group) => group.ToList())
        );
        while (pending.TryPop(out var group))
        {
            if (group.Count < 2)
            {
                continue;
            }

            if (PartCaughtAlone(group) is { } part)
            {
                pending.Push(part);
                pending.Push([.. group.Except(part)]);
            }
            else
            {
                yield return group;
            }
        }
    }

    /// <summary>
    /// The faults that one scenario catches while it misses the rest, or null if no scenario does so.
    /// </summary>
    private static List<FaultyImplementation>? PartCaughtAlone(List<FaultyImplementation> group)
    {
        // The likely scenarios of every member come before the other scenarios of any one.
        var scenarios = group
            .SelectMany(fault => fault.LikelyCatchers)
            .Concat(group.SelectMany(fault => fault.CaughtBy));
        return scenarios
            .Select(scenario => group.AsParallel().AsOrdered().Where(fault => fault.IsCaughtBy(scenario)).ToList())
            .FirstOrDefault(caught => caught.Count < group.Count);
    }
}
