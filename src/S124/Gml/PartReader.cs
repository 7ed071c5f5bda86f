using S124.Geometry;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>Reads the features, and nests each area and label in its part. A link in either direction is enough (S-100 Part 10b).</summary>
internal sealed class PartReader(ReadContext reading, ShapeReader shapes, List<Element> members)
{
    private readonly List<Element> parts = members.FindAll(member => reading.Is(member, "NavwarnPart"));

    public ValueList<NavwarnPart> Read()
    {
        var areas = Dependants("NavwarnAreaAffected", "impacts", "affects", area => new NavwarnAreaAffected(
            shapes.Of(area)
        ));
        var labels = Dependants("TextPlacement", "theCartographicText", "thePositionProvider", Label);
        var read = new NavwarnPart[parts.Count];
        for (var index = 0; index < read.Length; index++)
        {
            var part = parts[index];
            var information = part.Child("warningInformation");
            read[index] = new NavwarnPart
            {
                Information = reading.Each(information, "information", InformationReader.LocalText),
                NavwarnTypeDetails = Details(information),
                Restriction = reading.Enumeration<Restriction>(part.Child("restriction")),
                FixedDateRanges = reading.Each(part, "fixedDateRange", DateRange),
                FeatureNames = reading.Each(part, "featureName", Name),
                FeatureReferences = reading.Each(part, "featureReference", Reference),
                Geometry = shapes.Of(part),
                AreasAffected = areas is null ? default : [.. areas[part]],
                TextPlacements = labels is null ? default : [.. labels[part]],
            };
        }

        return new(read);
    }

    private static FixedDateRange DateRange(ReadContext reading, Element element) =>
        new(
            reading.Truncated(element.Child("dateStart")),
            reading.Truncated(element.Child("dateEnd")),
            reading.Time(element.Child("timeOfDayStart")),
            reading.Time(element.Child("timeOfDayEnd"))
        );

    private static FeatureName? Name(ReadContext reading, Element element) =>
        reading.Required(element, "name") is { } name
            ? new(reading.Language(element), name.Text, reading.Enumeration<NameUsage>(element.Child("nameUsage")))
            : null;

    private static FeatureReference Reference(ReadContext reading, Element element) =>
        new(
            reading.Each(element, "atoNNumber", static (_, number) => number.Text),
            reading.Each(element, "interoperabilityIdentifier", static (_, identifier) => identifier.Value)
        );

    private ValueList<CodeListValue> Details(Element? information) =>
        information?.Child("navwarnTypeDetails") is null
            ? default
            : [.. information.All("navwarnTypeDetails").Select(reading.OpenValue).OfType<CodeListValue>()];

    private TextPlacement? Label(Element element)
    {
        if (shapes.Of(element) is not [PointShape point, ..] geometry)
        {
            reading.Note(DeviationKind.LeftOut, element, "TextPlacement has no point, so it is left out.");
            return null;
        }

        if (geometry.Count > 1)
        {
            reading.Note(
                DeviationKind.LeftOut,
                element,
                "TextPlacement has more than one geometry. The first is read."
            );
        }

        return new(
            reading.Required(element, "text")?.Text ?? "",
            reading.Integer(reading.Required(element, "textOffsetBearing")) ?? 0,
            reading.Integer(reading.Required(element, "textOffsetDistance")) ?? 0,
            reading.Boolean(reading.Required(element, "textRotation")) ?? false,
            point,
            reading.Integer(element.Child("scaleMinimum"))
        );
    }

    /// <summary>The features of one type by the part that they belong to, or null where there are none.</summary>
    private ILookup<Element, T>? Dependants<T>(
        string type,
        string roleToPart,
        string roleFromPart,
        Func<Element, T?> read
    )
        where T : class
    {
        var features = members.FindAll(member => reading.Is(member, type));
        if (features.Count == 0)
        {
            return null;
        }

        var claimed = new Dictionary<Element, Element>();
        foreach (var part in parts)
        {
            foreach (
                var target in part
                    .Children.Where(link => reading.Is(link, roleFromPart))
                    .Select(reading.Target)
                    .OfType<Element>()
            )
            {
                claimed.TryAdd(target, part);
            }
        }

        var owned = new List<(Element Part, T Item)>();
        foreach (var feature in features)
        {
            var owner =
                reading.Target(reading.Child(feature, roleToPart)) is { } named && reading.Is(named, "NavwarnPart")
                    ? named
                    : claimed.GetValueOrDefault(feature);
            if (owner is null)
            {
                owner = parts.FirstOrDefault();
                reading.Note(
                    DeviationKind.BrokenLink,
                    feature,
                    $"{type} is linked to no part, and is {(owner is null ? "left out" : "read with the first")}."
                );
            }

            if (read(feature) is { } item && owner is not null)
            {
                owned.Add((owner, item));
            }
        }

        return owned.ToLookup(pair => pair.Part, pair => pair.Item);
    }
}
