using S124.Adapters.Clients;
using S124.Conformance.Running;
using S124.Reference.Faults;
using S124.Reference.Faults.Receivers;
using S124.Results;
using S124.Workflows.Archives;
using S124.Workflows.Fuzzing;

namespace S124.Benchmarks;

/// <summary>How many seeded lifecycle faults the replay of real traffic catches. It needs <c>../shared</c>.</summary>
internal sealed class ArchiveFaultsBenchmark : IBenchmark
{
    private const string Folder = "../shared/field/nga";

    /// <summary>Most faults show early, and the rest of a failing voyage is slow to judge.</summary>
    private const int EarlySteps = 200;

    private static readonly string[][] Archives =
    [
        ["hydroarc-2022.xml", "hydroarc-2023.xml"],
        ["in-force-2023-04.json"],
        ["hydrolant-2023.xml"],
    ];

    public string Name => "archive-faults";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        if (!Directory.Exists(Folder))
        {
            yield break;
        }

        List<SeededFault> left = [.. LifecycleFaults.All, .. CancellationFaults.All, .. BulletinFaults.All];
        yield return new Figure("seeded lifecycle faults", left.Count, "faults");
        foreach (var files in Archives)
        {
            var source = new ArchiveSource(
                Archive.Read([.. files.Select(file => $"{Folder}/{file}")]),
                TimeProvider.System
            );
            foreach (var seed in (long?[])[null, 1])
            {
                var caught = left.FindAll(fault => IsCaught(fault, source, seed));
                left.RemoveAll(caught.Contains);
                var voyage = $"{string.Join(' ', files)}{(seed is null ? "" : $" --seed {seed}")}";
                yield return new Figure(
                    $"first caught by {voyage} ({string.Join(", ", caught)})",
                    caught.Count,
                    "faults"
                );
            }
        }

        yield return new Figure($"not caught ({string.Join(", ", left)})", left.Count, "faults");
    }

    private static bool IsCaught(SeededFault fault, ArchiveSource source, long? seed)
    {
        using var adapter = new InProcessConnection(fault.Create());
        var adapterInfo = AdapterInfo.Ask(adapter);
        var runner = new CaseRunner(adapter, adapterInfo, new RunSettings(), folder: "");
        var voyage = seed is null
            ? source.InOrder(adapterInfo)
            : source.Make(CaseSource.Dice(seed.Value, 0), adapterInfo);
        var wanted = fault.OnlyWarned ? Outcome.Warned : Outcome.Failed;
        return Shows(voyage.Through(EarlySteps)) || Shows(voyage);

        bool Shows(ArchiveVoyage part) => runner.Run(source, part, "archive").Result.Outcome >= wanted;
    }
}
