using System.Globalization;
using S124.Adapters;
using S124.Catalogue;
using S124.Geometry.Geodesy;
using S124.Model;
using S124.Reports.Sheets;

namespace S124.Workflows.ByHand.Producers;

/// <summary>An order in the words of a coordinator.</summary>
internal static class OrderWording
{
    /// <param name="numberOf">The number on the sheet of the order at an index of the same scenario.</param>
    public static SheetOrder Of(ListedOrder order, int number, string folder, Func<int, int> numberOf)
    {
        var targets = string.Join(", ", order.Cancels.Select(numberOf));
        var warnings =
            order.Cancels.Count == 1 ? $"the warning of order {targets}" : $"the warnings of orders {targets}";
        var task = order.Request.Action switch
        {
            ProduceAction.Issue => "Issue a new warning",
            ProduceAction.Replace => $"Issue a new warning that cancels {warnings}",
            ProduceAction.Cancel => $"Cancel {warnings}",
            _ => "Publish the bulletin of the warnings in force",
        };
        var series = order.Request.Series;
        var seriesField = new SheetField("Series", [$"{series.Name}, or your own of the scope {series.Scope}"]);
        var content = order.Request.Warning is { } warning ? Fields(warning) : [];
        return new SheetOrder(number, task, folder, [seriesField, .. content]);
    }

    /// <summary>A figure's kind, and then each position as on a chart and in decimal degrees.</summary>
    public static IEnumerable<string> Lines(Figure figure)
    {
        var holes = (figure.Holes ?? []).SelectMany(hole => hole.SkipLast(1).Select(Spelt).Prepend("less a hole:"));
        return figure.Kind switch
        {
            "circle" => [$"A circle of {Radius(figure.RadiusMetres!.Value)} about:", Spelt(figure.Positions[0])],
            "area" => ["An area bounded by:", .. figure.Positions.SkipLast(1).Select(Spelt), .. holes],
            "line" => ["A line joining:", .. figure.Positions.Select(Spelt)],
            _ => ["A point:", .. figure.Positions.Select(Spelt)],
        };
    }

    private static IEnumerable<SheetField> Fields(WarningContent warning)
    {
        var topics = CodeList.NavwarnTypeGeneral;
        yield return new SheetField("General type", [topics.LabelOf(CodeListValue.Listed(warning.Topic))]);
        yield return new SheetField("General area", [warning.Area]);
        foreach (var (language, text) in warning.Text)
        {
            yield return new SheetField($"Text in {language}", [text]);
        }

        yield return new SheetField("Geometry", [.. warning.Geometry.SelectMany(Lines).DefaultIfEmpty("none")]);
        var expiry = warning.Expires?.ToString("yyyy-MM-dd HH:mm:ss 'UTC'", CultureInfo.InvariantCulture);
        yield return new SheetField("Cancellation date", [expiry ?? "none"]);
    }

    private static string Radius(double metres) =>
        string.Create(CultureInfo.InvariantCulture, $"{metres / Wgs84.NauticalMile:0.###} NM ({metres:0.#} m)");

    private static string Spelt(LatLon position)
    {
        var latitude = Angle(position.Lat, "00", position.Lat < 0 ? 'S' : 'N');
        var longitude = Angle(position.Lon, "000", position.Lon < 0 ? 'W' : 'E');
        return string.Create(
            CultureInfo.InvariantCulture,
            $"  {latitude} {longitude}  (latitude {position.Lat:0.######}, longitude {position.Lon:0.######})"
        );
    }

    /// <summary>A thousandth of a minute is under two metres, far inside what the judge allows.</summary>
    private static string Angle(double degrees, string format, char hemisphere)
    {
        var (whole, thousandths) = Math.DivRem((int)Math.Round(Math.Abs(degrees) * 60_000), 60_000);
        var minutes = (thousandths / 1000m).ToString("00.0##", CultureInfo.InvariantCulture);
        return $"{whole.ToString(format, CultureInfo.InvariantCulture)}-{minutes}{hemisphere}";
    }
}
