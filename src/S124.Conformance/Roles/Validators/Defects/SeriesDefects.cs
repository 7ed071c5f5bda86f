using S124.Adapters;
using S124.Conformance.ValidSamples;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.Roles.Validators.Defects;

/// <summary>Defects of several datasets that are given together.</summary>
internal static class SeriesDefects
{
    private const int Warnings = 5;
    private const int ManyWarnings = 260;

    public static IEnumerable<Defect> All =>
        [
            Of("a faulty dataset among good ones", () => Run(Warnings), () => OneWarning(WithLanguageFr)),
            Of("a number used twice", () => Run(Warnings), Reused),
            Of(
                "a number used twice among 260",
                () => Run(ManyWarnings),
                () => [new("in the first and the last file", Files([.. Run(ManyWarnings), Other(Run(1)[0])]))]
            ),
            Of("a number used twice among keys that are nearly alike", NearlyAlike, ReusedAmongAlike),
            Of(
                "a bulletin that omits a live warning",
                () => WithBulletin(Run(Warnings), omitted: null),
                () => AtEachEnd(index => WithBulletin(Run(Warnings), omitted: index))
            ),
            Of(
                "a bulletin that lists a cancelled warning",
                () => WithCancellation(2, isListed: false),
                () => AtEachEnd(index => WithCancellation(index, isListed: true))
            ),
            Of(
                "a bulletin that lists an expired warning",
                () => WithBulletin(WithExpiry(2), omitted: 2),
                () => AtEachEnd(index => WithBulletin(WithExpiry(index), omitted: null))
            ),
            Of(
                "an omission in the bulletin of one series of several",
                () => SeveralSeries(faulty: null),
                () =>
                    Enum.GetValues<Scope>()
                        .Select(scope => new Placement($"in the {scope.Name} series", Files(SeveralSeries(scope))))
            ),
        ];

    /// <summary>Warnings 1 to <paramref name="count"/> of one series, a minute apart.</summary>
    public static List<Dataset> Run(int count) =>
        [.. Many(count, number => Issue(Id with { Number = number }, number))];

    public static Dataset WithLanguageFr(Dataset dataset) =>
        dataset with
        {
            Parts = [Part with { Information = [.. Part.Information, new("fr", "DANGER.")] }],
        };

    public static Dataset InFileNumber(Dataset dataset, int index) =>
        dataset.InFile($"124{dataset.Id.Agency}F{index:000}.GML");

    private static Defect Of(string name, Func<List<Dataset>> valid, Func<IEnumerable<Placement>> placements) =>
        new(name, () => Files(valid()), placements);

    private static List<FileContent> Files(IEnumerable<Dataset> datasets) =>
        [.. datasets.Select(InFileNumber).Select(FileDefects.FileOf)];

    private static Dataset Issue(WarningId id, int minute)
    {
        var warning = Warning.Called(id).IssuedAt(Issued.AddYears(id.Year - Id.Year).AddMinutes(minute));
        return warning.Amended(preamble => preamble with { IntService = id.Scope != Scope.Local });
    }

    /// <summary>Another warning under the same number.</summary>
    private static Dataset Other(Dataset dataset) =>
        dataset.IssuedAt(dataset.Preamble.PublicationTime.AddDays(1)) with
        {
            Parts = [Saying("ANOTHER HAZARD.")],
        };

    private static IEnumerable<Placement> AtEachEnd(Func<int, List<Dataset>> make) =>
        Defect.Ends(Warnings).Select(end => new Placement($"for the {end.Word} warning", Files(make(end.Index))));

    private static IEnumerable<Placement> OneWarning(Func<Dataset, Dataset> spoil) =>
        AtEachEnd(index => [.. Run(Warnings).Select((dataset, at) => at == index ? spoil(dataset) : dataset)]);

    private static IEnumerable<Placement> Reused()
    {
        var run = Run(Warnings);
        var sameTime = run[0] with { Parts = [Saying("ANOTHER HAZARD.")] };
        return
        [
            .. AtEachEnd(index => [.. run, Other(run[index])]),
            new("with the later warning in the first file", Files([Other(run[2]), .. run])),
            new("with the same time of issue", Files([.. run, sameTime])),
        ];
    }

    /// <summary>Different warnings that a careless key takes for one.</summary>
    private static List<Dataset> NearlyAlike()
    {
        var ofManySeries = Many(30, number => Id with { Series = $"PORT {number}", Number = 1 });
        var ids = ofManySeries.Concat(TextSamples.NearlyAlike).OrderBy(id => id.Number);
        return [.. ids.Select(Issue)];
    }

    private static IEnumerable<Placement> ReusedAmongAlike()
    {
        var alike = NearlyAlike();
        return Defect
            .Ends(alike.Count)
            .Select(end => new Placement($"for the {end.Word} key", Files([.. alike, Other(alike[end.Index])])));
    }

    /// <summary>Adds a bulletin of the next day, under the next number.</summary>
    private static List<Dataset> WithBulletin(List<Dataset> warnings, int? omitted)
    {
        var last = warnings[^1];
        var listed = warnings.Where((_, index) => index != omitted).Select(warning => warning.Id);
        var bulletin = Bulletin(last.Id with { Number = last.Id.Number + 1 }, [.. listed]);
        return [.. warnings, bulletin.IssuedAt(last.Preamble.PublicationTime.AddDays(1))];
    }

    private static List<Dataset> WithCancellation(int index, bool isListed)
    {
        var run = Run(Warnings + 1);
        run[^1] = run[^1] with { References = [new(ReferenceCategory.WarningCancellation, [run[index].Id])] };
        return WithBulletin(run, isListed ? null : index);
    }

    private static List<Dataset> WithExpiry(int index)
    {
        var run = Run(Warnings);
        run[index] = run[index].Amended(preamble => preamble with { CancellationDate = Issued.AddHours(12) });
        return run;
    }

    /// <summary>A series of each scope, all of one name.</summary>
    private static List<Dataset> SeveralSeries(Scope? faulty) =>
        [
            .. from scope in Enum.GetValues<Scope>()
            let warnings = Many(2, number => Issue(Id with { Number = number, Type = scope.Warning }, number))
            from dataset in WithBulletin([.. warnings], scope == faulty ? 0 : null)
            select dataset,
        ];
}
