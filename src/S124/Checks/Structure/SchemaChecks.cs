using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>
/// What the GML schema asks beyond the feature catalogue: the frame of a dataset, the elements of its geometry,
/// namespaces and XML attributes.
/// </summary>
internal sealed class SchemaChecks : IInspector<DatasetFile>
{
    public static readonly Check Invalid = new(
        "S124_Dev0112",
        Severity.Error,
        "PS 8.1.1",
        "A dataset must be valid against the GML schema.",
        "100_0164"
    )
    {
        Name = "schema",
        Note =
            "A breach that has a check of its own is reported under that. The schema's rules are built in; "
            + "--schemas applies the XSD files as well.",
    };

    private static readonly Check StandardProperty = new(
        "100_0163",
        Severity.Error,
        "S-100 10b-8.1",
        "No object may use GML's standard properties, such as gml:name."
    )
    {
        Name = "standard-property",
    };

    private static readonly Check Unsupported = new(
        "100_0171",
        Severity.Error,
        "S-100 10b-10.2",
        "GML's own arcs and circles by centre point, and its compact geometries, must not be used."
    )
    {
        Name = "unsupported-geometry",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        Walk(file.Root, GmlGrammar.Dataset, file, findings);
        if (file.Root.Child("members") is { } members)
        {
            NoText(members, findings);
            Attributes(members, "owns", findings);
        }

        foreach (var (element, type) in file.Objects)
        {
            foreach (var child in type is { IsFeature: true } ? element.Children : [])
            {
                var rule = child.Name switch
                {
                    "geometry" => GmlGrammar.Geometry,
                    "boundedBy" => GmlGrammar.RuleOf(child),
                    _ => null,
                };
                if (rule is not null)
                {
                    Walk(child, rule, file, findings);
                }
            }
        }
    }

    /// <summary>Checks an element's children against a rule, and returns whether they fit.</summary>
    public static bool Children(
        Element element,
        GmlGrammar.Particle[] content,
        Check check,
        DatasetFile file,
        Findings findings
    )
    {
        // 'at' is the place in the content that has been reached, and 'seen' says whether a child has filled it.
        var at = 0;
        var seen = false;
        var fits = true;
        foreach (var child in element.Children)
        {
            var next = seen && !content[at].Repeats ? at + 1 : at;
            while (next < content.Length && !content[next].Takes(child, file.Root.Namespace))
            {
                next++;
            }

            if (next == content.Length)
            {
                ReportMisplaced(child, content, check, file, findings);
                fits = false;
                continue;
            }

            ReportSkipped(seen ? at + 1 : at, next);
            at = next;
            seen = true;
        }

        ReportSkipped(seen ? at + 1 : at, content.Length);
        return fits;

        void ReportSkipped(int from, int to)
        {
            for (var index = from; index < to; index++)
            {
                if (!content[index].Optional && fits && !Holds(element, content[index], file))
                {
                    findings.Add(
                        check,
                        element.Line,
                        $"{element.Name} is incomplete.",
                        element.Children.Length == 0 ? "an empty element" : $"no {content[index]}",
                        $"{content[index]}"
                    );
                }
            }
        }
    }

    /// <param name="permitted">
    /// Names with the usual prefixes. One that ends in ! is required, and <c>xlink:*</c> stands for all of XLink's.
    /// </param>
    public static void Attributes(Element element, string permitted, Findings findings)
    {
        foreach (var (name, space, value) in element.Attributes)
        {
            var allowed = space switch
            {
                "" => Lists(permitted, name),
                Namespaces.Gml => name == "id" && Lists(permitted, "gml:id"),
                Namespaces.XLink => Lists(permitted, "xlink:*")
                    && name is "href" or "title" or "role" or "arcrole" or "show" or "actuate" or "type",
                Namespaces.Xsi => name != "nil" || element.Name == "boundedBy",
                _ => false,
            };
            if (!allowed)
            {
                var wanted =
                    permitted.Length == 0 ? "no attribute" : $"only {permitted.Replace("!", "").Replace(" ", ", ")}";
                findings.Add(
                    Invalid,
                    element.Line,
                    $"{element.Name} has an XML attribute that the schema does not allow.",
                    $"{Qualified(space, name)}={Quote.Of(value)}",
                    wanted
                );
            }
            else if (name == "id" && !XsdValue.IsName(value.Trim()))
            {
                findings.Add(
                    Invalid,
                    element.Line,
                    $"The gml:id of {element.Name} is not an XML name.",
                    Quote.Of(value),
                    "a letter, then letters, digits, '.', '-' or '_'"
                );
            }
        }

        RequireAttribute(element, permitted, findings);
    }

