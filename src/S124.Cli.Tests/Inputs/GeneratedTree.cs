using S124.ExchangeSets;

namespace S124.Cli.Tests.Inputs;

/// <summary>A random tree of good and bad inputs on the disk, which knows what a command has to make of each.</summary>
internal sealed class GeneratedTree : IDisposable
{
    private static readonly string[] FolderNames = ["in", "March 2026", "téléchargé", "old.gml", "a.zip"];
    private static readonly string[] Bins = ["$RECYCLE.BIN", "$Recycle.Bin", ".Trashes", "RECYCLER", "__MACOSX"];

    private readonly ScratchFolder scratch = new();
    private readonly Random random;
    private int last;

    public GeneratedTree(int seed)
    {
        random = new Random(seed);
        Write(Root, [Sample.Bare(Number(isZipped: false)), .. Files(depth: 0, zips: 0)]);
        if (!OperatingSystem.IsWindows())
        {
            AddLinks();
        }
    }

    public string Root => scratch["tree"];

    public string Output => scratch["out"];

    /// <summary>The numbers of the warnings that have to be read.</summary>
    public List<int> Warnings { get; } = [];

    /// <summary>Those of <see cref="Warnings"/> that lie in no ZIP file.</summary>
    public List<int> Unpacked { get; } = [];

    /// <summary>The unique ends of the paths that have to be named, each with whether it lies in a ZIP file.</summary>
    public List<(string Name, bool IsZipped)> Unusable { get; } = [];

    /// <summary>The ZIP files that lie in no other.</summary>
    public List<string> OuterZips { get; } = [];

    public bool HasFault { get; private set; }

    public void Dispose() => scratch.Dispose();

    private static IEnumerable<SetFile> Under(string folder, IEnumerable<SetFile> files) =>
        files.Select(file => file with { Path = $"{folder}/{file.Path}" });

    private void Write(string folder, IEnumerable<SetFile> files)
    {
        foreach (var file in files)
        {
            scratch.Write($"{folder}/{file.Path}", file.Bytes);
        }
    }

    private List<SetFile> Files(int depth, int zips) =>
        [.. Enumerable.Range(0, random.Next(2, depth == 0 ? 9 : 4)).SelectMany(_ => Item(depth, zips))];

    private IEnumerable<SetFile> Item(int depth, int zips)
    {
        var name = $"n{++last}n";
        var isZipped = zips > 0;
        var dead = Sample.Bare(9000 + last);
        return random.Next(depth < 3 ? 14 : 10) switch
        {
            0 or 1 => [Sample.Bare(Number(isZipped))],
            2 => Under(name, Sample.Set(Number(isZipped))),
            3 => [Bad($"{name}.pdf", dead.Bytes, isFault: false)],
            4 => [Bad($".{name}.gml", dead.Bytes, isFault: false)],
            5 => [Bad($"{name}.gml", dead.Bytes[..random.Next(dead.Bytes.Length - 20)], isFault: true)],
            6 => [Bad($"{name}.zip", Sample.Zipped(dead)[..random.Next(200)], isFault: true)],
            7 => [Bad($"{name}.xml", "<notes/>"u8.ToArray(), isFault: true)],
            8 => [Bad($"{name}.zip", Sample.Zipped(dead with { Path = "../outside.gml" }), isFault: true)],
            9 => Binned($"{name}/{Pick(Bins)}"),
            10 or 11 => Under($"{name} {Pick(FolderNames)}", Files(depth + 1, zips)),
            _ => [Archive($"{name}.ZIP")],
        };

        SetFile Bad(string path, byte[] bytes, bool isFault)
        {
            Unusable.Add((path, isZipped));
            HasFault |= isFault;
            return new SetFile(path, bytes);
        }

        IEnumerable<SetFile> Binned(string bin)
        {
            Unusable.Add((bin, isZipped));
            return Under(bin, [dead]);
        }

        SetFile Archive(string path)
        {
            OuterZips.AddRange(isZipped ? [] : [path]);
            return new SetFile(path, Sample.Zipped(Files(depth + 1, zips + 1)));
        }
    }

    private int Number(bool isZipped)
    {
        Warnings.Add(++last);
        Unpacked.AddRange(isZipped ? [] : [last]);
        return last;
    }

    private string Pick(string[] names) => names[random.Next(names.Length)];

    private void AddLinks()
    {
        var linked = Sample.Bare(Number(isZipped: false));
        File.CreateSymbolicLink($"{Root}/{linked.Path}", scratch.Write($"beside/{linked.Path}", linked.Bytes));

        (string Name, string Target, bool IsFault)[] links =
        [
            ("linked-folder", scratch["beside"], false),
            ("link-to-parent", "..", false),
            ("dangling.gml", "nowhere.gml", true),
            ("loop.gml", "loop.gml", true),
        ];
        foreach (var (name, target, isFault) in links.Where(_ => random.Next(3) == 0))
        {
            File.CreateSymbolicLink($"{Root}/{name}", target);
            Unusable.Add((name, false));
            HasFault |= isFault;
        }
    }
}
