using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>How a reference is written, whether it is between objects, to a geometry or in a mask.</summary>
internal sealed class LinkChecks : IInspector<DatasetFile>
{
    private const string Table = "S-100 Table 10b-3";
    private const string Masks = "S-100 10b-10.1.7";

    private static readonly Check Form = new("100_0172", Severity.Error, Table, "A reference must have the form #id.")
    {
        Name = "reference-form",
    };

    private static readonly Check Dangling = new(
        "100_0010",
        Severity.Error,
        "S-100 10b-11.4.1",
        "A reference must lead to something in the dataset.",
        "100_0172",
        "100_0178"
    )
    {
        Name = "reference-dangles",
    };

    private static readonly Check RelativeArcrole = new(
        "100_0173",
        Severity.Warning,
        Table,
        "An xlink:arcrole should be an absolute IRI."
    )
    {
        Name = "arcrole-relative",
    };

    private static readonly Check Behaviour = new(
        "100_0174",
        Severity.Warning,
        Table,
        "A link should have no xlink:show, actuate or type."
    )
    {
        Name = "link-behaviour",
    };

    private static readonly Check NoArcrole = new(
        "100_0177",
        Severity.Error,
        Table,
        "The informationAssociation of a geometry must name its role in xlink:arcrole."
    )
    {
        Name = "arcrole-missing",
        Note =
            "Any role is accepted, and no title is asked for, "
            + "because the catalogue defines no association that leads to SpatialQuality.",
    };

    private static readonly Check InlineAndReferenced = new(
        "100_0166",
        Severity.Warning,
        "S-100 10b-10.1.4",
        "A feature's geometry should be inline or referred to, not both."
    )
    {
        Name = "inline-and-referenced",
    };

    private static readonly Check MaskTarget = new(
        "100_0167",
        Severity.Error,
        Masks,
        "A mask must refer to a geometry of the dataset."
    )
    {
        Name = "mask-target",
    };

    private static readonly Check MaskRole = new(
        "100_0168",
        Severity.Error,
        Masks,
        "The xlink:role of a mask must be truncated or suppressed."
    )
    {
        Name = "mask-role",
    };

    private static readonly Check MaskAttribute = new(
        "100_0169",
        Severity.Warning,
        Masks,
        "A mask should have only xlink:href and xlink:role."
    )
    {
        Name = "mask-attribute",
    };

    private static readonly Check MaskForm = new(
        "100_0170",
        Severity.Error,
        Masks,
        "The reference of a mask must have the form #id."
    )
    {
        Name = "mask-form",
    };

    /// <summary>Checks how an association's link is written, and returns what it leads to.</summary>
    public static Element? Follow(Element link, DatasetFile file, Findings findings)
    {
        SchemaChecks.Attributes(link, "xlink:* nilReason owns", findings);
        NoContent(link, findings);
        foreach (var (name, _, value) in link.Attributes)
        {
            if (name is "show" or "actuate" or "type")
            {
                findings.Add(
                    Behaviour,
                    link.Line,
                    $"The link {link.Name} has an xlink:{name}.",
                    $"{name}={Quote.Of(value)}",
                    $"no xlink:{name}"
                );
            }
            else if (name == "arcrole" && !XsdValue.IsAbsoluteUri(value))
            {
                findings.Add(
                    RelativeArcrole,
                    link.Line,
                    $"The arcrole of {link.Name} is relative.",
                    Quote.Of(value),
                    "an IRI that starts with its scheme, such as http:"
                );
            }
        }

        return Resolve(link, Form, Dangling, file, findings);
    }

    public void Inspect(DatasetFile file, Findings findings)
    {
        var use = default(GeometryUse);
        foreach (var element in file.Tree.Elements)
        {
            switch (element.Name)
            {
                case "informationAssociation":
                    InspectQualityLink(element, file, findings);
                    break;
                case "maskReference":
                    InspectMask(element, file, findings);
                    break;
                case "pointProperty"
                or "curveProperty"
                or "surfaceProperty"
                or "curveMember"
                or "baseCurve"
                or "pointMember":
                    use = InspectGeometryProperty(element, use, file, findings);

                    break;
            }
        }
    }

