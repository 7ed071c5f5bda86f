using System.Text.Json.Nodes;
using S124.Catalogue;
using S124.Json;
using S124.Model;

namespace S124.Weather;

/// <summary>Weather warnings as the JSON of the <c>read</c> operation (docs/s412.md), and as GeoJSON.</summary>
internal static class WeatherJson
{
    public static JsonObject Canonical(IEnumerable<WeatherWarning> warnings) =>
        new() { ["product"] = WeatherProduct.Id, ["warnings"] = new JsonArray([.. warnings.Select(Of)]) };

    /// <summary>A feature for each shape, with flat properties.</summary>
    public static JsonObject Map(IEnumerable<WeatherWarning> warnings) =>
        new()
        {
            ["type"] = "FeatureCollection",
            ["features"] = new JsonArray([
                .. warnings.SelectMany(warning =>
                    warning.Geometry.DefaultIfEmpty().Select(shape => GeoJson.Feature(Properties(warning), shape))
                ),
            ]),
        };

    /// <summary>A simple value in XML Schema's form, or its label.</summary>
    public static string Text(object value) =>
        value switch
        {
            DateTimeOffset instant => CanonicalJson.Text(instant)!,
            DateOnly date => CanonicalJson.Text(date)!,
            TimeOnly time => CanonicalJson.Text(time)!,
            ListedValue listed => listed.Label,
            _ => $"{value}",
        };

    private static JsonObject Of(WeatherWarning warning)
    {
        var json = Of(warning.Attributes, warning.Definition);
        json.Insert(0, "featureType", warning.Type);
        if (warning.Provider.Count > 0)
        {
            json["dataProviderInformation"] = Of(warning.Provider, WeatherProduct.Catalogue.Types["DataProvider"]);
        }

        json["geometry"] = new JsonArray([.. warning.Geometry.Select(CanonicalJson.Of)]);
        return json;
    }

    private static JsonObject Of(ValueList<AttributeValue> attributes, Definition holder) =>
        new(
            from attribute in attributes
            group attribute by attribute.Code into same
            let binding = holder.Binding(same.Key)!
            let values = same.Select(one => Of(one, binding.Attribute))
            select KeyValuePair.Create(
                same.Key,
                (JsonNode?)(binding.Multiplicity.Upper == 1 ? values.First() : new JsonArray([.. values]))
            )
        );

    private static JsonNode Of(AttributeValue attribute, AttributeDefinition definition) =>
        attribute.Value switch
        {
            null => Of(attribute.Parts, definition),
            ListedValue listed => JsonValue.Create(listed.Code),
            var value => JsonValue.Create(Text(value)),
        };

    private static JsonObject Properties(WeatherWarning warning)
    {
        var properties = new JsonObject { ["featureType"] = warning.Type };
        foreach (
            var attribute in warning.Attributes.SelectMany(attribute =>
                attribute.Code == "fixedDateRange" ? attribute.Parts : [attribute]
            )
        )
        {
            if (attribute.Value is { } value)
            {
                properties[attribute.Code] = Text(value);
            }
        }

        properties["text"] = string.Join('\n', warning.Texts);
        return properties;
    }
}
