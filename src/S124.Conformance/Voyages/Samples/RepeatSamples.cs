using S124.Geometry;
using S124.Model;
using static S124.Conformance.Voyages.Samples.Sample;

namespace S124.Conformance.Voyages.Samples;

/// <summary>Different items of one list that share a value which a careless table takes for their key.</summary>
internal static class RepeatSamples
{
    private const string Mrn = "urn:mrn:iala:aton:xx:42";

    private static readonly DateOnly Printed = new(2019, 5, 16);
    private static readonly PointShape Anchor = new(new Position(55.5, 3.25));

    public static IReadOnlyList<Sample> All { get; } =
    [
        OfPreamble("two plans of one chart", preamble =>
            preamble with
            {
                AffectedChartPublications = [Plan("A"), Plan("B")],
            }
        ),
        OfPreamble("one publication in two languages", preamble =>
            preamble with
            {
                AffectedChartPublications =
                [
                    new("eng") { PublicationAffected = "NP 54" },
                    new("fra") { PublicationAffected = "NP 54" },
                ],
            }
        ),
        OfPreamble("one name for the area, a locality and the title", preamble =>
            preamble with
            {
                Titles = [new("eng", "DOGGER"), new("deu", "DOGGER")],
                GeneralAreas = [new(InEnglish("DOGGER"))],
                Localities = [new([new("eng", "DOGGER"), new("deu", "DOGGER")])],
            }
        ),
        OfPart("feature names that share a language", part =>
            part with
            {
                FeatureNames = [new("eng", "TAIL END"), new("eng", "THE RIDGE")],
            }
        ),
        OfPart("feature references that share a number", part =>
            part with
            {
                FeatureReferences = [new(["A1234"], [Mrn]), new(["A1234", "A1235"], [])],
            }
        ),
        OfPart("date ranges that share their days", part =>
            part with
            {
                FixedDateRanges = [Hours(6, 10), Hours(14, 18)],
            }
        ),
        OfPart("labels that share a text and a place", part =>
            part with
            {
                TextPlacements = [Label("HAZARD", 0), Label("HAZARD", 180), Label("KEEP CLEAR", 90)],
            }
        ),
        OfParts("parts that name one aid", part =>
            [OfAid(part), OfAid(Saying("RACON INOPERATIVE.") with { Geometry = part.Geometry })]
        ),
    ];

    private static AffectedChartPublications Plan(string plan) =>
        new("eng") { ChartAffected = new("2182", Printed, plan), InternationalChartAffected = "INT 1043" };

    private static FixedDateRange Hours(int from, int to) =>
        new(new(2020, 1, 1), new(2099, 12, 31), new TimeOnly(from, 0), new TimeOnly(to, 0));

    private static TextPlacement Label(string text, int bearing) => new(text, bearing, 5, TextRotation: false, Anchor);

    private static NavwarnPart OfAid(NavwarnPart part) =>
        part with
        {
            FeatureNames = [new("eng", "TAIL END BUOY")],
            FeatureReferences = [new(["A1234"], [Mrn])],
        };
}
