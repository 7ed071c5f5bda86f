using S124.Adapters;
using S124.Benchmarks;

var all = Implementers.Of<IBenchmark>().OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal).ToList();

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
            var bound =
                figure.AtMost is { } most ? $"at most {most}"
                : figure.AtLeast is { } least ? $"at least {least}"
                : null;
            var verdict = bound is null ? "" : $"  ({bound}: {(figure.Holds ? "holds" : "MISSED")})";
            Console.WriteLine($"  {figure.What}: {figure.Value:0.###} {figure.Unit}{verdict}");
            held &= figure.Holds;
        }
    }
    finally
    {
        scratch.Delete(recursive: true);
    }
}

return held ? 0 : 1;
