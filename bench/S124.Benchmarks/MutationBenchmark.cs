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
        var total =
            long.TryParse(
                Environment.GetEnvironmentVariable("S124_MUTATIONS"),
                CultureInfo.InvariantCulture,
                out var asked
            )
            && asked > 0
                ? asked
                : 1_000_000;
        return MutationTarget
            .All.Reverse()
            .SelectMany(target => Run(target, Math.Max(10, total / MutationTarget.All.Count)));
    }

    private static IEnumerable<Figure> Run(MutationTarget target, long inputs)
    {
        var (taken, faults, settled, slowest, current) = (0L, 0L, 0L, TimeSpan.Zero, 0L);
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
                Console.Error.Write(
                    places.Add($"{fault.GetType()} {fault.TargetSite}") ? $"{target} input {number}: {fault}\n" : ""
                );
            }

            // The first tenth compiles code and fills caches.
            slowest =
                number > inputs / 10 && Stopwatch.GetElapsedTime(started) is var took && took > slowest
                    ? took
                    : slowest;
            settled = number == inputs / 10 ? GC.GetTotalMemory(forceFullCollection: true) : settled;
        }

        return
        [
            new Figure($"{target}: damaged inputs", inputs, $"of which {taken} were still read"),
            new Figure($"{target}: unhandled exceptions", faults, "", AtMost: 0),
            new Figure($"{target}: slowest input", slowest.TotalSeconds, "s", AtMost: 10),
            new Figure(
                $"{target}: growth of memory after the first tenth",
                (GC.GetTotalMemory(forceFullCollection: true) - settled) / 1e6,
                "MB",
                AtMost: 10
            ),
        ];
    }
}
