using S124.Catalogue;
using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Weather;

/// <summary>What an S-412 file says.</summary>
/// <param name="Problem">The first warning that has no number, and so is not among the <paramref name="Warnings"/>.</param>
internal sealed record WeatherReading(
    IReadOnlyList<WeatherWarning> Warnings,
    IReadOnlyList<Deviation> Deviations,
    ReadProblem? Problem
)
{
    public bool IsRefused => Problem is not null && Warnings.Count == 0;
}

/// <summary>Reads S-412 by its table, with S-124's readers of values and geometry. A warning that has a number is kept, whatever else is wrong with it.</summary>
internal static class WeatherReader
{
    /// <summary>Null when the file is not S-412.</summary>
    public static WeatherReading? Read(XmlTree tree)
    {
        if (!WeatherProduct.Is(tree.Root))
        {
            return null;
        }

        var reading = new ReadContext(tree, Edition.Final);
        var shapes = new ShapeReader(reading, new PositionReader(reading, null));
        var providers = new Dictionary<Element, ValueList<AttributeValue>>();
        List<WeatherWarning> warnings = [];
        foreach (var member in ElementNames.Members(tree.Root!))
        {
            var type = WeatherProduct.Catalogue.Types.GetValueOrDefault(member.Name);
            if (type is null && member.Child("weatherWarningNumber") is null)
            {
                LeftOut(reading, member);
            }
            else if (type is not { IsFeature: false })
            {
                warnings.AddRange(Warning(reading, shapes, member, providers) is { } warning ? [warning] : []);
            }
        }

        if (warnings.Count == 0 && reading.Deviations.Count > 0)
        {
            reading.Refuse(
                tree.Root!,
                $"The S-412 dataset holds no warning that can be read. {reading.Deviations[0].Message}"
            );
        }

        return new WeatherReading(
            warnings,
            [.. reading.Deviations.Distinct().OrderBy(deviation => deviation.Line)],
            reading.Problem
        );
    }

    private static WeatherWarning? Warning(
        ReadContext reading,
        ShapeReader shapes,
        Element feature,
        Dictionary<Element, ValueList<AttributeValue>> providers
    )
    {
        var noted = reading.Deviations.Count;
        var warning = new WeatherWarning(feature.Name, [], shapes.Of(feature));
        warning = warning with
        {
            IsPartlyPlaced = reading
                .Deviations.Skip(noted)
                .Any(deviation => deviation.Kind == DeviationKind.BadGeometry),
            Attributes = Attributes(reading, feature, warning.Definition),
        };
        if (warning.Number.Length == 0)
        {
            reading.Note(
                DeviationKind.LeftOut,
                feature,
                $"{feature.Name} is left out, for want of a number.",
                feature.Name
            );
            reading.Refuse(
                feature,
                $"This {feature.Name} has no weatherWarningNumber, so it does not say which warning it is (S-412 4.16)."
            );
            return null;
        }

        if (feature.Child("dataProviderInformation") is not { } link)
        {
            return warning;
        }

        if (reading.Target(link) is not { Name: "DataProvider" } provider)
        {
            reading.Note(DeviationKind.BrokenLink, link, $"{link.Name} leads to no DataProvider.");
            return warning;
        }

        if (!providers.TryGetValue(provider, out var attributes))
        {
            providers[provider] = attributes = Attributes(
                reading,
                provider,
                WeatherProduct.Catalogue.Types[provider.Name]
            );
        }

        return warning with
        {
            Provider = attributes,
        };
    }

    private static ValueList<AttributeValue> Attributes(ReadContext reading, Element holder, Definition definition)
    {
        var values = new List<AttributeValue>();
        foreach (var (attribute, multiplicity, _) in definition.Bindings)
        {
            if (multiplicity.Lower > 0)
            {
                reading.Required(holder, attribute.Code);
            }

            foreach (var (index, element) in holder.All(attribute.Code).Index())
            {
                if (index >= multiplicity.Upper)
                {
                    reading.Note(
                        DeviationKind.LeftOut,
                        element,
                        $"{holder.Name} has {element.Name} more than once. The first is read.",
                        element.Name
                    );
                }
                else if (attribute.Kind == ValueKind.Complex)
                {
                    values.Add(new AttributeValue(attribute.Code, null, Attributes(reading, element, attribute)));
                }
                else if (Value(reading, element, attribute) is { } value)
                {
                    values.Add(new AttributeValue(attribute.Code, value));
                }
            }
        }

        foreach (var child in holder.Children.Where(child => definition.Binding(child.Name) is null))
        {
            if (
                definition is not TypeDefinition type
                || !(child.Name is "geometry" or "boundedBy" || type.Role(child.Name) is not null)
            )
            {
                LeftOut(reading, child);
            }
        }

        return [.. values];
    }

    /// <summary>Where the guide and the feature catalogue give an attribute different types, both are read.</summary>
    private static object? Value(ReadContext reading, Element element, AttributeDefinition attribute) =>
        (attribute.Code, attribute.Kind) switch
        {
            ("timeOfDayStart" or "timeOfDayEnd", _) when Temporal.Instant(element.Value, out _) is not null =>
                TimeOnly.FromTimeSpan(reading.Instant(element)!.Value.TimeOfDay),
            ("timeOfDayStart" or "timeOfDayEnd", _) or (_, ValueKind.Time) => reading.Time(element),
            ("issueDate", _) when Temporal.Date(element.Value, out _) is not null => reading.Date(element),
            (_, ValueKind.DateTime) => reading.Instant(element),
            (_, ValueKind.TruncatedDate) => reading.Truncated(element),
            (_, ValueKind.Enumeration) => reading.Enumeration(element, attribute),
            _ => element.Text,
        };

    private static void LeftOut(ReadContext reading, Element element) =>
        reading.Note(
            DeviationKind.LeftOut,
            element,
            $"S-412 has no {Quote.Of(element.Name)} in {element.Parent!.Name}, so it is left out.",
            element.Name
        );
}
