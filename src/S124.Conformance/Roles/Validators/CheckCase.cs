using S124.Adapters;
using S124.Checks;
using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Roles.Validators;

/// <summary>
/// Files that break a check, and a near miss that is valid: the folder <c>testdata/checks/AREA/NAME</c> with its
/// <c>case.txt</c>, <c>fails/</c> and <c>passes/</c>.
/// </summary>
/// <param name="Name">The id of the check, and after a dot a word that tells its cases apart.</param>
/// <param name="Fault">What is wrong with the failing files.</param>
/// <param name="Level">
/// Whether a validator must or should notice the fault. It follows the wording of the clause, and is never taken from
/// our own validator.
/// </param>
/// <param name="Fires">Exactly the checks that fire on the failing files.</param>
/// <param name="Tolerates">Exactly the warnings that fire on the near miss.</param>
/// <param name="Roots">The paths of the root certificates that the case trusts.</param>
/// <param name="Doubt">Why a validator that misses the fault is only warned, although the check is an error.</param>
internal sealed record CheckCase(
    string Area,
    string Name,
    string Fault,
    Level Level,
    IReadOnlyList<string> Fires,
    IReadOnlyList<string> Tolerates,
    IReadOnlyList<string> Roots,
    string? Doubt
)
{
    private const string Root = "testdata/checks";

    public static IReadOnlyList<CheckCase> All { get; } =
    [.. SuiteFiles.Under(Root).Where(path => path.EndsWith("/case.txt", StringComparison.Ordinal)).Select(Load)];

    /// <summary>For a case of S-412, the clause of its guide that the files break.</summary>
    public string? WeatherClause { get; private init; }

    public string CheckId => Name.Split('.')[0];

    public Check Check =>
        CheckList.All.FirstOrDefault(check => check.Id == CheckId)
        ?? throw new InvalidDataException($"{Folder} is not named for a check.");

    public string Folder => $"{Root}/{Area}/{Name}";

    public IReadOnlyList<FileContent> Failing => FilesIn("fails");

    public IReadOnlyList<FileContent> Passing => FilesIn("passes");

    /// <summary>The root certificates in PEM form.</summary>
    public IReadOnlyList<string> Trust => [.. Roots.Select(SuiteFiles.ReadText)];

    /// <summary>What our own validator finds in some of this case's files.</summary>
    public List<Finding> Validate(IEnumerable<FileContent> files) =>
        new Validator(new ValidationOptions { Trust = Trust }).Validate([
            .. files.Select(file => InputFile.InMemory(file.Path, file.Bytes)),
        ]);

    public override string ToString() => Name;

    private static CheckCase Load(string path)
    {
        var fields = FieldsOf(path);
        var folders = path.Split('/');
        var level = fields.GetValueOrDefault("level") switch
        {
            "must" => Level.Must,
            "should" => Level.Should,
            _ => throw new InvalidDataException($"{path} needs the line 'level: must' or 'level: should'."),
        };
        return new CheckCase(
            Area: folders[^3],
            Name: folders[^2],
            Fault: fields["fault"],
            Level: level,
            Fires: Words("fires"),
            Tolerates: Words("tolerates"),
            Roots: [.. Words("options").Where(word => word != "--trust")],
            Doubt: fields.GetValueOrDefault("doubt")
        )
        {
            WeatherClause = fields.GetValueOrDefault("clause"),
        };

        string[] Words(string key) =>
            fields.GetValueOrDefault(key, "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    private static Dictionary<string, string> FieldsOf(string path) =>
        SuiteFiles
            .ReadText(path)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
            .ToDictionary(line => line[0], line => line[^1]);

    private List<FileContent> FilesIn(string side)
    {
        var folder = $"{Folder}/{side}";
        return
        [
            .. SuiteFiles
                .Under(folder)
                .Select(path => new FileContent(path[(folder.Length + 1)..], SuiteFiles.Read(path))),
        ];
    }
}
