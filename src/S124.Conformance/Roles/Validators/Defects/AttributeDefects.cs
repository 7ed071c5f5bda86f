using System.Xml.Linq;
using S124.Catalogue;
using S124.Conformance.ValidSamples;
using S124.Xml;

namespace S124.Conformance.Roles.Validators.Defects;

/// <summary>Defects of attributes and links. The feature catalogue says where each can stand.</summary>
internal static class AttributeDefects
{
    private static readonly XName GmlId = XName.Get("id", Namespaces.Gml);
    private static readonly XName Href = XName.Get("href", Namespaces.XLink);
    private static readonly XName Title = XName.Get("title", Namespaces.XLink);

    private static readonly HostDataset Host = new(() => FullWarning.Of(parts: 3, items: 3, inner: 2));
    private static readonly HostDataset LongHost = new(() => SizeSamples.ManyParts);

    public static IEnumerable<Defect> All => [.. OfStructure(), .. OfTypes(), .. OfContent(), .. OfLinks()];

    private static IEnumerable<Defect> OfStructure() =>
        [
            Host.Defect("an absent mandatory attribute", IsMandatory, element => element.Remove()),
            Host.Values("an empty mandatory text", element => IsMandatory(element) && Has(element, ValueKind.Text), ""),
            Host.Defect("a single attribute given twice", IsSingle, Repeat),
            Host.Defect("an attribute that the catalogue lacks", IsHolder, holder => AddFirst(holder, "urgency", "2")),
            Host.Defect("an attribute of another type", IsHolder, holder =>
                AddFirst(holder, holder.Is("References") ? "intService" : "noMessageOnHand", "false")
            ),
            Host.Defect("attributes out of order", HasSeveralKindsOfChild, MoveLastKindToFront),
            Host.Defect("an object of an unknown type", IsMember, AddUnknownObject),
            Host.Defect("an absent field of the header", IsMandatoryInHeader, element => element.Remove()),
            Host.Defect(
                "an object with no id",
                element => HasId(element),
                element => element.Attribute(GmlId)!.Remove()
            ),
            Host.Defect("an id used twice", IsUnlinkedGeometry, element => element.SetAttributeValue(GmlId, "dataset")),
            Host.Defect("an id that two geometries share", FollowsGeometry, TakeIdOfEarlierGeometry),
            LongHost.Defect("an absent language in one of 130 parts", at => at.Is("language"), at => at.Remove()),
        ];

    private static IEnumerable<Defect> OfTypes() =>
        [
            Host.Values("a truth value that is none", Of(ValueKind.Boolean), "yes", "TRUE", "2", "False", "-1"),
            Host.Values("an integer that is none", Of(ValueKind.Integer), "4.5", "4A", "1e2", "1,000", "0x1F"),
            Host.Values(
                "a date that is none",
                element => Has(element, ValueKind.Date) || element.Is("date"),
                ["2026-02-29", "2026-04-31", "2026-13-01", "20260302", "2100-02-29", "2026-3-2", "2026-03-00"]
            ),
            Host.Values(
                "a date and time that is none",
                Of(ValueKind.DateTime),
                [
                    "2026-02-29T10:00:00Z",
                    "2026-03-01 10:00:00Z",
                    "2026-03-01",
                    "2026-03-01T10:00Z",
                    "2026-03-01T25:00:00Z",
                    "2026-03-01T10:60:00Z",
                    "20260305T100000Z",
                    "20260301T100000Z",
                    "2026-04-31T10:00:00Z",
                    "2026-03-01T10:00:00Z UTC",
                ]
            ),
            Host.Values(
                "a time of day that is none",
                Of(ValueKind.Time),
                "25:00:00Z",
                "10:60:00Z",
                "10:00Z",
                "100000Z"
            ),
            Host.Defect("a time of day in another zone", Of(ValueKind.Time), OtherZones()),
            Host.Defect("a date and time in another zone", Of(ValueKind.DateTime), OtherZones()),
            Host.Defect(
                "a leading zero",
                element => Has(element, ValueKind.Integer) || element.Is("uncertaintyFixed"),
                element => element.Value = $"0{element.Value}"
            ),
            Host.Defect("a value that is not listed", IsListed, MakeUnlisted),
            Host.Defect("a code that disagrees with its label", IsListed, GiveAnotherLabel),
        ];

