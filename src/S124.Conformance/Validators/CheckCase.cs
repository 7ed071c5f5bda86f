using System.Text;
using S124.Adapters;
using S124.Checks;

namespace S124.Conformance.Validators;

/// <summary>
/// Files that break a check, and a near miss that is valid: the folder <c>testdata/checks/AREA/NAME</c> with its
/// <c>case.txt</c>, <c>fails/</c> and <c>passes/</c>.
/// </summary>
/// <param name="Name">The id of the check, and after a dot a word that tells its cases apart.</param>
/// <param name="Fault">What is wrong with the failing files.</param>
/// <param name="Fires">Exactly the checks that fire on the failing files.</param>
/// <param name="Tolerates">Exactly the warnings that fire on the near miss.</param>
/// <param name="Options">The options that the case needs, as <c>s124 validate</c> spells them.</param>
/// <param name="Doubt">Why a validator that misses the fault is only warned, although the check is an error.</param>
internal sealed record CheckCase(
    string Area, string Name, string Fault, IReadOnlyList<string> Fires, IReadOnlyList<string> Tolerates, IReadOnlyList<string> Options, string? Doubt)
{
    private const string Root = "testdata/checks/";

    /// <summary>The embedded files by path. A build on Windows names them with backslashes.</summary>
    private static readonly Dictionary<string, string> Resources = typeof(CheckCase).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static IReadOnlyList<CheckCase> All { get; } =
    [
        .. Resources.Keys.Where(path => path.StartsWith(Root, StringComparison.Ordinal) && path.EndsWith("/case.txt", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(Load),
    ];

    public string CheckId => Name.Split('.')[0];

    public Check Check => CheckList.All.FirstOrDefault(check => check.Id == CheckId) ?? throw new InvalidDataException($"{Folder} is not named for a check.");

    public string Folder => $"{Root}{Area}/{Name}";

    public IReadOnlyList<FileContent> Failing => FilesIn("fails");

    public IReadOnlyList<FileContent> Passing => FilesIn("passes");

    /// <summary>What our own validator finds in some of this case's files.</summary>
    public List<Finding> Validate(IEnumerable<FileContent> files)
    {
        var options = new ValidationOptions
        {
            WholeSeries = Options.Contains("--whole-series"),
            Trust = [.. Options.Zip(Options.Skip(1)).Where(pair => pair.First == "--trust").Select(pair => Encoding.UTF8.GetString(Read(pair.Second)))],
        };
        return new Validator(options).Validate([.. files.Select(file => InputFile.InMemory(file.Path, file.Bytes))]);
    }

    public override string ToString() => Name;

    private static CheckCase Load(string path)
    {
        var fields = Encoding.UTF8.GetString(Read(path))
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .ToDictionary(line => line[0], line => line[^1]);
        var folders = path[Root.Length..].Split('/');
        return new CheckCase(folders[0], folders[1], fields["fault"], Words("fires"), Words("tolerates"), Words("options"), fields.GetValueOrDefault("doubt"));

        string[] Words(string key) => fields.GetValueOrDefault(key, "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static byte[] Read(string path)
    {
        using var stream = typeof(CheckCase).Assembly.GetManifestResourceStream(Resources[path])!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    private List<FileContent> FilesIn(string side)
    {
        var prefix = $"{Folder}/{side}/";
        return
        [
            .. Resources.Keys.Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
                .Order(StringComparer.Ordinal)
                .Select(path => new FileContent(path[prefix.Length..], Read(path))),
        ];
    }
}
