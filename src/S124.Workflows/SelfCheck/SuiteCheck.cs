using System.Collections.Concurrent;
using S124.Workflows.Fuzzing;

namespace S124.Workflows.SelfCheck;

/// <summary>Tests the suite against implementations that are known to be wrong, and known to be right.</summary>
internal sealed record SuiteCheck
{
    public bool RunsWrittenScenarios { get; init; } = true;

    /// <summary>Whether the search for the scenarios that catch a fault stops at the first.</summary>
    public bool StopsAtFirstCatcher { get; init; }

    /// <summary>To tell each fault from each other takes many times as long as to catch them all.</summary>
    public bool SeeksTwins => RunsWrittenScenarios && !StopsAtFirstCatcher;

    /// <summary>The most generated cases for each fault and variant, or null for none.</summary>
    public long? Cases { get; init; }

    public long Seed { get; init; } = 1;

    /// <summary>Gives each finding in order, as soon as it is known.</summary>
    public IEnumerable<FaultFinding> Examine(IReadOnlyList<FaultyImplementation> faults) => OnAllCores(faults, Examine);

    /// <summary>Gives each finding in order, as soon as it is known.</summary>
    public IEnumerable<VariantFinding> Examine(IReadOnlyList<CorrectImplementation> variants) =>
        OnAllCores(variants, Examine);

    /// <summary>Gives for each receiver the verdicts that packing changes. Those that share a plan come together.</summary>
    public static IEnumerable<(KnownImplementation Receiver, List<string> Differences)> ExaminePacking(
        IEnumerable<KnownImplementation> receivers
    )
    {
        using var checks = new ThreadLocal<PackingCheck>(PackingCheck.OfWholeSuite);
        var byPlan = receivers.GroupBy(receiver => PackingCheck.KeyOf(receiver.Adapter)).SelectMany(alike => alike);
        foreach (var finding in OnAllCores(byPlan, receiver => (receiver, checks.Value!.Differences(receiver.Connect))))
        {
            yield return finding;
        }
    }

    /// <summary>The groups of faults that exactly the same written scenarios catch.</summary>
    public List<IReadOnlyList<FaultyImplementation>> Twins(IEnumerable<FaultyImplementation> faults) =>
        SeeksTwins ? [.. TwinFaults.Among(faults.Where(fault => fault.CaughtBy.Any()))] : [];

    private static IEnumerable<TFinding> OnAllCores<T, TFinding>(IEnumerable<T> subjects, Func<T, TFinding> examine) =>
        Partitioner
            .Create(subjects, EnumerablePartitionerOptions.NoBuffering)
            .AsParallel()
            .AsOrdered()
            .WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select(examine);

    private static List<string> ProblemsWith(FaultyImplementation fault)
    {
        if (fault.IsCited)
        {
            return [];
        }

        return fault.CaughtBy.Any()
            ? [$"The scenarios that catch it cite {string.Join(", ", fault.CitedClauses)}, and not its clause."]
            : ["No scenario catches it."];
    }

    /// <summary>Null for a role that has no generated cases.</summary>
    private long? CasesFor(KnownImplementation subject) =>
        CaseSource.All.Any(source => source.Role == subject.Role) ? Cases : null;

    private FaultFinding Examine(FaultyImplementation fault)
    {
        var cases = CasesFor(fault);
        var fuzzed = cases is null ? null : fault.FindByFuzzing(Seed, cases.Value);
        if (!RunsWrittenScenarios)
        {
            return new FaultFinding(fault, Catchers: null, Problems: [], WasFuzzed: cases is not null, fuzzed);
        }

        var catchers = StopsAtFirstCatcher ? [.. fault.CaughtBy.Take(1)] : fault.Catchers();
        return new FaultFinding(fault, catchers, ProblemsWith(fault), WasFuzzed: cases is not null, fuzzed);
    }

    private VariantFinding Examine(CorrectImplementation variant)
    {
        List<string> problems = [];
        if (RunsWrittenScenarios)
        {
            problems.AddRange(variant.FalseAlarms(variant.Suite));
            if (!variant.ShowsItsReadings)
            {
                problems.Add("No scenario records its reading.");
            }
        }

        if (CasesFor(variant) is { } cases)
        {
            problems.AddRange(variant.FalseAlarms(Seed, cases));
        }

        return new VariantFinding(variant, problems);
    }
}