    private static IEnumerable<Defect> OfContent() =>
        [
            Host.Values(
                "a language that is no code of ISO 639-2",
                IsOtherLanguage,
                "fr",
                "French",
                "fr-FR",
                "fra-FR",
                "français",
                "x-fra"
            ),
            Host.Values("a text with no English", EnglishIn("information"), "spa"),
            Host.Values("a feature name with no English", EnglishIn("featureName"), "spa"),
            Host.Values("a title with no English", EnglishIn("navwarnTitle"), "spa"),
            Host.Defect("places with no English", element => element.Is("generalArea", "locality"), DropEnglishOfKind),
            Host.Values("an agency that is no code", at => at.Is("agencyResponsibleForProduction"), "Coast Guard"),
            Host.Values("a nationality that is no code", at => at.Is("nationality"), "Britain", "G", "GB-ENG", "G8"),
            Host.Values(
                "an identifier that is no MRN",
                at => at.Is("interoperabilityIdentifier"),
                "urn:isbn:1",
                "mrn:iho:s124:xx00:1",
                "https://example.org/urn:mrn:iho:1"
            ),
            Host.Values(
                "a scale that is not listed",
                at => at.Is("scaleMinimum"),
                "90000",
                "0",
                "89998",
                "49999",
                "99",
                "29999999"
            ),
            Host.Defect("a part that says nothing", at => at.Is("warningInformation"), at => at.RemoveNodes()),
            Host.Defect("a References that names no warning", at => at.Is("References"), RemoveEntries),
            Host.Values("no message on hand in a warning", at => at.Is("noMessageOnHand"), "true", "1"),
            Host.Defect("a cancellation of a later number", IsCancelledEntry, MakeLater),
            Host.Values(
                "a range that ends before it starts",
                at => at.Parent.Is("dateEnd"),
                "2026-02-28",
                "2025-12-31"
            ),
            Host.Values("a text of 301 characters", at => at.Is("text"), TextSamples.Words(301)),
        ];

    private static IEnumerable<Defect> OfLinks() =>
        [
            Host.Defect("a link that leads nowhere", IsLink, link => link.SetAttributeValue(Href, "#absent")),
            Host.Defect("a link with no #", IsLink, link =>
                link.SetAttributeValue(Href, link.Attribute(Href)!.Value[1..])
            ),
            Host.Defect("a link to the wrong type", IsRole, link => link.SetAttributeValue(Href, "#quality1")),
            Host.Defect("a link with no title", IsRole, link => link.Attribute(Title)!.Remove()),
            Host.Defect("a link of an unknown association", IsRole, link => link.SetAttributeValue(Title, "seeAlso")),
            Host.Defect(
                "an absent mandatory link",
                link => RoleOf(link)?.Multiplicity.Lower > 0,
                link => link.Remove()
            ),
            Host.Defect("a link given twice", link => link.Is("affects", "thePositionProvider"), Repeat),
        ];

    private static Definition? DefinitionOf(XElement element) =>
        (Definition?)FeatureCatalogue.BuiltIn.Types.GetValueOrDefault(element.Name.LocalName)
        ?? FeatureCatalogue.BuiltIn.Attributes.GetValueOrDefault(element.Name.LocalName);

    private static AttributeBinding? BindingOf(XElement element) =>
        DefinitionOf(element.Parent!)?.Binding(element.Name.LocalName);

    private static RoleBinding? RoleOf(XElement element) =>
        (DefinitionOf(element.Parent!) as TypeDefinition)?.Role(element.Name.LocalName);

    private static bool Has(XElement element, ValueKind kind) => BindingOf(element)?.Attribute.Kind == kind;

    private static Func<XElement, bool> Of(ValueKind kind) => element => Has(element, kind);

    private static bool IsMandatory(XElement element) =>
        BindingOf(element)?.Multiplicity.Lower > 0 && element.Parent!.Elements(element.Name).Count() == 1;

    private static bool IsSingle(XElement element) => BindingOf(element)?.Multiplicity.Upper == 1;

    private static bool IsHolder(XElement element) => DefinitionOf(element)?.Bindings.Count > 0 || IsMember(element);

