using S124.Catalogue;
using S124.Conformance.Core;
using S124.Geometry;
using S124.Model;

namespace S124.Conformance.ValidSamples;

/// <summary>
/// A small valid dataset for each value of each enumeration and code list, and the field in which its code has to come
/// back.
/// </summary>
internal static class ListedValues
{
    /// <summary>The code of the navwarnTypeGeneral that a bulletin has.</summary>
    private const int BulletinTopic = 8;

    private static readonly WarningId Id = new("XX00", "TEST", 2026, 12, WarningType.CoastalWarning);
    private static readonly PointShape Point = new(new(55.5, 12.5));
    private static readonly NavwarnPart Part = new()
    {
        Information = [new("eng", "A HAZARD IS REPORTED.")],
        Geometry = [Point],
    };

    private static readonly Dataset Warning = new(
        new("124XX00LISTED.GML", "A listed value", new(2026, 3, 1)),
        new(Id, new(2026, 3, 1, 10, 0, 0, TimeSpan.Zero), CodeListValue.Listed(5))
        {
            GeneralAreas = [new([new("eng", "THE SOUND")])],
        }
    )
    {
        Parts = [Part],
    };

    public static (Dataset Dataset, string Field) Example(string attribute, int code) =>
        attribute switch
        {
            "warningType" => (OfType((WarningType)code), "preamble.messageSeriesIdentifier.warningType"),
            "navwarnTypeGeneral" => (
                WithTopic(code == BulletinTopic ? OfType(WarningType.CoastalBulletin) : Warning, code),
                "preamble.navwarnTypeGeneral"
            ),
            "referenceCategory" => (Referring((ReferenceCategory)code), "references[0].referenceCategory"),
            "navwarnTypeDetails" => (
                WithTopic(
                    With(Part with { NavwarnTypeDetails = [CodeListValue.Listed(code)] }),
                    SoftList.GeneralTypeOf(code)
                ),
                "parts[0].warningInformation.navwarnTypeDetails[0]"
            ),
            "restriction" => (With(Part with { Restriction = (Restriction)code }), "parts[0].restriction"),
            "nameUsage" => (
                With(Part with { FeatureNames = [new("eng", "DROGDEN", (NameUsage)code)] }),
                "parts[0].featureName[0].nameUsage"
            ),
            "qualityOfHorizontalMeasurement" => (
                With(Part with { Geometry = [Point with { Quality = new((QualityOfHorizontalMeasurement)code) }] }),
                "parts[0].geometry[0].qualityOfHorizontalMeasurement"
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(attribute)),
        };

    public static IReadOnlyList<ListedValue> Of(string attribute) =>
        FeatureCatalogue.BuiltIn.Attributes.GetValueOrDefault(attribute) is { Values.Count: > 0 } listed
            ? listed.Values
            : throw new ScenarioException(
                $"'{attribute}' is not an enumeration or a code list of the feature catalogue."
            );

    private static Dataset With(NavwarnPart part) => Warning with { Parts = [part] };

    private static Dataset WithTopic(Dataset dataset, int code) =>
        dataset with
        {
            Preamble = dataset.Preamble with { NavwarnTypeGeneral = CodeListValue.Listed(code) },
        };

    private static Dataset Referring(ReferenceCategory category) =>
        category == ReferenceCategory.InForce
            ? OfType(WarningType.CoastalBulletin)
            : Warning with
            {
                References = [new(category, [Id with { Number = 11 }])],
            };

    private static Dataset OfType(WarningType type)
    {
        var dataset = Warning with
        {
            Preamble = Warning.Preamble with { MessageSeriesIdentifier = Id with { Type = type } },
        };
        if (type == type.Scope.Warning)
        {
            return dataset;
        }

        var earlier = Id with { Number = 11, Type = type.Scope.Warning };
        var inForce =
            type == type.Scope.NoWarning
                ? new References(ReferenceCategory.InForce, [], NoMessageOnHand: true)
                : new References(ReferenceCategory.InForce, [earlier, dataset.Id]);
        return WithTopic(dataset, BulletinTopic) with { Parts = [], References = [inForce] };
    }
}
