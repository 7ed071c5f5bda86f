using S124.Catalogue;
using S124.Geometry;
using S124.Model;

namespace S124.Tests.Gml;

/// <summary>Seeded datasets that use every part of the model, with text that is awkward for XML.</summary>
internal sealed class RandomDatasets(int seed, bool ownCodeListValues)
{
    private static readonly string[] Words =
    [
        "BUOY",
        "Île d'Anticosti",
        "<br/>",
        "a & b",
        "]]>",
        "\"",
        " 北海 ",
        "🛟",
        "one\r\ntwo",
        "tab\tbed",
        "&amp;",
    ];

    private readonly Random random = new(seed);

    public Dataset Next() =>
        new(
            new(Text(), Text(), Date())
            {
                Language = Language(),
                Abstract = Maybe(Text),
                TopicCategories = Some(1, () => Pick("oceans", "transportation")),
            },
            new(Id(), Time(), Code(CodeList.NavwarnTypeGeneral))
            {
                AffectedChartPublications = Some(0, () => new AffectedChartPublications(Language())
                    {
                        ChartAffected = Maybe(() => new ChartAffected(Text(), Date(), Maybe(Text), Perhaps(Date))),
                        ChartPublicationIdentifier = Maybe(Urn),
                        InternationalChartAffected = Maybe(Text),
                        PublicationAffected = Maybe(Text),
                    }),
                GeneralAreas = Some(1, Place),
                Localities = Some(0, Place),
                Titles = Some(0, Local),
                CancellationDate = Perhaps(Time),
                IntService = Flag(),
            }
        )
        {
            References = Some(0, () => new References(Any<ReferenceCategory>(), Some(0, Id), Flag())),
            Parts = Some(0, Part),
        };

    private NavwarnPart Part() =>
        new()
        {
            Information = Some(0, Local),
            NavwarnTypeDetails = Some(0, () => Code(CodeList.NavwarnTypeDetails)),
            Restriction = Perhaps(Any<Restriction>),
            FixedDateRanges = Some(0, () =>
                new FixedDateRange(Perhaps(Truncated), Perhaps(Truncated), Perhaps(TimeOfDay), Perhaps(TimeOfDay))
            ),
            FeatureNames = Some(0, () => new FeatureName(Language(), Text(), Perhaps(Any<NameUsage>))),
            FeatureReferences = Some(0, () => new FeatureReference(Some(0, Text), Some(0, Urn))),
            Geometry = Some(0, Shape),
            AreasAffected = Some(0, () => new NavwarnAreaAffected(Some(1, Shape))),
            TextPlacements = Some(0, () =>
                new TextPlacement(
                    Text(),
                    random.Next(360),
                    random.Next(50),
                    Flag(),
                    new(Position()),
                    Perhaps(() => random.Next(1, 99_999))
                )
            ),
        };

    private Shape Shape() =>
        Pick<Shape>(
            new PointShape(Position()),
            new CurveShape(Some(1, Segment)),
            new SurfaceShape(Ring(), Some(0, Ring))
        ) with
        {
            Quality = Maybe(Quality),
        };

    private CurveShape Ring()
    {
        var start = Position();
        return new([Flag() ? new RhumbLine([start, Position(), Position(), start]) : new ArcByCentre(start, 500)])
        {
            Quality = Maybe(Quality),
        };
    }

    private Segment Segment() =>
        Pick<Segment>(
            new RhumbLine(Some(2, Position)),
            new GeodesicLine(Some(2, Position)),
            new ArcByPoints(Position(), Position(), Position()),
            new ArcByCentre(
                Position(),
                random.Next(1, 99_999) / 10.0,
                random.Next(3600) / 10.0,
                Pick(-360, 360, random.Next(-3599, 3600) / 10.0)
            )
        );

    private SpatialQuality Quality() =>
        new(Perhaps(Any<QualityOfHorizontalMeasurement>), Perhaps(() => random.Next(9999) / 10m));

    private Position Position() =>
        new(random.Next(-5_000_000, 5_000_000) / 1e7, random.Next(1_700_000_000, 1_710_000_000) / 1e7);

    private TruncatedDate Truncated()
    {
        var (year, month, day) = Date();
        return Pick<TruncatedDate>(
            new(year, month, day),
            new(year, month, null),
            new(year, null, null),
            new(null, month, day),
            new(null, month, null),
            new(null, null, day)
        );
    }

    private WarningId Id() =>
        new(Text(), Text(), random.Next(2000, 2100), random.Next(9999), Any<WarningType>())
        {
            Mrn = Maybe(Urn),
            Nationality = Maybe(Text),
        };

    private CodeListValue Code(CodeList list) =>
        ownCodeListValues && Flag() ? CodeListValue.Other(Text().Trim()) : Pick(list.Values.ToArray());

    private Place Place() => new(Some(1, Local), Maybe(Urn));

    private LocalText Local() => new(Language(), Text());

    private string Language() => Pick("eng", "fra", "zho");

    private string Text() => string.Join(' ', Some(1, () => Pick(Words)));

    private string Urn() => $"urn:mrn:iho:test:{random.Next()}";

    private DateOnly Date() => DateOnly.FromDateTime(Time().UtcDateTime);

    private TimeOnly TimeOfDay() => TimeOnly.FromTimeSpan(Time().TimeOfDay);

    private DateTimeOffset Time() =>
        DateTimeOffset.FromUnixTimeSeconds(random.Next()).AddMilliseconds(Flag() ? random.Next(1000) : 0);

    private bool Flag() => random.Next(2) == 0;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private T Any<T>()
        where T : struct, Enum => Pick(Enum.GetValues<T>());

    private ValueList<T> Some<T>(int least, Func<T> make) =>
        [.. Enumerable.Range(0, least + random.Next(3)).Select(_ => make())];

    private T? Maybe<T>(Func<T> make)
        where T : class => Flag() ? make() : null;

    private T? Perhaps<T>(Func<T> make)
        where T : struct => Flag() ? make() : null;
}
