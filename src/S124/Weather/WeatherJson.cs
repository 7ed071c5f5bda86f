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
        new() { ["type"] = "FeatureCollection", ["features"] = new JsonArray([.. warnings.SelectMany(Features)]) };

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

    private static JsonObject Of(ValueList<AttributeValue> attributes, Definition holder)
    {
        var json = new JsonObject();
        foreach (var occurrences in attributes.GroupBy(attribute => attribute.Code))
        {
            var binding = holder.Binding(occurrences.Key)!;
            var values = occurrences.Select(attribute => Of(attribute, binding.Attribute));
            json[occurrences.Key] = binding.Multiplicity.Upper == 1 ? values.First() : new JsonArray([.. values]);
        }

        return json;
    }

    private static JsonNode Of(AttributeValue attribute, AttributeDefinition definition) =>
        attribute.Value switch
        {
            null => Of(attribute.Parts, definition),
            ListedValue listed => JsonValue.Create(listed.Code),
            var value => JsonValue.Create(Text(value)),
        };

    private static IEnumerable<JsonObject> Features(WeatherWarning warning) =>
        warning.Geometry.DefaultIfEmpty().Select(shape => GeoJson.Feature(Properties(warning), shape));

    private static JsonObject Properties(WeatherWarning warning)
    {
        var properties = new JsonObject { ["featureType"] = warning.Type };
        var flattened = warning.Attributes.SelectMany(attribute =>
            attribute.Code == "fixedDateRange" ? attribute.Parts : [attribute]
        );
        foreach (var attribute in flattened)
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
