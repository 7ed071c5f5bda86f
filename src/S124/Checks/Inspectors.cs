using S124.Checks.Content;
using S124.Checks.Draft2019;
using S124.Checks.ExchangeSets;
using S124.Checks.Files;
using S124.Checks.Geometry;
using S124.Checks.Series;
using S124.Checks.Structure;
using S124.Checks.Weather;

namespace S124.Checks;

/// <summary>
/// Every inspector, in the order in which it runs. Findings on one line are reported in this order. Each list is made
/// on first use, so that validating a bare dataset does not load the code for exchange sets.
/// </summary>
internal static class Inspectors
{
    /// <summary>These run first, and decide which files are datasets.</summary>
    public static IInspector<ValidatedInput>[] OfInput => field ??= [new SetFinder()];

    public static IInspector<CheckedSet>[] OfExchangeSet =>
        field ??= [
            new AgreementChecks(),
            new CatalogueChecks(),
            new CertificateChecks(),
            new LayoutChecks(),
            new ProfileChecks(),
            new SignatureChecks(),
        ];

    public static IInspector<IReadOnlyList<CheckedSet>>[] OfAllExchangeSets => field ??= [new CancellationChecks()];

    public static IInspector<DatasetFile>[] OfDataset =>
        field ??= [
            new AttributeChecks(),
            new BulletinChecks(),
            new ClassificationChecks(),
            new DateRangeChecks(),
            new HeightChecks(),
            new LanguageChecks(),
            new MakeUpChecks(),
            new PreambleChecks(),
            new ReferenceChecks(),
            new TextChecks(),
            new TextPositionChecks(),
            new EditionChecks(),
            new FileChecks(),
            new XsdValidation(),
            new GeometryInspector(),
            new PrimitiveChecks(),
            new SegmentChecks(),
            new CoordinateChecks(),
            new HeaderChecks(),
            new IdentityChecks(),
            new LinkChecks(),
            new ObjectChecks(),
            new SchemaChecks(),
            new WeatherChecks(),
        ];

    public static IInspector<Draft2019File>[] OfDraft2019Dataset =>
        field ??= [
            new Draft2019ContentChecks(),
            new Draft2019GeometryChecks(),
            new Draft2019LinkChecks(),
            new Draft2019ModelChecks(),
        ];

    public static IInspector<IssuedSeries>[] OfSeries => field ??= [new InForceChecks(), new NumberingChecks()];

    public static IInspector<CheckedList>[] OfInForceList => field ??= [new InForceListChecks()];

    public static void Run<TSubject>(IInspector<TSubject>[] inspectors, TSubject subject, Findings findings)
    {
        foreach (var inspector in inspectors)
        {
            inspector.Inspect(subject, findings);
        }
    }
}
