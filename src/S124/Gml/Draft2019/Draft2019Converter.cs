using S124.Catalogue;
using S124.Model;
using S124.Xml;

namespace S124.Gml.Draft2019;

/// <summary>
/// Rebuilds a draft dataset's elements in the names and nesting of 2.0.0, each on its old line, so that one reader
/// serves both. What has no counterpart keeps its name, and the reader then notes that it is left out.
/// </summary>
internal sealed class Draft2019Converter
{
    private const int OtherHazards = 5;
    private const int InForceBulletin = 8;

    private readonly List<Deviation> notes = [];
    private readonly List<Element> members;

    /// <summary>The first hazard type that says what the whole warning is about.</summary>
    private readonly (Element At, Draft2019Hazard Hazard)? subject;

    private Draft2019Converter(Element root)
    {
        members = ElementNames.Members(root);
        foreach (var element in members.SelectMany(member => member.All("warningHazardType")))
        {
            if (
                subject is null
                && Draft2019Values.Hazard(element.Value) is { } hazard
                && (hazard.Topic ?? hazard.Details) is not null
            )
            {
                subject = (element, hazard);
            }
        }
    }

    public static ReadContext Open(XmlTree tree)
    {
        var converter = new Draft2019Converter(tree.Root!);
        var reading = new ReadContext(tree.With(converter.Rebuild(tree.Root!, null)), Edition.Draft);
        reading.Deviations.AddRange(converter.notes);
        return reading;
    }

    private static string Current(string name) =>
        name switch
        {
            "NWPreamble" => "NavwarnPreamble",
            "NavigationalWarningFeaturePart" => "NavwarnPart",
            "title" => "navwarnTitle",
            "publicationDate" => "publicationTime",
            "productionAgency" => "agencyResponsibleForProduction",
            "country" => "nationality",
            "ocalityIdentifier" => "localityIdentifier",
            "listOfLightNumber" => "atoNNumber",
            "cartographicText" => "thePositionProvider",
            _ => ElementNames.Current(name),
        };

    private static Element Leaf(Element at, Element parent, string name, string text) =>
        new(name, "", at.Line, parent, []) { Text = text };

    private static Element Coded(Element at, Element parent, string name, int code) =>
        new(name, "", at.Line, parent, [new("code", "", $"{code}")])
        {
            Text = FeatureCatalogue.BuiltIn.Attributes[name].ValueOf(code)!.Label,
        };

    private static WarningType? TypeOf(Element? element) =>
        Enum.GetValues<WarningType>()
            .Cast<WarningType?>()
            .FirstOrDefault(type =>
                Draft2019Values.Label(type!.Value).Equals(element?.Value, StringComparison.OrdinalIgnoreCase)
            );

    private static bool IsTrue(Element? element) => element?.Value is "true" or "1";

    private static IEnumerable<(string, string)> Fields(Element? identifier) =>
        (identifier?.Children ?? []).Select(part => (part.Name, part.Value));

    private Element Rebuild(Element old, Element? parent, string? name = null)
    {
        var rebuilt = new Element(name ?? Current(old.Name), old.Namespace, old.Line, parent, old.Attributes)
        {
            Text = old.Text,
        };
        rebuilt.Children = [.. old.Children.SelectMany(child => Child(child, rebuilt)), .. Additions(old, rebuilt)];
        return rebuilt;
    }

    private IEnumerable<Element> Child(Element old, Element parent) =>
        (parent.Name, old.Name) switch
        {
            ("NavwarnPart", "warningInformation" or "warningHazardType" or "areaAffected")
            or ("NavwarnPreamble", "theWarningPart") => [],
            ("References", "messageSeriesIdentifier") when IsPlaceholder(old) => [],
            ("member" or "imember", "NavigationalWarningFeaturePart") when old.Child("areaAffected") is not null =>
                PartAndArea(old, parent),
            (_, "warningType") when TypeOf(old) is { } type => [Coded(old, parent, old.Name, (int)type)],
            (_, "restriction") when FeatureCatalogue.BuiltIn.Attributes[old.Name].ValueOf(old.Value) is { } value =>
            [
                Coded(old, parent, old.Name, value.Code),
            ],
            (_, "referenceCategory") => [Category(old, parent)],
            (_, "displayName") => IsTrue(old)
                ? [Coded(old, parent, "nameUsage", (int)NameUsage.DefaultNameDisplay)]
                : [Rebuild(old, parent)],
            (_, "datasetLanguage") when old.Value is "en" => [Leaf(old, parent, old.Name, "eng")],
            _ => [Rebuild(old, parent)],
        };