    private static bool IsMember(XElement element) => element.Parent.Is("members");

    private static bool IsListed(XElement element) => BindingOf(element)?.Attribute.Values.Count > 0;

    private static bool IsLink(XElement element) => element.Attribute(Href) is not null;

    private static bool IsRole(XElement element) => RoleOf(element) is not null;

    private static bool HasId(XElement element) => element.Attribute(GmlId) is not null;

    private static bool IsUnlinkedGeometry(XElement element) => HasId(element) && !IsMember(element);

    private static bool FollowsGeometry(XElement element) =>
        IsGeometry(element) && FirstGeometryBeside(element) != element;

    private static void TakeIdOfEarlierGeometry(XElement element) =>
        element.SetAttributeValue(GmlId, FirstGeometryBeside(element).Attribute(GmlId)!.Value);

    private static XElement FirstGeometryBeside(XElement element) =>
        element.AncestorsAndSelf().Last().Descendants().First(IsGeometry);

    private static bool IsGeometry(XElement element) => IsUnlinkedGeometry(element) && element.Parent is not null;

    private static bool IsMandatoryInHeader(XElement element) =>
        element.Parent.Is("DatasetIdentificationInformation") && !element.Is("datasetAbstract");

    private static bool IsOtherLanguage(XElement element) => element.Is("language") && element.Value != Plain.English;

    private static Func<XElement, bool> EnglishIn(string holder) =>
        element => element.Is("language") && element.Value == Plain.English && element.Parent.Is(holder);

    private static bool IsCancelledEntry(XElement element) =>
        element.Is("messageSeriesIdentifier")
        && element.Parent.Is("References")
        && element.Parent!.Child("referenceCategory").Value == "Warning Cancellation";

    private static bool HasSeveralKindsOfChild(XElement element) =>
        IsHolder(element) && element.Elements().DistinctBy(child => child.Name).Count() > 1;

    private static Edit[] OtherZones() =>
        [
            .. from zone in (string[])["+01:00", "-05:00", "-00:30", "+05:45"]
            select new Edit(zone, time => time.Value = time.Value.Replace("Z", zone, StringComparison.Ordinal)),
        ];

    private static void Repeat(XElement element) => element.AddAfterSelf(new XElement(element));

    private static void AddFirst(XElement holder, string name, string value) =>
        holder.AddFirst(new XElement(holder.Name.Namespace + name, value));

    private static void AddUnknownObject(XElement member) =>
        member.AddAfterSelf(new XElement(member.Name.Namespace + "NavwarnNote", new XAttribute(GmlId, "note")));

    private static void MoveLastKindToFront(XElement holder)
    {
        var moved = holder.Elements(holder.Elements().Last().Name).ToList();
        moved.Remove();
        holder.AddFirst(moved);
    }

    /// <summary>The code is the first that the list lacks. For a restriction it lies between listed ones.</summary>
    private static void MakeUnlisted(XElement element)
    {
        var attribute = BindingOf(element)!.Attribute;
        var codes = Enumerable.Range(attribute.Values[0].Code, 1000);
        element.SetAttributeValue("code", codes.First(code => attribute.ValueOf(code) is null));
        element.Value = "Not Listed";
    }

    private static void GiveAnotherLabel(XElement element)
    {
        var code = (int)element.Attribute("code")!;
        var label = BindingOf(element)!.Attribute.Values.First(value => value.Code != code).Label;

        // The schema has this one list in lower case.
        element.Value = element.Is("qualityOfHorizontalMeasurement") ? label.ToLowerInvariant() : label;
    }

    /// <summary>Every place of the kind loses its English, since one place may be the translation of another.</summary>
    private static void DropEnglishOfKind(XElement place)
    {
        var languages = place.Parent!.Elements(place.Name).Descendants().Where(EnglishIn("locationName"));
        languages.ToList().ForEach(language => language.Value = "spa");
    }

    private static void RemoveEntries(XElement references) =>
        references.Elements().Where(child => child.Is("messageSeriesIdentifier")).Remove();

    private static void MakeLater(XElement entry)
    {
        entry.Child("interoperabilityIdentifier").Remove();
        entry.Child("warningNumber").Value = "1000";
    }
}
