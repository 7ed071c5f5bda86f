using S124.Geometry;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// Reads the features, and nests each area and label in its part. A link in either direction is enough (S-100 Part
/// 10b).
/// </summary>
internal sealed class PartReader(ReadContext context, ShapeReader shapes, List<Element> members)
{
    private readonly List<Element> parts = members.FindAll(member => context.Is(member, "NavwarnPart"));

    public ValueList<NavwarnPart> Read()
    {
        var areas = Dependants("NavwarnAreaAffected", roleToPart: "impacts", roleFromPart: "affects", Area);
        var labels = Dependants(
            "TextPlacement",
            roleToPart: "theCartographicText",
            roleFromPart: "thePositionProvider",
            Label
        );
        var read = new NavwarnPart[parts.Count];
        for (var index = 0; index < read.Length; index++)
        {
            var part = parts[index];
            read[index] = Part(part, Of(part, areas), Of(part, labels));
        }

        return new(read);
    }

    private static ValueList<T> Of<T>(Element part, ILookup<Element, T>? dependants) =>
        dependants is null ? default : [.. dependants[part]];

    private static FixedDateRange DateRange(ReadContext context, Element element) =>
        new(
            context.Truncated(element.Child("dateStart")),
            context.Truncated(element.Child("dateEnd")),
            context.Time(element.Child("timeOfDayStart")),
            context.Time(element.Child("timeOfDayEnd"))
        );

    private static FeatureName? Name(ReadContext context, Element element) =>
        context.Required(element, "name") is { } name
            ? new(context.Language(element), name.Text, context.Enumeration<NameUsage>(element.Child("nameUsage")))
            : null;

    private static FeatureReference Reference(ReadContext context, Element element) =>
        new(
            context.Each(element, "atoNNumber", static (_, number) => number.Text),
            context.Each(element, "interoperabilityIdentifier", static (_, identifier) => identifier.Value)
        );

    private NavwarnPart Part(Element part, ValueList<NavwarnAreaAffected> areas, ValueList<TextPlacement> labels)
    {
        var information = part.Child("warningInformation");
        return new NavwarnPart
        {
            Information = context.Each(information, "information", InformationReader.LocalText),
            NavwarnTypeDetails = Details(information),
            Restriction = context.Enumeration<Restriction>(part.Child("restriction")),
            FixedDateRanges = context.Each(part, "fixedDateRange", DateRange),
            FeatureNames = context.Each(part, "featureName", Name),
            FeatureReferences = context.Each(part, "featureReference", Reference),
            Geometry = shapes.Of(part),
            AreasAffected = areas,
            TextPlacements = labels,
        };
    }

    private NavwarnAreaAffected Area(Element element) => new(shapes.Of(element));

    private ValueList<CodeListValue> Details(Element? information) =>
        information?.Child("navwarnTypeDetails") is null
            ? default
            : [.. information.All("navwarnTypeDetails").Select(context.OpenValue).OfType<CodeListValue>()];

    private TextPlacement? Label(Element element)
    {
        if (shapes.Of(element) is not [PointShape point, ..] geometry)
        {
            context.Note(DeviationKind.LeftOut, element, "TextPlacement has no point, so it is left out.");
            return null;
        }

        if (geometry.Count > 1)
        {
            context.Note(
                DeviationKind.LeftOut,
                element,
                "TextPlacement has more than one geometry. The first is read."
            );
        }

        return new(
            context.Required(element, "text")?.Text ?? "",
            context.Integer(context.Required(element, "textOffsetBearing")) ?? 0,
            context.Integer(context.Required(element, "textOffsetDistance")) ?? 0,
            context.Boolean(context.Required(element, "textRotation")) ?? false,
            point,
            context.Integer(element.Child("scaleMinimum"))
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
        var features = members.FindAll(member => context.Is(member, type));
        if (features.Count == 0)
        {
            return null;
        }

        var claimed = new Dictionary<Element, Element>();
        foreach (var part in parts)
        {
            var links = part.Children.Where(link => context.Is(link, roleFromPart));
            foreach (var target in links.Select(context.Target).OfType<Element>())
            {
                claimed.TryAdd(target, part);
            }
        }

        var owned = new List<(Element Part, T Item)>();
        foreach (var feature in features)
        {
            var named = context.Target(context.Child(feature, roleToPart));
            var owner =
                named is not null && context.Is(named, "NavwarnPart") ? named : claimed.GetValueOrDefault(feature);
            if (owner is null)
            {
                owner = parts.FirstOrDefault();
                var outcome = owner is null ? "left out" : "read with the first";
                context.Note(DeviationKind.BrokenLink, feature, $"{type} is linked to no part, and is {outcome}.");
            }

            if (read(feature) is { } item && owner is not null)
            {
                owned.Add((owner, item));
            }
        }

        return owned.ToLookup(pair => pair.Part, pair => pair.Item);
    }
}
