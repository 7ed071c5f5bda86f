using System.Diagnostics;
using S124.Adapters;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Reference;

namespace S124.Benchmarks;

/// <summary>What one more warning costs the reference receiver, as it holds more.</summary>
internal sealed class StoreBenchmark : IBenchmark
{
    private const int Batch = 100;
    private const int Rounds = 21;

    private static readonly DateTimeOffset Now = new(2026, 3, 1, 0, 0, 0, TimeSpan.Zero);

    public string Name => "store";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var small = Holding(10_000);
        var large = Holding(100_000);

        // The two take turns and the medians are compared, so that a busy moment slows both or neither.
        var rounds = Enumerable
            .Range(0, Rounds)
            .Select(round => (Small: Take(small, round), Large: Take(large, round)))
            .ToList();
        var few = rounds.Select(round => round.Small).Order().ElementAt(Rounds / 2);
        var many = rounds.Select(round => round.Large).Order().ElementAt(Rounds / 2);
        yield return new Figure("a new warning, with 10,000 held", few, "µs");
        yield return new Figure("a new warning, with 100,000 held", many, "µs");
        yield return new Figure("the second over the first", many / few, "times", AtMost: 2);
    }

    private static ReferenceImplementation Holding(int count)
    {
        var receiver = new ReferenceImplementation();
        foreach (var number in Enumerable.Range(1, count))
        {
            receiver.Receive(Warning(number));
        }

        return receiver;
    }

    private static double Take(ReferenceImplementation receiver, int round)
    {
        var requests = Enumerable.Range(1_000_000 + (round * Batch), Batch).Select(Warning).ToList();
        var started = Stopwatch.GetTimestamp();
        return requests.TrueForAll(request => receiver.Receive(request).Rejected is null)
            ? Stopwatch.GetElapsedTime(started).TotalMicroseconds / Batch
            : throw new InvalidOperationException("The reference refused a valid warning.");
    }

    /// <summary>Every tenth replaces an earlier one.</summary>
    private static ReceiveRequest Warning(int number)
    {
        var name = new WarningName(Series.Implied("NAVAREA I"), Now.Year, number);
        var spec =
            number % 10 == 0
                ? new MessageSpec(name, Now) { Cancels = [name with { Number = number - 5 }], Replaces = true }
                : new MessageSpec(name, Now);
        var dataset = new DatasetComposer(new IssueLog()).Compose(spec).Dataset;
        return new ReceiveRequest(
            Now,
            [new FileContent(dataset.Identification.FileIdentifier, DatasetWriter.Write(dataset))]
        );
    }
}
