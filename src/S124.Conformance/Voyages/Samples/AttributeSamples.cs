using S124.Catalogue;
using S124.Geometry;
using S124.Model;
using static S124.Conformance.Voyages.Samples.Sample;

namespace S124.Conformance.Voyages.Samples;

/// <summary>The optional attributes and features: present, absent and repeated.</summary>
internal static class AttributeSamples
{
    private static readonly PointShape Anchor = new(new Position(55.5, 3.25));

    private static readonly ValueList<LocalText> SeaNames =
    [
        new("fra", "MER DU NORD"),
        new("eng", "NORTH SEA"),
        new("deu", "NORDSEE"),
    ];

    public static IReadOnlyList<Sample> All { get; } =
    [
        .. Enum.GetValues<Restriction>().Select(Restricted),
        OfPreamble("titles", preamble => preamble with { Titles = SeaNames }),
        OfPreamble("affected charts and publications", preamble =>
            preamble with
            {
                AffectedChartPublications = Publications(),
            }
        ),
        OfPreamble("several general areas", preamble => preamble with { GeneralAreas = Places() }),
        OfPreamble("localities", preamble => preamble with { Localities = Places() }),
        OfPreamble("intService false", preamble => preamble with { IntService = false }),
        OfPart("feature names", part => part with { FeatureNames = Names() }),
        OfPart("feature references", part => part with { FeatureReferences = FeatureReferences() }),
        OfPart("affected areas", part => part with { AreasAffected = AffectedAreas() }),
        OfPart("text placements", part => part with { TextPlacements = Labels() }),
        OfPart("each quality of position", part => part with { Geometry = [.. Qualities().Select(PointOfQuality)] }),
        OfPart("a kind of hazard and no text", part =>
            part with
            {
                Information = [],
                NavwarnTypeDetails = [CodeList.NavwarnTypeDetails.Find("Explosive Device")!.Value],
            }
        ),
        new("an abstract", dataset =>
            dataset with
            {
                Identification = dataset.Identification with { Abstract = "A navigational warning." },
            }
        ),
    ];

    private static Sample Restricted(Restriction restriction)
    {
        var label = FeatureCatalogue.BuiltIn.Attributes["restriction"].ValueOf((int)restriction)!.Label;
        return OfPart($"the restriction {label}", part => part with { Restriction = restriction });
    }

    private static ValueList<AffectedChartPublications> Publications() =>
        [
            new("eng")
            {
                ChartAffected = new("2182A", new DateOnly(2019, 5, 16), "B", new DateOnly(2024, 2, 29)),
                ChartPublicationIdentifier = "urn:mrn:iho:xx00:chart:2182a",
                InternationalChartAffected = "INT 1043",
            },
            new("eng") { ChartAffected = new("266", new DateOnly(1969, 7, 1)) },
            new("eng") { PublicationAffected = "NORTH SEA PILOT" },
        ];

    private static ValueList<Place> Places() =>
        [new(SeaNames, "urn:mrn:iho:xx00:place:north-sea"), new(InEnglish("DOGGER BANK")), new(InEnglish("TAIL END"))];

    private static ValueList<FeatureName> Names() =>
        [
            new("eng", "TAIL END BUOY", NameUsage.DefaultNameDisplay),
            new("fra", "BOUÉE TAIL END", NameUsage.AlternateNameDisplay),
            new("deu", "TONNE TAIL END"),
        ];

    private static ValueList<FeatureReference> FeatureReferences() =>
        [
            new(["A1234", "A1234.5", "B0007"], []),
            new([], ["urn:mrn:iala:aton:xx:1", "urn:mrn:iala:aton:xx:2", "urn:mrn:iala:aton:xx:3"]),
            new(["C0042"], ["urn:mrn:iala:aton:xx:42"]),
        ];

    private static ValueList<NavwarnAreaAffected> AffectedAreas() =>
        [
            new([PlaceReader.Read("area 55N 3E, 56N 3E, 56N 4E, 55N 4E")]),
            new([PlaceReader.Read("line 55.2N 3.1E, 55.8N 3.1E")]),
            new([PlaceReader.Read("position 55.6N 3.3E")]),
        ];

    private static ValueList<TextPlacement> Labels() =>
        [
            new("HAZARD", 0, 5, TextRotation: false, Anchor),
            new("KEEP CLEAR", 90, 10, TextRotation: true, Anchor, ScaleMinimum: 179_999),
            new("REPORTED", 359, 1, TextRotation: false, Anchor),
        ];

    private static IEnumerable<SpatialQuality> Qualities() =>
        [
            .. Enum.GetValues<QualityOfHorizontalMeasurement>().Select(quality => new SpatialQuality(quality)),
            new(QualityOfHorizontalMeasurement: null, UncertaintyFixed: 12.5m),
        ];

    private static Shape PointOfQuality(SpatialQuality quality, int index) =>
        new PointShape(Anchor.Position with { Longitude = 3.25 + (index / 100.0) }) { Quality = quality };
}
