using System.Diagnostics;
using S124.Adapters.Clients;
using S124.Conformance.Fuzzing;
using S124.Conformance.Running;
using S124.Reference;

namespace S124.Benchmarks;

/// <summary>Voyages generated, delivered to the reference and judged, in this process on two cores.</summary>
internal sealed class FuzzBenchmark : IBenchmark
{
    private const int Jobs = 2;

    public string Name => "fuzz";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        Campaign(seed: 1, cases: 1_000);
        var (before, clock) = (Environment.CpuUsage.TotalTime, Stopwatch.StartNew());
        var datasets = Campaign(seed: 2, cases: 2_000);
        var (elapsed, used) = (clock.Elapsed, Environment.CpuUsage.TotalTime - before);

        yield return new Figure($"datasets generated, delivered and judged by {Jobs} jobs", datasets / elapsed.TotalSeconds, "a second", AtLeast: 2_000);
        yield return new Figure("the same by processor time, which other programs do not disturb", datasets / used.TotalSeconds, "a second of one core", AtLeast: 2_000 / Jobs);
    }

    private static long Campaign(long seed, int cases) => Conformance.Fuzzing.Campaign.Run(
        () => new InProcessConnection(new ReferenceImplementation()),
        new FuzzSettings(seed) { Cases = cases, Roles = ["receiver"], Run = new RunSettings { Jobs = Jobs } }).Results.Run.Fuzzed![0].Datasets;
}
