using System.Text;
using S124.Adapters;
using S124.Conformance.ValidSamples;
using S124.Geometry;
using S124.Gml;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.Roles.Validators.Defects;

/// <summary>Defects of a file's bytes, and of the make-up of a bulletin.</summary>
internal static class FileDefects
{
    /// <summary>Past 50 KB by either reading of PS 9.6.</summary>
    private const int TooManyBytes = (50 * 1024) + 1;

    private static readonly Scope[] Scopes = Enum.GetValues<Scope>();

    public static IEnumerable<Defect> All =>
        [
            Of("over 50 KB", () => Warning, Oversized),
            Of("a byte that is not UTF-8", () => SizeSamples.ManyParts, () => InOnePart([0xC9])),
            Of("a character that XML forbids", () => SizeSamples.ManyParts, () => InOnePart([0x03])),
            Of("a file that is not well formed", () => SizeSamples.ManyParts, Malformed),
            Of("a bulletin with geometry", () => WithTexts(BulletinOf(Scope.Coastal)), BulletinsWithGeometry),
            Of(
                "a bulletin with no list",
                () => WithTexts(BulletinOf(Scope.Coastal)),
                () => InEachScope(scope => WithTexts(BulletinOf(scope)) with { References = [] })
            ),
            Of(
                "a bulletin that lists a bulletin",
                () => BulletinOf(Scope.Coastal),
                () => InOneEntry(id => id with { Type = id.Scope.Bulletin })
            ),
            Of(
                "a bulletin that lists another series",
                () => BulletinOf(Scope.Coastal),
                () => InOneEntry(id => id with { Series = "OTHER" })
            ),
            Of(
                "a part beside no message on hand",
                () => Bulletin(Id, []),
                () => InEachScope(scope => WithTexts(Bulletin(Id with { Type = scope.Warning }, [])))
            ),
        ];

    public static FileContent FileOf(Dataset dataset) =>
        new(dataset.Identification.FileIdentifier, DatasetWriter.Write(dataset));

    private static Defect Of(string name, Func<Dataset> valid, Func<IEnumerable<Placement>> placements) =>
        new(name, () => [FileOf(valid())], placements);

    private static IEnumerable<Placement> Oversized()
    {
        var wide = Many(50, number => Saying($"{number}{new string('海', 290)}"));
        var plain = FileOf(Warning);
        return
        [
            new("by one byte", [FileOf(SizeSamples.PaddedTo(TooManyBytes, Warning))]),
            new("in bytes, and not in characters", [FileOf(With([.. wide]))]),
            new(
                "in a comment",
                [Spliced(plain, "<members>", Encoding.UTF8.GetBytes($"<!--{new string('x', TooManyBytes)}-->"))]
            ),
            new("past 65,536 bytes", [FileOf(SizeSamples.PaddedTo(70_000, Warning))]),
        ];
    }

    private static IEnumerable<Placement> InOnePart(byte[] bytes)
    {
        var dataset = SizeSamples.ManyParts;
        var file = FileOf(dataset);
        return Defect
            .Ends(dataset.Parts.Count)
            .Select(end => new Placement($"in the {end.Word} part", [Spliced(file, $"RIG {end.Index + 1}.", bytes)]));
    }

    private static IEnumerable<Placement> Malformed()
    {
        var file = FileOf(SizeSamples.ManyParts);
        return
        [
            .. InOnePart([.. " & "u8]),
            new("with no last end tag", [file with { Bytes = file.Bytes[..^"</Dataset>\n".Length] }]),
            new("with text after the root", [file with { Bytes = [.. file.Bytes, .. "NNNN"u8] }]),
            new("with a second root", [file with { Bytes = [.. file.Bytes, .. "<Dataset/>"u8] }]),
        ];
    }

    private static FileContent Spliced(FileContent file, string before, byte[] inserted)
    {
        var at = file.Bytes.AsSpan().IndexOf(Encoding.UTF8.GetBytes(before));
        return file with { Bytes = [.. file.Bytes[..at], .. inserted, .. file.Bytes[at..]] };
    }

    private static Dataset BulletinOf(Scope scope) =>
        Bulletin(
            Id with
            {
                Type = scope.Warning,
            },
            Many(5, number => Id with { Number = number, Type = scope.Warning })
        );

    private static Dataset WithTexts(Dataset bulletin) =>
        bulletin with
        {
            Parts = [Saying("FIRST."), Saying("SECOND."), Saying("THIRD.")],
        };

    private static IEnumerable<Placement> InEachScope(Func<Scope, Dataset> make) =>
        Scopes.Select(scope => new Placement($"in a {scope.Name} series", [FileOf(make(scope))]));

    /// <summary>The scopes, the parts and the primitives take turns.</summary>
    private static IEnumerable<Placement> BulletinsWithGeometry()
    {
        Shape[] shapes = [Point(55, 3), Curve(Line(55, 3, 56, 4)), new SurfaceShape(Square(55, 3, 1))];
        foreach (var (turn, scope) in Scopes.Index())
        {
            var bulletin = WithTexts(BulletinOf(scope));
            var index = turn % shapes.Length;
            var parts = bulletin.Parts.ToList();
            parts[index] = parts[index] with { Geometry = [shapes[index]] };
            var file = FileOf(bulletin with { Parts = [.. parts] });
            yield return new Placement($"in part {index + 1} of a {scope.Name} bulletin", [file]);
        }
    }

    private static IEnumerable<Placement> InOneEntry(Func<WarningId, WarningId> spoil)
    {
        var bulletin = BulletinOf(Scope.Coastal);
        var list = bulletin.References[0];

        // The bulletin's own entry comes first, so that another can be last.
        List<WarningId> entries = [.. list.Warnings.Reverse()];
        foreach (var (word, index) in Defect.Ends(entries.Count - 1))
        {
            var spoiled = entries.Select((id, at) => at == index + 1 ? spoil(id) : id);
            var file = FileOf(bulletin with { References = [list with { Warnings = [.. spoiled] }] });
            yield return new Placement($"in the {word} entry", [file]);
        }
    }
}
