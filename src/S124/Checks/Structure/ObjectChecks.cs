using S124.Catalogue;
using S124.Checks.Files;
using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>
/// Checks each object against its type in the catalogue: which attributes it has, how many and in what order. No
/// attribute is named here.
/// </summary>
internal sealed class ObjectChecks : IInspector<DatasetFile>
{
    public static readonly Check UnknownAttribute = new(
        "S124_Dev121",
        Severity.Error,
        "PS 4.3",
        "Every attribute must be one that the feature catalogue defines.",
        "100_0001"
    )
    {
        Name = "unknown-attribute",
    };

    public static readonly Check UnknownType = new(
        "S124_Dev120",
        Severity.Error,
        "PS 4.3",
        "Every object must be of a type that the feature catalogue defines.",
        "100_0001"
    )
    {
        Name = "unknown-type",
    };

    private static readonly Check NotPermitted = new(
        "S124_Dev0122",
        Severity.Error,
        "PS 4.3",
        "An object may have only the attributes that its type binds.",
        "100_0004"
    )
    {
        Name = "attribute-not-permitted",
    };

    private static readonly Check Missing = new(
        "S124_Dev0103",
        Severity.Error,
        "PS 8.5",
        "Every mandatory attribute must be present.",
        "100_0004"
    )
    {
        Name = "attribute-missing",
    };

    private static readonly Check TooMany = new(
        "S124_Dev0125",
        Severity.Error,
        "PS 4.3",
        "An attribute must not occur more often than the catalogue allows.",
        "100_0004"
    )
    {
        Name = "attribute-repeated",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        foreach (var (element, type) in file.Objects)
        {
            if (type is null or { IsAbstract: true })
            {
                var types = file.Catalogue.Types.Values.Where(known => !known.IsAbstract).Select(known => known.Code);
                findings.Add(
                    UnknownType,
                    element.Line,
                    "The catalogue has no such type of object.",
                    element.Name,
                    $"one of {string.Join(", ", types)}"
                );
                continue;
            }

            SchemaChecks.InProductNamespace(element, file, findings);
            SchemaChecks.Attributes(element, "gml:id!", findings);
            InspectContent(element, type, file, findings);
            AssociationChecks.Inspect(element, type, file, findings);
        }
    }

    private static void InspectContent(Element holder, Definition definition, DatasetFile file, Findings findings)
    {
        SchemaChecks.NoText(holder, findings);
        var bindings = definition.Bindings;
        var type = definition as TypeDefinition;
        var counts = bindings.Count <= 64 ? stackalloc int[bindings.Count] : new int[bindings.Count];
        (Element? Element, int Rank) last = (null, -1);
        foreach (var child in holder.Children)
        {
            var name = file.NameOf(child);
            var rank = IndexOf(bindings, name);
            if (rank >= 0 && child.Namespace != Namespaces.Gml)
            {
                InspectAttribute(child, bindings[rank], ++counts[rank], file, findings);
            }
            else if (RankOfOther(child, name, type) is { } other)
            {
                rank = other;
            }
            else
            {
                ReportUnexpected(child, name, definition, file, findings);
                continue;
            }

            // The order of the elements is that of the edition's own schema.
            if (rank < last.Rank && file.IsCurrentEdition && name == child.Name && !file.IsRespelt(last.Element!))
            {
                findings.Add(
                    SchemaChecks.Invalid,
                    child.Line,
                    $"{child.Name} is out of order.",
                    $"{child.Name} after {last.Element!.Name}",
                    $"{child.Name} before {last.Element.Name}"
                );
            }

            if (rank >= 0)
            {
                SchemaChecks.InProductNamespace(child, file, findings);
            }

            last = (child, rank);
        }

        ReportMissing(holder, definition, counts, file, findings);
    }

    private static void ReportMissing(
        Element holder,
        Definition definition,
        ReadOnlySpan<int> counts,
        DatasetFile file,
        Findings findings
    )
    {
        for (var index = 0; index < counts.Length; index++)
        {
            var (attribute, multiplicity, _) = definition.Bindings[index];
            if (counts[index] < multiplicity.Lower)
            {
                var wasOptional = !file.IsCurrentEdition && attribute.Code == "language";
                findings.Add(
                    wasOptional ? EditionChecks.Difference : Missing,
                    holder.Line,
                    $"{definition.Code} lacks its mandatory {attribute.Code}.",
                    $"{counts[index]} {attribute.Code}",
                    $"{multiplicity}"
                );
            }
        }
    }

    private static void InspectAttribute(
        Element element,
        AttributeBinding binding,
        int count,
        DatasetFile file,
        Findings findings
    )
    {
        if (count - 1 == binding.Multiplicity.Upper)
        {
            var all = element.Parent!.Children.Count(sibling => file.NameOf(sibling) == binding.Attribute.Code);
            findings.Add(
                TooMany,
                element.Line,
                $"{element.Parent.Name} has too many of {binding.Attribute.Code}.",
                $"{all} {binding.Attribute.Code}",
                $"{binding.Multiplicity}"
            );
        }

        if (binding.Attribute.Kind == ValueKind.Complex)
        {
            SchemaChecks.Attributes(element, "", findings);
            InspectContent(element, binding.Attribute, file, findings);
        }
        else
        {
            ValueChecks.Inspect(element, binding, findings);
        }
    }

    /// <summary>
    /// In the schema of an object its envelope comes first, then its attributes, its roles and its geometry.
    /// </summary>
    private static int? RankOfOther(Element child, string name, TypeDefinition? type) =>
        name switch
        {
            _ when type is null => null,
            "boundedBy" when type.IsFeature => -1,
            "geometry" when type.IsFeature => int.MaxValue,
            _ => type.Role(name) is { } role ? type.Bindings.Count + type.Roles.IndexOf(role) : null,
        };

    private static void ReportUnexpected(
        Element child,
        string name,
        Definition holder,
        DatasetFile file,
        Findings findings
    )
    {
        if (SchemaChecks.IsStandardProperty(child, findings) || file.IsRespelt(child))
        {
            return;
        }

        var wanted =
            holder.Bindings.Count == 0
                ? "no attribute"
                : $"one of {string.Join(", ", holder.Bindings.Select(binding => binding.Attribute.Code))}";
        if (!file.IsCurrentEdition)
        {
            findings.Add(
                EditionChecks.Difference,
                child.Line,
                $"Edition {file.Catalogue.Version} has no {name} in {holder.Code}.",
                child.Name,
                wanted
            );
        }
        else if (name is "geometry" or "boundedBy" && holder is TypeDefinition)
        {
            findings.Add(
                SchemaChecks.Invalid,
                child.Line,
                $"{holder.Code} is an information type, which has no geometry (PS 5.2.3).",
                child.Name,
                "no such element"
            );
        }
        else if (file.Catalogue.Attributes.ContainsKey(name))
        {
            findings.Add(
                NotPermitted,
                child.Line,
                $"{holder.Code} may not have the attribute {name}.",
                child.Name,
                wanted
            );
        }
        else if (holder is not TypeDefinition type || !AssociationChecks.IsStrayRole(child, name, type, file, findings))
        {
            findings.Add(
                UnknownAttribute,
                child.Line,
                $"{holder.Code} has an attribute that the catalogue does not define.",
                child.Name,
                wanted
            );
        }
    }

    private static int IndexOf(List<AttributeBinding> bindings, string name)
    {
        for (var index = 0; index < bindings.Count; index++)
        {
            if (bindings[index].Attribute.Code == name)
            {
                return index;
            }
        }

        return -1;
    }
}
