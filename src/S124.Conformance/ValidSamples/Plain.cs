using S124.Geometry;
using S124.Model;

namespace S124.Conformance.ValidSamples;

/// <summary>A plain warning, and the small changes from which samples are made.</summary>
internal static class Plain
{
    public const string English = "eng";

    private const int BulletinTopic = 8;
    private const int OtherHazards = 5;

    public static WarningId Id { get; } = new("XX00", "TEST", 2026, 500, WarningType.CoastalWarning);

    public static DateTimeOffset Issued { get; } = new(2026, 3, 1, 10, 0, 0, TimeSpan.Zero);

    public static NavwarnPart Part { get; } =
        new() { Information = [new(English, "A HAZARD IS REPORTED.")], Geometry = [Point(55.5, 12.5)] };

    public static Dataset Warning { get; } =
        new(
            new DatasetIdentification("124XX00SAMPLE.GML", "A sample", new DateOnly(2026, 3, 1)),
            new NavwarnPreamble(Id, Issued, CodeListValue.Listed(OtherHazards))
            {
                GeneralAreas = [new Place([new(English, "OPEN SEA")])],
                IntService = true,
            }
        )
        {
            Parts = [Part],
        };

    public static Dataset With(params NavwarnPart[] parts) => Warning with { Parts = [.. parts] };

    public static Dataset Marking(params Shape[] shapes) => With(Part with { Geometry = [.. shapes] });

    public static NavwarnPart Saying(string text) => new() { Information = [new(English, text)] };

    public static Dataset Amended(this Dataset dataset, Func<NavwarnPreamble, NavwarnPreamble> amend) =>
        dataset with
        {
            Preamble = amend(dataset.Preamble),
        };

    public static Dataset Called(this Dataset dataset, WarningId id) =>
        dataset.Amended(preamble => preamble with { MessageSeriesIdentifier = id });

    public static Dataset InFile(this Dataset dataset, string name) =>
        dataset with
        {
            Identification = dataset.Identification with { FileIdentifier = name },
        };

    public static Dataset IssuedAt(this Dataset dataset, DateTimeOffset time) =>
        dataset.Amended(preamble => preamble with { PublicationTime = time }) with
        {
            Identification = dataset.Identification with { ReferenceDate = DateOnly.FromDateTime(time.UtcDateTime) },
        };

    /// <summary>A bulletin that lists these warnings and then itself, or that has no message on hand.</summary>
    public static Dataset Bulletin(WarningId number, IReadOnlyList<WarningId> listed)
    {
        var isEmpty = listed.Count == 0;
        var id = number with { Type = isEmpty ? number.Scope.NoWarning : number.Scope.Bulletin };
        var bulletin = Warning
            .Called(id)
            .Amended(preamble =>
                preamble with
                {
                    NavwarnTypeGeneral = CodeListValue.Listed(BulletinTopic),
                    IntService = id.Scope != Scope.Local,
                }
            );
        var list = new References(ReferenceCategory.InForce, isEmpty ? [] : [.. listed, id], isEmpty);
        return bulletin with { Parts = [], References = [list] };
    }

    public static ValueList<WarningId> Numbered(params IEnumerable<int> numbers) =>
        [.. numbers.Select(number => Id with { Number = number })];

    /// <summary>Items made from the numbers 1 to <paramref name="count"/>.</summary>
    public static ValueList<T> Many<T>(int count, Func<int, T> make) => [.. Enumerable.Range(1, count).Select(make)];

    public static Position At(double latitude, double longitude) =>
        new(Math.Round(latitude, 7), Math.Round(longitude, 7));

    public static PointShape Point(double latitude, double longitude) => new(At(latitude, longitude));

    /// <param name="coordinates">Latitude, longitude, latitude and so on.</param>
    public static RhumbLine Line(params double[] coordinates) =>
        new([.. coordinates.Chunk(2).Select(pair => At(pair[0], pair[1]))]);

    public static CurveShape Curve(params Segment[] segments) => new([.. segments]);

    /// <summary>A square that runs clockwise, as an exterior ring does (S-100 Part 7).</summary>
    public static CurveShape Square(double south, double west, double side) =>
        Curve(Line(south, west, south + side, west, south + side, west + side, south, west + side, south, west));

    /// <summary>A square that runs anticlockwise.</summary>
    public static CurveShape Hole(double south, double west, double side) =>
        Curve(Line(south, west, south, west + side, south + side, west + side, south + side, west, south, west));
}
