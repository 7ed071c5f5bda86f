using System.Text;
using System.Xml.Linq;
using S124.Adapters;
using S124.Catalogue;
using S124.Conformance.ValidSamples;
using S124.Xml;

namespace S124.Workflows.Proposals;

/// <summary>
/// A warning with every attribute, made to fit a proposed catalogue. The model has no place for new items, so they are
/// added to the GML (S-100 Part 10b).
/// </summary>
internal sealed class ProposedDataset
{
    /// <summary>A catalogue may bind a complex attribute to itself.</summary>
    private const int DeepestAttribute = 8;

    private static readonly FileContent Full = new Sample("", FullWarning.Of(parts: 1, items: 1, inner: 1)).ToFile();
    private static readonly XName GmlId = XName.Get("id", Namespaces.Gml);

    private readonly FeatureCatalogue catalogue;
    private readonly XDocument document = XDocument.Load(new MemoryStream(Full.Bytes));
    private readonly XElement members;

    public ProposedDataset(FeatureCatalogue catalogue)
    {
        this.catalogue = catalogue;
        members = document.Root!.Elements().Single(element => element.Name.LocalName == "members");
    }

    /// <summary>The listed values that may stand in this place.</summary>
    public static IEnumerable<ListedValue> ValuesOf(AttributeBinding binding) =>
        binding.Attribute.Values.Where(value =>
            binding.PermittedValues is [] || binding.PermittedValues.Contains(value.Code)
        );

    /// <summary>Has the first such owner hold the attribute this many times. False if there is no such owner.</summary>
    public bool Set(Definition owner, AttributeBinding binding, int count, ListedValue? value = null)
    {
        if (First(owner.Code) is not { } element)
        {
            return false;
        }

        var name = Name(binding.Attribute.Code);
        var wasOtherKind =
            FeatureCatalogue.BuiltIn.Attributes.GetValueOrDefault(name.LocalName)?.Kind != binding.Attribute.Kind;
        element.Elements(name).Skip(value is null && !wasOtherKind ? count : 0).Remove();
        while (element.Elements(name).Count() < count)
        {
            element.Add(Attribute(binding, value, depth: 0));
        }

        return true;
    }

    public bool AddMember(TypeDefinition type)
    {
        var member = new XElement(Name(type.Code), new XAttribute(GmlId, $"proposed.{members.Elements().Count()}"));
        member.Add(type.Bindings.Select(binding => Attribute(binding, value: null, depth: 0)));
        members.Add(member);
        if (type.Primitives.Contains("point") && First("TextPlacement")?.Element(Name("geometry")) is { } point)
        {
            var copy = new XElement(point);
            foreach (var id in copy.Descendants().Attributes(GmlId))
            {
                id.Value = $"{member.Attribute(GmlId)!.Value}.{id.Value}";
            }

            member.Add(copy);
        }

        return type.Roles.Where(role => role.Multiplicity.Lower > 0).All(role => Link(type, role));
    }

    public bool Link(TypeDefinition type, RoleBinding role)
    {
        if (First(type.Code) is not { } source || TargetOf(role) is not { } target)
        {
            return false;
        }

        source.Add(
            new XElement(
                Name(role.Role),
                new XAttribute(XName.Get("href", Namespaces.XLink), $"#{target.Attribute(GmlId)!.Value}"),
                new XAttribute(XName.Get("title", Namespaces.XLink), role.Association)
            )
        );
        return true;
    }

    public FileContent ToFile()
    {
        foreach (var member in members.Elements().ToList())
        {
            if (catalogue.Types.GetValueOrDefault(member.Name.LocalName) is { } type)
            {
                Fit(member, type);
            }
        }

        return Full with
        {
            Bytes = Encoding.UTF8.GetBytes($"{document.Declaration}\n{document}\n"),
        };
    }

    private static string TextOf(ValueKind kind) =>
        kind switch
        {
            ValueKind.Boolean => "true",
            ValueKind.Integer => "7",
            ValueKind.Real => "2.5",
            ValueKind.Date => "2026-03-01",
            ValueKind.Time => "09:00:00Z",
            ValueKind.DateTime => "2026-03-01T09:00:00Z",
            ValueKind.Uri or ValueKind.Url => "https://example.org/proposed",
            ValueKind.Urn => "urn:mrn:iho:s124:xx00:proposed",
            _ => "PROPOSED",
        };

    private XName Name(string code) => members.Name.Namespace + code;

    private XElement? First(string code) => members.Descendants(Name(code)).FirstOrDefault();

    private XElement? TargetOf(RoleBinding role)
    {
        var types = catalogue.Types.Values.Where(type => !type.IsAbstract && role.Targets.Any(type.Is)).ToList();
        var present = types.Select(type => First(type.Code)).OfType<XElement>().FirstOrDefault();
        return present ?? (types is [var first, ..] && AddMember(first) ? First(first.Code) : null);
    }

    private XElement Attribute(AttributeBinding binding, ListedValue? value, int depth)
    {
        var attribute = binding.Attribute;
        var inner = depth < DeepestAttribute ? attribute.Bindings : [];
        object content = (value ?? ValuesOf(binding).FirstOrDefault(), attribute.Kind) switch
        {
            ({ } listed, _) => new object[] { new XAttribute("code", listed.Code), listed.Label },
            (_, ValueKind.Complex) => inner.Select(part => Attribute(part, value: null, depth + 1)),
            (_, ValueKind.TruncatedDate) => new XElement(XName.Get("date", Namespaces.S100), TextOf(ValueKind.Date)),
            _ => TextOf(attribute.Kind),
        };
        return new XElement(Name(attribute.Code), content);
    }

    /// <summary>Gives an element what it must have, takes what it may not have, and puts the rest in order.</summary>
    private void Fit(XElement element, Definition definition)
    {
        List<XElement> fitted = [];
        foreach (var binding in definition.Bindings)
        {
            var present = element
                .Elements(Name(binding.Attribute.Code))
                .Take(binding.Multiplicity.Upper ?? int.MaxValue)
                .ToList();
            if (binding.Attribute.Kind == ValueKind.Complex)
            {
                present.ForEach(complex => Fit(complex, binding.Attribute));
            }

            var lacking = Enumerable.Range(0, Math.Max(0, binding.Multiplicity.Lower - present.Count));
            fitted.AddRange([.. present, .. lacking.Select(_ => Attribute(binding, value: null, depth: 0))]);
        }

        // S-100 10b-10: a type's attributes are followed by its links, and then by its geometry.
        var roles = (definition as TypeDefinition)?.Roles.Select(role => role.Role) ?? [];
        fitted.AddRange(roles.Append("geometry").SelectMany(name => element.Elements(Name(name))));
        element.ReplaceNodes(fitted);
    }
}
