using S124.Catalogue;
using S124.Geometry;
using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.ValidSamples;

/// <summary>Samples of what a dataset may hold, leave out and repeat, and of the order of its items.</summary>
internal static class ContentSamples
{
    private const string Details = "navwarnTypeDetails";

    private static readonly Dataset Full = FullWarning.Of(parts: 1, items: 1, inner: 1);
    private static readonly NavwarnPart FullPart = Full.Parts[0];

    /// <summary>A dataset for each listed value. The detailed types of one general type share a dataset.</summary>
    public static IEnumerable<Sample> ListedValuesPacked()
    {
        var single =
            from attribute in FeatureCatalogue.BuiltIn.Attributes.Values
            where attribute.Code != Details
            from value in attribute.Values
            select OfValue(attribute.Code, value);
        var packed = ListedValues.Of(Details).GroupBy(value => SoftList.GeneralTypeOf(value.Code)).Select(OfDetails);
        return single.Concat(packed);
    }

    /// <summary>Each optional attribute is absent while its neighbours are present.</summary>
    public static IEnumerable<Sample> Optional()
    {
        var id = Full.Id;
        var publication = Full.Preamble.AffectedChartPublications[0];
        var chart = publication.ChartAffected!;
        var range = FullPart.FixedDateRanges[0];
        var reference = FullPart.FeatureReferences[0];
        var point = FullPart.Geometry[0];
        var place = Full.Preamble.Localities[0] with { LocalityIdentifier = null };
        return
        [
            new("every attribute once", Full),
            new("only what is mandatory", Warning),
            new("no References", Full with { References = [] }),
            new("a cancellation and no part", Full with { Parts = [] }),
            new("a nationality and no MRN", Full.Called(id with { Mrn = null })),
            new("an MRN and no nationality", Full.Called(id with { Nationality = null })),
            InPreamble("no navwarnTitle", preamble => preamble with { Titles = [] }),
            InPreamble("no locality", preamble => preamble with { Localities = [] }),
            InPreamble("no localityIdentifier", preamble =>
                preamble with
                {
                    GeneralAreas = [place],
                    Localities = [place],
                }
            ),
            InPreamble("no cancellationDate", preamble => preamble with { CancellationDate = null }),
            InPreamble("intService false", preamble => preamble with { IntService = false }),
            Affecting("no chartAffected", publication with { ChartAffected = null }),
            Affecting("a chart alone", new(English) { ChartAffected = chart }),
            Affecting("an international chart alone", new(English) { InternationalChartAffected = "INT 1" }),
            Affecting("no chartPlanNumber", publication with { ChartAffected = chart with { ChartPlanNumber = null } }),
            Affecting("no lastNoticeDate", publication with { ChartAffected = chart with { LastNoticeDate = null } }),
            InPart("a detailed type and no text", FullPart with { Information = [] }),
            InPart("no detailed type", FullPart with { NavwarnTypeDetails = [] }),
            InPart("no restriction", FullPart with { Restriction = null }),
            InPart("an affected area and a label on a part with no geometry", FullPart with { Geometry = [] }),
            InPart("a label and no affected area", FullPart with { AreasAffected = [] }),
            InPart("no nameUsage", FullPart with { FeatureNames = [new(English, "Mark")] }),
            InPart(
                "no scaleMinimum",
                FullPart with
                {
                    TextPlacements = [FullPart.TextPlacements[0] with { ScaleMinimum = null }],
                }
            ),
            Referring("no atoNNumber", reference with { AtoNNumbers = [] }),
            Referring("an atoNNumber alone", reference with { InteroperabilityIdentifiers = [] }),
            During("dates and no times of day", range with { TimeOfDayStart = null, TimeOfDayEnd = null }),
            During("times of day and no dates", range with { DateStart = null, DateEnd = null }),
            During("a start and no end", range with { DateEnd = null, TimeOfDayEnd = null }),
            During("an end and no start", range with { DateStart = null, TimeOfDayStart = null }),
            new("an uncertainty and no quality", Marking(point with { Quality = new(null, 50) })),
            new("a full part before a bare one", Full with { Parts = [FullPart, Saying("KEEP CLEAR.")] }),
            new("a bare part before a full one", Full with { Parts = [Saying("KEEP CLEAR."), FullPart] }),
        ];

        static Sample Affecting(string trait, AffectedChartPublications publication) =>
            InPreamble(trait, preamble => preamble with { AffectedChartPublications = [publication] });

        static Sample Referring(string trait, FeatureReference reference) =>
            InPart(trait, FullPart with { FeatureReferences = [reference] });

        static Sample During(string trait, FixedDateRange range) =>
            InPart(trait, FullPart with { FixedDateRanges = [range] });
    }

