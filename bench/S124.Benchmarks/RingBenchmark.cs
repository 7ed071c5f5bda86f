using System.Diagnostics;
using NetTopologySuite.Geometries;
using S124.Checks;
using S124.Geometry;
using S124.Gml;
using S124.Model;
using Position = S124.Geometry.Position;

namespace S124.Benchmarks;

/// <summary>Validates one dataset with one very long ring, from its bytes, with every check.</summary>
internal sealed class RingBenchmark : IBenchmark
{
    private const int Large = 100_000;
    private const int Small = 12_500;

    public string Name => "ring";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        // The edges of the jagged ring are long and close, so the box of each overlaps thousands of others.
        foreach (var (kind, depth) in new[] { ("smooth", 0.0), ("jagged", 0.5) })
        {
            var large = Dataset(Ring(Large, depth));
            var small = Dataset(Ring(Small, depth));
            var first = Seconds(() => Validate(large));

            // The small ring is validated as often as makes the same number of vertices, so that both timings are long
            // enough to compare.
            byte[][] batch = [.. Enumerable.Repeat(small, Large / Small)];
            var growth = Fastest(() => Validate(large)) / Fastest(() => Array.ForEach(batch, Validate)) * batch.Length;
            yield return new($"{kind} ring of {Large:N0} vertices, first run", first, "s", AtMost: 2);

            // Quadratic growth would give 6.6. The room above 1 is for the caches and the garbage collector.
            yield return new(
                $"{kind} ring, growth from {Small:N0} vertices over that of n log n",
                growth / (Large * Math.Log(Large) / (Small * Math.Log(Small))),
                "times",
                AtMost: 2
            );
        }

        var jagged = Ring(Small, 0.5);
        var bytes = Dataset(jagged);
        var polygon = new Polygon(new LinearRing([.. jagged.Select(position => position.ToCoordinate())]));
        yield return new(
            $"jagged ring of {Small:N0} vertices, over NetTopologySuite's IsValid alone",
            Fastest(() => Validate(bytes)) / Seconds(() => _ = polygon.IsValid),
            "times"
        );
    }

    private static Position[] Ring(int count, double depth)
    {
        var random = new Random(count);
        var ring = Enumerable
            .Range(0, count)
            .Select(index =>
            {
                var (sin, cos) = Math.SinCos(2 * Math.PI * index / count);
                var radius = 1 - (depth * random.NextDouble());
                return new Position(Math.Round(radius * cos, 7), Math.Round(radius * sin, 7));
            })
            .ToArray();
        return [.. ring, ring[0]];
    }

    private static byte[] Dataset(Position[] ring)
    {
        var preamble = new NavwarnPreamble(
            new("XX00", "NAVAREA I", 2026, 1, WarningType.NavareaWarning),
            new(2026, 3, 1, 0, 0, 0, TimeSpan.Zero),
            CodeListValue.Listed(5)
        )
        {
            GeneralAreas = [new([new("eng", "GULF OF GUINEA")])],
        };
        var part = new NavwarnPart
        {
            Information = [new("eng", "SURVEY.")],
            Geometry = [new SurfaceShape(new([new RhumbLine([.. ring])]))],
        };
        return DatasetWriter.Write(
            new Dataset(new("124XX00A1.GML", "Ring", new(2026, 3, 1)), preamble) { Parts = [part] }
        );
    }

    private static void Validate(byte[] bytes)
    {
        // A fault in the ring would end its checks early.
        var findings = new Validator(new()).Validate([InputFile.InMemory("124XX00A1.GML", bytes)]);
        if (findings.Find(finding => finding.Position is not null) is { } fault)
        {
            throw new InvalidOperationException($"The ring is not valid: {fault}");
        }
    }

    private static double Fastest(Action action) => Enumerable.Range(0, 5).Min(_ => Seconds(action));

    /// <summary>
    /// The time that passed, or the processor time where that is less, so that other work on the machine does not
    /// count.
    /// </summary>
    private static double Seconds(Action action)
    {
        GC.Collect();
        var started = Stopwatch.GetTimestamp();
        var used = Environment.CpuUsage.TotalTime;
        action();
        return Math.Min(
            Stopwatch.GetElapsedTime(started).TotalSeconds,
            (Environment.CpuUsage.TotalTime - used).TotalSeconds
        );
    }
}
