using S124.Catalogue;
using S124.Gml;
using S124.Xml;

namespace S124.Weather;

/// <summary>
/// Tells S-412 by its content, and says which table describes a file. docs/s412.md gives the encoding, since S-412 has
/// no schema.
/// </summary>
internal static class WeatherProduct
{
    public const string Id = "S-412";

    /// <summary>The namespace in which we write, after the pattern of S-124's.</summary>
    public const string Namespace = "http://www.iho.int/S412/gml/1.2";

    /// <summary>The model as the encoding guide has it.</summary>
    public static FeatureCatalogue Catalogue => field ??= FeatureCatalogue.Embedded("s412-1.2.0.tsv");

    /// <summary>The guide makes a time of day a dateTime, and the feature catalogue a time. Either is taken.</summary>
    private static FeatureCatalogue WithClockTimes =>
        field ??= Catalogue.With(row =>
            row is ["attribute", "timeOfDayStart" or "timeOfDayEnd", _, _] ? [.. row[..^1], "time"] : row
        );

    /// <summary>The model as feature catalogue 1.1.0 has it, where the guide has since changed it.</summary>
    private static FeatureCatalogue Edition11 =>
        field ??= WithClockTimes.With(row =>
            row switch
            {
                ["product", var id, _] => ["product", id, "1.1.0"],
                ["attribute", "issueDate", _, _] => [.. row[..^1], "date"],
                ["has", var type, "nextUpdateDateTime", ..] => ["has", type, "nextUpdateDateTime", "0", "1", "-"],
                _ => row,
            }
        );

    public static bool Is(Element? root) =>
        root is { Name: not ("S100_ExchangeCatalogue" or "S100_FC_FeatureCatalogue") }
        && Recognition.EditionOf(root) is null
        && Recognition.ProductOf(root) == "412";

    public static FeatureCatalogue CatalogueOf(XmlTree tree)
    {
        var edition = tree.Root!.Child("DatasetIdentificationInformation")?.Child("productEdition")?.Value ?? "";
        if (edition.StartsWith("1.1", StringComparison.Ordinal))
        {
            return Edition11;
        }

        var firstTime = Array.Find(tree.Elements, element => element.Name == "timeOfDayStart");
        var hasClockTimes = firstTime is not null && Temporal.Time(firstTime.Value, out _) is not null;
        return hasClockTimes ? WithClockTimes : Catalogue;
    }
}