    public static IEnumerable<Sample> Repeated() =>
        [
            new("three of each repeatable item, in three parts", FullWarning.Of(parts: 3, items: 3, inner: 3)),
            new("five of each repeatable item", FullWarning.Of(parts: 1, items: 5, inner: 5)),
            .. Voyages.Samples.RepeatSamples.All.Select(repeat => new Sample(repeat.Name, repeat.Apply(Warning))),
            new("one text in two places", With(Part, Part with { Geometry = [Point(56, 11)] })),
            new("two texts in one place", With(Part, Part with { Information = [new(English, "KEEP CLEAR.")] })),
            new(
                "two texts in one language",
                With(Part with { Information = [new(English, "FIRST."), new(English, "SECOND.")] })
            ),
            new(
                "two names in one language",
                With(Part with { FeatureNames = [new(English, "Outer Bank"), new(English, "The Ridge")] })
            ),
            new(
                "three topic categories",
                Warning with
                {
                    Identification = Warning.Identification with
                    {
                        TopicCategories = ["transportation", "oceans", "inlandWaters"],
                    },
                }
            ),
        ];

    public static IEnumerable<Sample> Orders()
    {
        var first = Saying("FIRST.");
        var other = Saying("OTHER.");
        var cancels = new References(ReferenceCategory.WarningCancellation, Numbered(41, 7, 410));
        var refers = new References(ReferenceCategory.WarningReference, Numbered(4));
        var bulletin = Bulletin(Id, Numbered(41, 7, 410, 4));
        var list = bulletin.References[0];
        var lastBulletin = Id with { Number = 400, Type = WarningType.CoastalBulletin };
        var endsLast = new References(ReferenceCategory.WarningCancellation, [lastBulletin]);
        Shape[] shapes = [Point(55, 3), Curve(Line(55, 4, 56, 4)), new SurfaceShape(Square(55, 5, 1))];
        return
        [
            new("geometry only in the first part", With(Part, first, other)),
            new("geometry only in a middle part", With(first, Part, other)),
            new("geometry only in the last part", With(first, other, Part)),
            new("a point, a curve and a surface in one part", Marking(shapes)),
            new("a surface, a curve and a point in one part", Marking([.. Enumerable.Reverse(shapes)])),
            new("a cancellation before a reference", Warning with { References = [cancels, refers] }),
            new("a cancellation after a reference", Warning with { References = [refers, cancels] }),
            new("an in-force list out of numerical order", bulletin),
            new("an in-force list after a cancellation", bulletin with { References = [endsLast, list] }),
            new("an in-force list before a cancellation", bulletin with { References = [list, endsLast] }),
            new(
                "a bulletin that lists itself first",
                bulletin with
                {
                    References = [list with { Warnings = [.. list.Warnings.Reverse()] }],
                }
            ),
            new("a bulletin that has a text", bulletin with { Parts = [Saying("WARNINGS IN FORCE.")] }),
        ];
    }

    private static Sample InPreamble(string trait, Func<NavwarnPreamble, NavwarnPreamble> amend) =>
        new(trait, Full.Amended(amend));

    private static Sample InPart(string trait, NavwarnPart part) => new(trait, Full with { Parts = [part] });

    private static Sample OfValue(string attribute, ListedValue value) =>
        new($"the {attribute} {value.Label}", ListedValues.Example(attribute, value.Code).Dataset);

    private static Sample OfDetails(IGrouping<int, ListedValue> details)
    {
        const int InOnePart = 20;
        var topic = CodeListValue.Listed(details.Key);
        var parts = details
            .Select(value => CodeListValue.Listed(value.Code))
            .Chunk(InOnePart)
            .Select(codes => Part with { NavwarnTypeDetails = [.. codes] });
        var dataset = With([.. parts]).Amended(preamble => preamble with { NavwarnTypeGeneral = topic });
        return new Sample($"every {Details} of {CodeList.NavwarnTypeGeneral.LabelOf(topic)}", dataset)
        {
            Unpacked = details.Select(value => OfValue(Details, value)),
        };
    }
}
