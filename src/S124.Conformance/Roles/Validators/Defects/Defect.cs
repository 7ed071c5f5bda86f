using S124.Adapters;
using S124.Conformance.Core;

namespace S124.Conformance.Roles.Validators.Defects;

/// <summary>One kind of fault, and files that have it in each kind of place where it can stand.</summary>
/// <param name="Name">What a step calls it.</param>
/// <param name="Valid">The files without the fault.</param>
internal sealed record Defect(
    string Name,
    Func<IReadOnlyList<FileContent>> Valid,
    Func<IEnumerable<Placement>> Placements
)
{
    public static IReadOnlyList<Defect> All { get; } =
    [.. AttributeDefects.All, .. GeometryDefects.All, .. FileDefects.All, .. SeriesDefects.All, .. SetDefects.All];

    public static Defect Named(string name) =>
        All.FirstOrDefault(defect => defect.Name == name)
        ?? throw new ScenarioException(
            $"There is no defect '{name}'. The defects are: {string.Join("; ", All.Select(defect => defect.Name))}."
        );

    /// <summary>The first, the middle and the last index of a list, each with its word.</summary>
    public static (string Word, int Index)[] Ends(int count) =>
        [("first", 0), ("middle", count / 2), ("last", count - 1)];
}

/// <summary>The valid files of a <see cref="Defect"/>, with the fault in one place.</summary>
/// <param name="Place">Where the fault stands, as in "in the last file".</param>
internal sealed record Placement(string Place, IReadOnlyList<FileContent> Files);
