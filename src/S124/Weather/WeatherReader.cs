using S124.Catalogue;
using S124.Gml;
using S124.Model;
using S124.Routes;
using S124.Xml;

namespace S124.Weather;

/// <summary>
/// Reads S-412 by its table, with S-124's readers of values and geometry. A warning that has a number is kept, whatever
/// else is wrong with it.
/// </summary>
internal static class WeatherReader
{
    /// <summary>Null when the file is not S-412.</summary>
    public static WeatherReading? Read(XmlTree tree)
    {
        if (!WeatherProduct.Is(tree.Root))
        {
            return null;
        }

        var context = new ReadContext(tree, Edition.Final);
        var shapes = new ShapeReader(context, new PositionReader(context, agency: null));
        var providers = new Dictionary<Element, ValueList<AttributeValue>>();
        List<WeatherWarning> warnings = [];
        foreach (var member in ElementNames.Members(tree.Root!))
        {
            var type = WeatherProduct.Catalogue.Types.GetValueOrDefault(member.Name);
            // A type that the table lacks is read as a warning if it has a number.
            var isWarning = type?.IsFeature ?? member.Child("weatherWarningNumber") is not null;
            if (isWarning && Warning(context, shapes, member, providers) is { } warning)
            {
                warnings.Add(warning);
            }
            else if (!isWarning && type is null)
            {
                NoteLeftOut(context, member);
            }
        }

        if (warnings.Count == 0 && context.Deviations.Count > 0)
        {
            context.Refuse(
                tree.Root!,
                $"The S-412 dataset holds no warning that can be read. {context.Deviations[0].Message}"
            );
        }

        return new WeatherReading(warnings, context.DeviationsByLine(), context.Problem);
    }

    private static WeatherWarning? Warning(
        ReadContext context,
        ShapeReader shapes,
        Element feature,
        Dictionary<Element, ValueList<AttributeValue>> providers
    )
    {
        var deviationsBefore = context.Deviations.Count;
        var warning = new WeatherWarning(feature.Name, [], shapes.Of(feature));
        warning = warning with
        {
            PlaceDoubt = PlaceDoubt.Of(context.Deviations.Skip(deviationsBefore)),
            Attributes = Attributes(context, feature, warning.Definition),
        };
        if (warning.Number.Length == 0)
        {
            context.Note(
                DeviationKind.LeftOut,
                feature,
                $"{feature.Name} is left out, for want of a number.",
                feature.Name
            );
            context.Refuse(
                feature,
                $"This {feature.Name} has no weatherWarningNumber, "
                    + "so it does not say which warning it is (S-412 4.16)."
            );
            return null;
        }

        if (feature.Child("dataProviderInformation") is not { } link)
        {
            return warning;
        }

        if (context.Target(link) is not { Name: "DataProvider" } provider)
        {
            context.Note(DeviationKind.BrokenLink, link, $"{link.Name} leads to no DataProvider.");
            return warning;
        }

        if (!providers.TryGetValue(provider, out var attributes))
        {
            attributes = Attributes(context, provider, WeatherProduct.Catalogue.Types[provider.Name]);
            providers[provider] = attributes;
        }

        return warning with
        {
            Provider = attributes,
        };
    }

    private static ValueList<AttributeValue> Attributes(ReadContext context, Element holder, Definition definition)
    {
        var values = new List<AttributeValue>();
        foreach (var (attribute, multiplicity, _) in definition.Bindings)
        {
            if (multiplicity.Lower > 0)
            {
                context.Required(holder, attribute.Code);
            }

            foreach (var (index, element) in holder.All(attribute.Code).Index())
            {
                if (index >= multiplicity.Upper)
                {
                    context.Note(
                        DeviationKind.LeftOut,
                        element,
                        $"{holder.Name} has {element.Name} more than once. The first is read.",
                        element.Name
                    );
                }
                else if (attribute.Kind == ValueKind.Complex)
                {
                    values.Add(new AttributeValue(attribute.Code, null, Attributes(context, element, attribute)));
                }
                else if (Value(context, element, attribute) is { } value)
                {
                    values.Add(new AttributeValue(attribute.Code, value));
                }
            }
        }

        foreach (var child in holder.Children.Where(child => definition.Binding(child.Name) is null))
        {
            var isLinkOrGeometry =
                definition is TypeDefinition type
                && (child.Name is "geometry" or "boundedBy" || type.Role(child.Name) is not null);
            if (!isLinkOrGeometry)
            {
                NoteLeftOut(context, child);
            }
        }

        return [.. values];
    }

    /// <summary>Where the guide and the feature catalogue give an attribute different types, both are read.</summary>
    private static object? Value(ReadContext context, Element element, AttributeDefinition attribute) =>
        (attribute.Code, attribute.Kind) switch
        {
            ("timeOfDayStart" or "timeOfDayEnd", _) when Temporal.Instant(element.Value, out _) is not null =>
                TimeOnly.FromTimeSpan(context.Instant(element)!.Value.TimeOfDay),
            ("timeOfDayStart" or "timeOfDayEnd", _) or (_, ValueKind.Time) => context.Time(element),
            ("issueDate", _) when Temporal.Date(element.Value, out _) is not null => context.Date(element),
            (_, ValueKind.DateTime) => context.Instant(element),
            (_, ValueKind.TruncatedDate) => context.Truncated(element),
            (_, ValueKind.Enumeration) => context.Enumeration(element, attribute),
            _ => element.Text,
        };

    private static void NoteLeftOut(ReadContext context, Element element) =>
        context.Note(
            DeviationKind.LeftOut,
            element,
            $"S-412 has no {Quote.Of(element.Name)} in {element.Parent!.Name}, so it is left out.",
            element.Name
        );
}
