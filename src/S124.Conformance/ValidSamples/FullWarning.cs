using S124.Model;
using static S124.Conformance.ValidSamples.Plain;

namespace S124.Conformance.ValidSamples;

/// <summary>A warning with every attribute, in which the items of each list differ.</summary>
internal static class FullWarning
{
    private const int AidsToNavigation = 1;
    private const int FirstBuoyDetail = 41;

    private static readonly string[] Languages = ["fra", English, "deu", "nld", "dan"];

    /// <param name="inner">How many items a list within an item has.</param>
    public static Dataset Of(int parts, int items, int inner)
    {
        var warning = Warning.Amended(preamble =>
            preamble with
            {
                MessageSeriesIdentifier = IdOf(Id.Number),
                NavwarnTypeGeneral = CodeListValue.Listed(AidsToNavigation),
                AffectedChartPublications = Many(items, Publication),
                GeneralAreas = Many(items, number => PlaceOf($"SEA {number}", number, inner)),
                Localities = Many(items, number => PlaceOf($"BANK {number}", 100 + number, inner)),
                Titles = Texts("BUOYS", items),
                CancellationDate = Issued.AddDays(9).AddHours(8.5),
            }
        );
        return warning with
        {
            Identification = warning.Identification with { Abstract = "Made for testing." },
            References = Many(items, number => ReferencesOf(number, inner)),
            Parts = Many(parts, number => PartOf(number, items, inner)),
        };
    }

    /// <summary>One text in each of several languages. English is the second, unless it is alone.</summary>
    private static ValueList<LocalText> Texts(string text, int count) =>
        count == 1
            ? [new(English, text)]
            : [.. Languages.Take(count).Select(language => new LocalText(language, $"{text} ({language})"))];

    private static WarningId IdOf(int number) =>
        Id with
        {
            Number = number,
            Mrn = $"urn:mrn:iho:s124:xx00:2026:{number}",
            Nationality = "GB",
        };

    private static References ReferencesOf(int number, int count)
    {
        var category = number % 2 == 0 ? ReferenceCategory.WarningReference : ReferenceCategory.WarningCancellation;
        return new References(category, Many(count, entry => IdOf((10 * number) + entry)));
    }

    private static Place PlaceOf(string name, int number, int languages) =>
        new(Texts(name, languages), $"urn:mrn:iho:s124:xx00:area:{number}");

    private static AffectedChartPublications Publication(int number) =>
        new(English)
        {
            ChartAffected = new ChartAffected($"0{number}0", new(2024, 5, number), $"P{number}", new(2026, 1, number)),
            ChartPublicationIdentifier = $"urn:mrn:iho:chart:xx00:{number}",
            InternationalChartAffected = $"INT {number}",
            PublicationAffected = $"Pilot, volume {number}",
        };

    private static NavwarnPart PartOf(int part, int items, int inner)
    {
        var quality = new SpatialQuality((QualityOfHorizontalMeasurement)part, 10.5m * part);
        return new NavwarnPart
        {
            Information = Texts($"BUOY {part} ADRIFT", items),
            NavwarnTypeDetails = Many(items, number => CodeListValue.Listed(FirstBuoyDetail + part + number)),
            Restriction = Enum.GetValues<Restriction>()[part - 1],
            FixedDateRanges = Many(inner, number => RangeOf(part, number)),
            FeatureNames = [.. Texts($"Mark {part}", items).Select(NameOf)],
            FeatureReferences = Many(inner, number => FeatureReferenceOf($"{part}{number}", inner)),
            Geometry = [Point(50 + part, 2) with { Quality = quality }],
            AreasAffected = Many(inner, number => new NavwarnAreaAffected([Point(50 + part, 2 + number)])),
            TextPlacements = Many(inner, number => LabelOf(part, number)),
        };
    }

    private static FeatureName NameOf(LocalText name) =>
        new(
            name.Language,
            name.Text,
            name.Language == English ? NameUsage.DefaultNameDisplay : NameUsage.AlternateNameDisplay
        );

    private static FixedDateRange RangeOf(int part, int number) =>
        new(new(2026, 3, number), new(2026, 3, number + 4), new TimeOnly(part, 15), new TimeOnly(12 + part, 45));

    private static FeatureReference FeatureReferenceOf(string name, int count) =>
        new(Many(count, number => $"A{name}.{number}"), Many(count, number => $"urn:mrn:iala:aton:xx:{name}{number}"));

    private static TextPlacement LabelOf(int part, int number) =>
        new($"B{part}{number}", 45 * number, 4 + part, number % 2 == 0, Point(50.1 + part, 2 + number), 89999);
}
