using S124.Benchmarks;

List<IBenchmark> all =
[
    new ArchiveBenchmark(),
    new ArchiveFaultsBenchmark(),
    new FuzzBenchmark(),
    new LimitsBenchmark(),
    new MutationBenchmark(),
    new ProtocolBenchmark(),
    new ReportBenchmark(),
    new RingBenchmark(),
    new ScalingBenchmark(),
    new ServiceBenchmark(),
    new StoreBenchmark(),
    new SuiteBenchmark(),
    new ValidationBenchmark(),
];

if (args.FirstOrDefault(name => all.All(benchmark => benchmark.Name != name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no benchmark '{unknown}'. Choose from: {string.Join(", ", all.Select(benchmark => benchmark.Name))}."
    );
    return 2;
}

var held = true;
foreach (var benchmark in all.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
{
    Console.WriteLine(benchmark.Name);
    var scratch = Directory.CreateTempSubdirectory("s124-bench-");
    try
    {
        foreach (var figure in benchmark.Run(scratch))
        {
            Console.WriteLine($"  {figure}");
            held &= figure.Holds;
        }
    }
    finally
    {
        scratch.Delete(recursive: true);
    }
}

return held ? 0 : 1;
