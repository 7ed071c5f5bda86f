using S124.ExchangeSets;
using S124.Xml;
using static S124.Checks.ExchangeSets.CatalogueGrammar;

namespace S124.Checks.ExchangeSets;

/// <summary>Holds one catalogue or signature file to <see cref="CatalogueGrammar"/>.</summary>
internal sealed class GrammarWalk
{
    private const string Iso = "http://standards.iso.org/iso/19115/-3";

    private static readonly string[] IsoPrefixes = ["gco", "gcx", "gex", "lan", "mcc", "mco", "mmi", "mri"];

    private readonly Dictionary<string, string> prefixes = new(StringComparer.Ordinal)
    {
        [Namespaces.Gml] = "gml",
        [Namespaces.XLink] = "xlink",
        [Namespaces.Xsi] = "xsi",
        [$"{Iso}/cit/1.0"] = "cit1",
        [$"{Iso}/cit/2.0"] = "cit",
    };

    private readonly Dictionary<string, Element> ids = new(StringComparer.Ordinal);
    private readonly Check check;
    private readonly string path;
    private readonly Findings findings;

    private GrammarWalk(Check check, string path, Findings findings)
    {
        this.check = check;
        this.path = path;
        this.findings = findings;
        foreach (var prefix in IsoPrefixes)
        {
            prefixes[$"{Iso}/{prefix}/1.0"] = prefix;
        }
    }

    /// <summary>
    /// A root of another edition gives one finding. Its content is then checked in the namespaces of that edition.
    /// </summary>
    public static void Run(Element root, Check check, string path, Findings findings)
    {
        var walk = new GrammarWalk(check, path, findings);
        var isCatalogue = root.Name == CatalogueReader.CatalogueElement;
        var prefix = isCatalogue ? "xc" : "se";
        var wanted = (isCatalogue ? CatalogueWriter.Xc : CatalogueWriter.Se).NamespaceName;
        if (root.Namespace != wanted)
        {
            var what = isCatalogue ? "catalogue" : "signature file";
            walk.Report(root, $"The {what} is not of S-100 5.2, on which Edition 2.0.0 rests.", root.Namespace, wanted);
        }

        walk.prefixes[CatalogueWriter.Se.NamespaceName] = "se";
        walk.prefixes[root.Namespace.Replace("/xc/", "/se/", StringComparison.Ordinal)] = "se";
        walk.prefixes[root.Namespace] = prefix;
        walk.Inspect(root, $"{prefix}:{root.Name}");
    }

    private static string Owner(Element element) =>
        CatalogueReader.Text(element.Child("fileName")) is { } file
            ? $"The entry for {SetPath.Name(file)}"
            : element.Name;

    private static string Qualified(string space, string name) => space.Length == 0 ? name : $"{{{space}}}{name}";

    private void Inspect(Element element, string typeName)
    {
        var type = TypeOf(Narrowed(element, typeName));
        if (type.Value == Unchecked)
        {
            return;
        }

        InspectAttributes(element, type);
        InspectChildren(element, type);
        var isNil = element.Attribute("nil", Namespaces.Xsi) is "true" or "1";
        if (type.Value is { } valueType && !isNil)
        {
            InspectValue(element, element.Name, valueType, element.Text);
        }
        else if (element.Value.Length > 0 || (type.Children.Length == 0 && element.Text.Length > 0))
        {
            Report(element, $"{element.Name} cannot hold text.", element.Text, "no text");
        }
    }

    /// <summary>The type that an <c>xsi:type</c> puts in place of the declared one, or else the declared one.</summary>
    private string Narrowed(Element element, string declared)
    {
        if (declared == Unchecked || element.Attribute("type", Namespaces.Xsi) is not { } stated)
        {
            return declared;
        }

        var name = stated.Trim().Split(':')[^1];
        switch (declared, name)
        {
            case (TextProperty, "PT_FreeText_PropertyType"):
                return $"lan:{name}";
            case ("se:S100_SE_DigitalSignature", "S100_SE_SignatureOnData" or "S100_SE_SignatureOnSignature"):
                return $"se:{name}";
        }

        // The table does not keep the schemas' names for types, so any that may be the element's own is accepted.
        var mayBeOwn =
            name == TypeOf(declared).Value
            || name.EndsWith("Type", StringComparison.Ordinal)
            || name.StartsWith("S100_", StringComparison.Ordinal);
        if (!mayBeOwn)
        {
            Report(element, $"{element.Name} cannot be of the type that its xsi:type names.", stated, "no xsi:type");
        }

        return declared;
    }

    private void InspectAttributes(Element element, ElementType type)
    {
        var present = new List<Slot>();
        foreach (var (name, space, value) in element.Attributes)
        {
            if (space == Namespaces.Xsi && (name is "type" or "schemaLocation" or "noNamespaceSchemaLocation"))
            {
                continue;
            }

            var usualName = space.Length == 0 ? name : $"{prefixes.GetValueOrDefault(space)}:{name}";
            if (Array.Find(type.Attributes, each => each.Names[0] == usualName) is not { } slot)
            {
                var message = $"{element.Name} has no such attribute as {name}.";
                Report(element, message, Qualified(space, name), "an attribute of the schema");
                continue;
            }

            present.Add(slot);
            InspectValue(element, $"{name} of {element.Name}", slot.Type!, value);
        }

        foreach (var slot in type.Attributes.Where(slot => slot.IsRequired && !present.Contains(slot)))
        {
            Report(element, $"{element.Name} lacks the attribute {slot.Label}.", found: "", slot.Names[0]);
        }
    }

    private void InspectValue(Element element, string subject, string type, string text)
    {
        if (CatalogueValue.Wanted(type, text) is { } wanted)
        {
            Report(element, $"The {subject} is not a value that the schema allows.", text, wanted);
        }
        else if (type == "ID" && !ids.TryAdd(text.Trim(), element))
        {
            // Two locales with one id have a check of their own.
            var earlier = ids[text.Trim()];
            if (earlier.Name != "PT_Locale" || element.Name != "PT_Locale")
            {
                Report(element, $"The {subject} is used already, on line {earlier.Line}.", text, "a unique id");
            }
        }
    }

    private void InspectChildren(Element element, ElementType type)
    {
        var slots = type.Children;
        var counts = new int[slots.Length];
        var reached = 0;
        foreach (var child in element.Children)
        {
            var prefix = prefixes.GetValueOrDefault(child.Namespace, "");
            var place = Array.FindIndex(slots, slot => slot.TypeOf(prefix, child.Name) is not null);
            if (place < 0)
            {
                var message = $"{element.Name} has no such element as {child.Name}.";
                Report(child, message, Qualified(child.Namespace, child.Name), "an element of the schema");
                continue;
            }

            var most = slots[place].Most;
            if (++counts[place] > most)
            {
                Report(child, $"{child.Name} is repeated.", $"{counts[place]} of them", $"{most} at most");
            }
            else if (place < reached)
            {
                var later = slots[reached].Label;
                var message = $"{child.Name} is out of order.";
                Report(child, message, $"{child.Name} after {later}", $"{child.Name} before {later}");
            }

            reached = place;
            Inspect(child, slots[place].TypeOf(prefix, child.Name)!);
        }

        foreach (var slot in slots.Where((slot, place) => slot.IsRequired && counts[place] == 0))
        {
            Report(element, $"{Owner(element)} has no {slot.Label}.", found: "", slot.Label);
        }
    }

    private void Report(Element at, string message, string found, string wanted) =>
        findings.Add(check, path, at.Line, message, found.Length == 0 ? "nothing" : found, wanted);
}
