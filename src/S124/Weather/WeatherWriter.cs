using S124.Catalogue;
using S124.Gml;
using S124.Model;

namespace S124.Weather;

/// <summary>
/// Writes weather warnings by S-100 Part 10b, as S-124 is written. It writes what they hold, in the table's order, and
/// does not validate it.
/// </summary>
internal static class WeatherWriter
{
    public static byte[] Write(DatasetIdentification identification, IReadOnlyList<WeatherWarning> warnings)
    {
        using var output = new GmlOutput(Edition.Final, WeatherProduct.Namespace);
        var shapes = new ShapeWriter(output);
        var providers = warnings
            .Select(warning => warning.Provider)
            .Where(provider => provider.Count > 0)
            .Distinct()
            .ToList();
        shapes.Envelope(warnings.SelectMany(warning => warning.Geometry));
        DatasetWriter.Header(output, identification, WeatherProduct.Id, WeatherProduct.Catalogue.Version);
        using (output.Open("members"))
        {
            foreach (var (index, warning) in warnings.Index())
            {
                using var feature = output.Open(warning.Type, $"warning{index + 1}");
                Attributes(output, warning.Attributes, warning.Definition);
                if (warning.Provider.Count > 0)
                {
                    var role = warning.Definition.Roles[0];
                    using var link = output.Open(role.Role);
                    output.Attribute("xlink:href", $"#provider{providers.IndexOf(warning.Provider) + 1}");
                    output.Attribute("xlink:title", role.Association);
                    output.Attribute("xlink:arcrole", $"http://www.iho.int/S412/roles/{role.Role}");
                }

                shapes.Geometry(warning.Geometry);
            }

            foreach (var (index, provider) in providers.Index())
            {
                using var information = output.Open("DataProvider", $"provider{index + 1}");
                Attributes(output, provider, WeatherProduct.Catalogue.Types["DataProvider"]);
            }
        }

        return output.Finish();
    }

    private static void Attributes(GmlOutput output, ValueList<AttributeValue> attributes, Definition holder)
    {
        var inTableOrder = attributes.OrderBy(attribute =>
            holder.Bindings.FindIndex(binding => binding.Attribute.Code == attribute.Code)
        );
        foreach (var (code, value, parts) in inTableOrder)
        {
            switch (value)
            {
                case null:
                    using (output.Open(code))
                    {
                        Attributes(output, parts, WeatherProduct.Catalogue.Attributes[code]);
                    }

                    break;
                case ListedValue listed:
                    output.Value(code, listed.Label, attribute: "code", attributeValue: $"{listed.Code}");
                    break;
                case TruncatedDate date:
                    output.Value(code, date);
                    break;

                // The guide makes a time of day a dateTime (4.20, 4.21), so it repeats its date.
                case TimeOnly time when DayOf(code, attributes) is { } day:
                    output.Value(code, new DateTimeOffset(day, time, TimeSpan.Zero));
                    break;
                default:
                    output.Value(code, WeatherJson.Text(value));
                    break;
            }
        }
    }

    private static DateOnly? DayOf(string timeOfDay, ValueList<AttributeValue> range)
    {
        var dateCode = timeOfDay.Replace("timeOfDay", "date", StringComparison.Ordinal);
        return range.FirstOrDefault(date => date.Code == dateCode)?.WholeDate;
    }
}