    /// <summary>Returns how the feature gives its geometry, with this property included.</summary>
    private static GeometryUse InspectGeometryProperty(
        Element property,
        GeometryUse earlier,
        DatasetFile file,
        Findings findings
    )
    {
        var refers = property.Attribute("href") is not null;
        var holds = Array.Exists(property.Children, child => child.Name != "maskReference");
        if (refers || !holds)
        {
            InspectGeometryLink(property, file, findings);
        }

        if (property.Parent is not { Name: "geometry", Parent: { } feature })
        {
            return earlier;
        }

        var before = earlier.Feature == feature ? earlier : default;
        var after = new GeometryUse(feature, Inline: before.Inline || holds, Referenced: before.Referenced || refers);
        if (after.IsMixed && !before.IsMixed)
        {
            findings.Add(
                InlineAndReferenced,
                property.Line,
                $"{feature.Name} has inline geometry and refers to geometry too.",
                "both",
                "one way or the other"
            );
        }

        return after;
    }

    private static void NoContent(Element link, Findings findings)
    {
        if (link.Children.Length > 0 || link.Text.Length > 0)
        {
            findings.Add(
                SchemaChecks.Invalid,
                link.Line,
                $"The link {link.Name} has content.",
                link.Children.FirstOrDefault()?.Name ?? Quote.Of(link.Text),
                "an empty element"
            );
        }
    }

    private static Element? Resolve(Element link, Check form, Check dangling, DatasetFile file, Findings findings)
    {
        var target = file.Target(link);
        if (target is null)
        {
            var href = link.Attribute("href");
            var (check, message) = href?.Trim() is ['#', _, ..]
                ? (dangling, "leads to nothing in the dataset")
                : (form, "does not refer to a gml:id of the dataset");
            findings.Add(
                check,
                link.Line,
                $"{link.Name} {message}.",
                href is null ? "no xlink:href" : Quote.Of(href),
                "# and a gml:id of this dataset"
            );
        }

        return target;
    }

    private static void InspectGeometryLink(Element property, DatasetFile file, Findings findings)
    {
        var wanted = property.Name switch
        {
            "pointProperty" or "pointMember" => "point",
            "surfaceProperty" => "surface",
            _ => "curve",
        };
        if (Resolve(property, Form, Dangling, file, findings) is { } target && !GmlGrammar.IsGeometry(target))
        {
            findings.Add(
                Dangling,
                property.Line,
                $"{property.Name} does not lead to a geometry.",
                $"the {target.Name} on line {target.Line}",
                $"a {wanted}"
            );
        }
    }

    private static void InspectQualityLink(Element link, DatasetFile file, Findings findings)
    {
        if (
            Follow(link, file, findings) is { } target
            && file.Catalogue.Types.GetValueOrDefault(file.NameOf(target)) is not { IsFeature: false }
        )
        {
            findings.Add(
                Dangling,
                link.Line,
                "informationAssociation does not lead to an information object.",
                $"the {target.Name} on line {target.Line}",
                "an information object"
            );
        }

        if (link.Attribute("arcrole") is null)
        {
            findings.Add(
                NoArcrole,
                link.Line,
                "informationAssociation does not name its role.",
                "no xlink:arcrole",
                "an xlink:arcrole"
            );
        }
    }

    private static void InspectMask(Element mask, DatasetFile file, Findings findings)
    {
        NoContent(mask, findings);
        if (Resolve(mask, MaskForm, MaskTarget, file, findings) is { } target && !GmlGrammar.IsGeometry(target))
        {
            findings.Add(
                MaskTarget,
                mask.Line,
                "maskReference does not lead to a geometry.",
                $"the {target.Name} on line {target.Line}",
                "a geometry"
            );
        }

        var role = mask.Attribute("role");
        if (role is not ("truncated" or "suppressed"))
        {
            findings.Add(
                MaskRole,
                mask.Line,
                "maskReference has no role that S-100 permits.",
                role is null ? "no xlink:role" : Quote.Of(role),
                "truncated or suppressed"
            );
        }

        foreach (var attribute in mask.Attributes.Where(attribute => attribute.Name is not ("href" or "role")))
        {
            findings.Add(
                MaskAttribute,
                mask.Line,
                "maskReference has an attribute that means nothing there.",
                attribute.Name,
                "only xlink:href and xlink:role"
            );
        }
    }

    /// <summary>The ways in which one feature gives its geometry.</summary>
    private readonly record struct GeometryUse(Element? Feature, bool Inline, bool Referenced)
    {
        public bool IsMixed => Inline && Referenced;
    }
}