    /// <summary>What 2.0.0 requires and the draft leaves optional, lacks, or nests otherwise.</summary>
    private IEnumerable<Element> Additions(Element old, Element rebuilt)
    {
        switch (rebuilt.Name)
        {
            case "information"
            or "navwarnTitle"
            or "locationName"
            or "featureName"
            or "affectedChartPublications" when old.Child("language") is null:
                return [Leaf(old, rebuilt, "language", "eng")];
            case "NavwarnPart":
                return [WarningInformation(old, rebuilt)];
            case "NavwarnPreamble" when TypeOf(old.Child("messageSeriesIdentifier")?.Child("warningType")) is { } type:
                return PreambleAdditions(old, rebuilt, type);
            default:
                return [];
        }
    }

    /// <summary>
    /// A part's texts and hazard types, but for the hazard type that becomes the warning's general type.
    /// </summary>
    private Element WarningInformation(Element old, Element part)
    {
        var information = Leaf(old, part, "warningInformation", "");
        var texts = old.All("warningInformation").Select(text => Rebuild(text, information, "information"));
        var hazards = old.All("warningHazardType").Where(type => type != subject?.At || subject?.Hazard.Topic is null);
        information.Children = [.. texts, .. hazards.Select(type => Details(type, information))];
        return information;
    }

    private Element[] PreambleAdditions(Element old, Element preamble, WarningType type)
    {
        var international = type.Scope == Scope.Local ? "false" : "true";
        var topic = Coded(old, preamble, "navwarnTypeGeneral", GeneralTypeOf(type));
        Note(
            DeviationKind.MissingValue,
            old,
            $"The draft has no intService. It is taken as {international} for a {type.Scope.Name} series."
        );
        Note(
            DeviationKind.MissingValue,
            old,
            $"The draft has no navwarnTypeGeneral. It is taken as {Quote.Of(topic.Text)}, "
                + "from the warning and hazard types."
        );
        return [Leaf(old, preamble, "intService", international), topic];
    }

    private int GeneralTypeOf(WarningType type) =>
        subject?.Hazard switch
        {
            _ when type != type.Scope.Warning => InForceBulletin,
            { Topic: { } code } => code,
            { Details: { } code } => SoftList.GeneralTypeOf(code),
            _ => OtherHazards,
        };

    private static Element Details(Element old, Element parent) =>
        Draft2019Values.Hazard(old.Value) switch
        {
            { Details: { } code } => Coded(old, parent, "navwarnTypeDetails", code),
            var own => Leaf(old, parent, "navwarnTypeDetails", Draft2019Values.OtherPrefix + own.Label),
        };

    /// <summary>The draft's second geometry of a part became a feature of its own.</summary>
    private Element[] PartAndArea(Element old, Element parent)
    {
        var area = Leaf(old.Child("areaAffected")!, parent, "NavwarnAreaAffected", "");
        area.Children =
        [
            new Element("impacts", "", area.Line, area, [new("href", Namespaces.XLink, $"#{old.Attribute("id")}")]),
            .. old.All("areaAffected").Select(geometry => Rebuild(geometry, area, "geometry")),
        ];
        return [Rebuild(old, parent), area];
    }

    private Element Category(Element old, Element parent)
    {
        var (label, category) = Draft2019Values.Categories.FirstOrDefault(known =>
            known.Label.Equals(old.Value, StringComparison.OrdinalIgnoreCase)
        );
        if (label is "repetition" or "update")
        {
            Note(
                DeviationKind.LeftOut,
                old,
                $"Edition 2.0.0 has no referenceCategory '{label}', so it is read as a plain reference."
            );
        }

        return label is null ? Rebuild(old, parent) : Coded(old, parent, old.Name, (int)category);
    }

    /// <summary>
    /// The schema wants an identifier even where no message is on hand (the draft's 10.1.3.1), and then only the
    /// bulletin's own is left to give.
    /// </summary>
    private bool IsPlaceholder(Element identifier) =>
        IsTrue(identifier.Parent!.Child("noMessageOnHand"))
        && Fields(identifier)
            .SequenceEqual(
                Fields(members.Find(member => member.Name == "NWPreamble")?.Child("messageSeriesIdentifier"))
            );

    private void Note(DeviationKind kind, Element at, string message) => notes.Add(new(kind, at.Line, message));
}
