using System.Diagnostics;
using System.Globalization;
using S124.Benchmarks.Mutation;

namespace S124.Benchmarks;

/// <summary>A million damaged inputs against our readers, or as many as <c>S124_MUTATIONS</c> says.</summary>
internal sealed class MutationBenchmark : IBenchmark
{
    private static readonly TimeSpan Hang = TimeSpan.FromSeconds(60);

    public string Name => "mutation";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var setting = Environment.GetEnvironmentVariable("S124_MUTATIONS");
        var total =
            long.TryParse(setting, CultureInfo.InvariantCulture, out var asked) && asked > 0 ? asked : 1_000_000;
        return MutationTarget
            .All.Reverse()
            .SelectMany(target => Run(target, Math.Max(10, total / MutationTarget.All.Count)));
    }

    private static IEnumerable<Figure> Run(MutationTarget target, long inputs)
    {
        var taken = 0L;
        var faults = 0L;
        var memoryAfterWarmUp = 0L;
        var slowest = TimeSpan.Zero;
        var current = 0L;
        var places = new HashSet<string>();
        using var watchdog = new Timer(_ =>
            Environment.FailFast($"The {target} reader hangs on input {Interlocked.Read(ref current)}.")
        );
        for (var number = 1L; number <= inputs; number++)
        {
            Interlocked.Exchange(ref current, number);
            watchdog.Change(Hang, Timeout.InfiniteTimeSpan);
            var started = Stopwatch.GetTimestamp();
            try
            {
                taken += target.Try(number) ? 1 : 0;
            }
            catch (Exception fault) when (fault is not OutOfMemoryException)
            {
                faults++;
                if (places.Add($"{fault.GetType()} {fault.TargetSite}"))
                {
                    Console.Error.WriteLine($"{target} input {number}: {fault}");
                }
            }

            // The first tenth compiles code and fills caches.
            var warmUp = inputs / 10;
            var took = Stopwatch.GetElapsedTime(started);
            if (number > warmUp && took > slowest)
            {
                slowest = took;
            }

            if (number == warmUp)
            {
                memoryAfterWarmUp = GC.GetTotalMemory(forceFullCollection: true);
            }
        }

        return
        [
            new Figure($"{target}: damaged inputs", inputs, $"of which {taken} were still read"),
            new Figure($"{target}: unhandled exceptions", faults, "", AtMost: 0),
            new Figure($"{target}: slowest input", slowest.TotalSeconds, "s", AtMost: 10),
            new Figure(
                $"{target}: growth of memory after the first tenth",
                (GC.GetTotalMemory(forceFullCollection: true) - memoryAfterWarmUp) / 1e6,
                "MB",
                AtMost: 10
            ),
        ];
    }
}