    /// <summary>Only the first of the permitted attributes can be a required one.</summary>
    private static void RequireAttribute(Element element, string permitted, Findings findings)
    {
        var end = permitted.IndexOf('!');
        if (end <= 0)
        {
            return;
        }

        var localName = permitted.StartsWith("gml:id", StringComparison.Ordinal) ? "id" : permitted[..end];
        if (element.Attribute(localName) is null)
        {
            var required = permitted[..end];
            findings.Add(
                Invalid,
                element.Line,
                $"{element.Name} lacks a required XML attribute.",
                $"no {required}",
                required
            );
        }
    }

    public static void NoText(Element element, Findings findings)
    {
        if (element.Value.Length > 0)
        {
            findings.Add(
                Invalid,
                element.Line,
                $"{element.Name} holds text, where only elements belong.",
                Quote.Of(element.Value),
                "no text"
            );
        }
    }

    public static void InProductNamespace(Element element, DatasetFile file, Findings findings)
    {
        if (element.Namespace != file.Root.Namespace)
        {
            findings.Add(
                Invalid,
                element.Line,
                $"{element.Name} is in the wrong namespace.",
                Quote.Of(element.Namespace),
                Quote.Of(file.Root.Namespace)
            );
        }
    }

    /// <summary>Reports an element of <c>gml:StandardObjectProperties</c>.</summary>
    public static bool IsStandardProperty(Element element, Findings findings)
    {
        var standard =
            element is
            {
                Namespace: Namespaces.Gml,
                Name: "name" or "description" or "descriptionReference" or "identifier" or "metaDataProperty"
            };
        if (standard)
        {
            findings.Add(
                StandardProperty,
                element.Line,
                $"{element.Parent!.Name} has a standard property of GML.",
                Qualified(element),
                "no such element"
            );
        }

        return standard;
    }

    public static string Qualified(Element element) => Qualified(element.Namespace, element.Name);

    private static string Qualified(string space, string name) =>
        space switch
        {
            "" => name,
            Namespaces.Gml => $"gml:{name}",
            Namespaces.S100 => $"S100:{name}",
            Namespaces.XLink => $"xlink:{name}",
            Namespaces.Xsi => $"xsi:{name}",
            _ => $"{name} of {Quote.Of(space)}",
        };

    private static bool Holds(Element element, GmlGrammar.Particle particle, DatasetFile file) =>
        Array.Exists(element.Children, child => particle.Takes(child, file.Root.Namespace));

    private static bool Lists(ReadOnlySpan<char> permitted, string name)
    {
        foreach (var range in permitted.Split(' '))
        {
            if (permitted[range].TrimEnd('!').SequenceEqual(name))
            {
                return true;
            }
        }

        return false;
    }

    private static void Walk(Element element, GmlGrammar.Rule rule, DatasetFile file, Findings findings)
    {
        Attributes(element, rule.Attributes, findings);
        if (rule.Interpolation is { } only && element.Attribute("interpolation") is { } stated && stated != only)
        {
            findings.Add(
                Invalid,
                element.Line,
                $"The schema fixes the interpolation of {element.Name}.",
                Quote.Of(stated),
                only
            );
        }

        if (rule.Content is not null)
        {
            NoText(element, findings);
        }

        var isNil = element.Name == "boundedBy" && element.Attribute("nil") is "true" or "1";
        Children(element, isNil ? [] : rule.Content ?? [], Invalid, file, findings);
        foreach (var child in element.Children)
        {
            if (GmlGrammar.RuleOf(child) is { } inner)
            {
                Walk(child, inner, file, findings);
            }
        }
    }

    private static void ReportMisplaced(
        Element child,
        GmlGrammar.Particle[] content,
        Check check,
        DatasetFile file,
        Findings findings
    )
    {
        if (
            child is { Namespace: Namespaces.Gml, Name: "CircleByCenterPoint" or "ArcByCenterPoint" }
            || child.Namespace.StartsWith("http://www.opengis.net/gml/3.3", StringComparison.Ordinal)
        )
        {
            findings.Add(
                Unsupported,
                child.Line,
                "S-100 does not support this geometry.",
                Qualified(child),
                "S100:S100_CircleByCenterPoint, or another type of the S-100 profile"
            );
        }
        else if (!IsStandardProperty(child, findings))
        {
            var known = Array.Exists(content, particle => particle.Takes(child, file.Root.Namespace));
            var message = known
                ? $"{child.Name} is repeated or out of order."
                : $"{child.Parent!.Name} may not hold {child.Name}.";
            findings.Add(
                check,
                child.Line,
                message,
                Qualified(child),
                content.Length == 0 ? "text" : string.Join(", then ", content.AsEnumerable())
            );
        }
    }
}
