using System.Diagnostics;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Running;
using S124.Reference;
using S124.Workflows.Fuzzing;

namespace S124.Benchmarks;

/// <summary>Cases generated, delivered to the reference and judged, in this process on two cores.</summary>
internal sealed class FuzzBenchmark : IBenchmark
{
    private const int Jobs = 2;

    public string Name => "fuzz";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        // A first run compiles the code, and is not counted.
        Rate(() => new ReferenceImplementation(), seed: 1);
        yield return new Figure(
            $"datasets in voyages, on {Jobs} jobs",
            Rate(() => new LifecycleOnly(), seed: 2),
            "a second",
            AtLeast: 2_000
        );
        yield return new Figure(
            "the same with signed sets, the display, routes and weather",
            Rate(() => new ReferenceImplementation(), seed: 2),
            "a second"
        );
    }

    private static double Rate(Func<IImplementation> create, long seed)
    {
        var clock = Stopwatch.StartNew();
        var settings = new FuzzSettings(seed)
        {
            Cases = 2_000,
            Roles = [Role.Receiver],
            Run = new RunSettings { Jobs = Jobs },
        };
        var results = Campaign.Run(() => new InProcessConnection(create()), settings).Results;
        return results.Run.Fuzzed![0].Datasets / clock.Elapsed.TotalSeconds;
    }

    /// <summary>A receiver that declares so little that the fuzzer gives it only voyages.</summary>
    private sealed class LifecycleOnly : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Capabilities = [Capability.Clock.Name, Capability.History.Name, Capability.Missing.Name],
                Products = ["S-124"],
            };
    }
}
