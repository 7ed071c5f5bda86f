using S124.Xml;

namespace S124.Checks.Draft2019;

/// <summary>The identities, associations and roles of a draft dataset.</summary>
internal sealed class Draft2019LinkChecks : IInspector<Draft2019File>
{
    private const string Preamble = "NWPreamble";
    private const string Part = "NavigationalWarningFeaturePart";
    private const string TitleNote =
        "The draft's text and schema name no association, "
        + "so a title is matched by the ending that Edition 1.0.0 gives it. "
        + "A link without a title, or with one of several words, passes.";

    private static readonly AssociationRole[] Roles =
    [
        new("header", Part, Preamble, "PreambleContent"),
        new("theWarningPart", Preamble, Part, "PreambleContent"),
        new("theReferences", Preamble, "References", "References"),
        new("theWarning", "References", Preamble, "References"),
        new("cartographicText", Part, "TextPlacement", "TextAssociation"),
        new("identifies", "TextPlacement", Part, "TextAssociation"),
    ];

    private static readonly Check Duplicate = new(
        "draft-102",
        Severity.Error,
        "Draft 10.8",
        "No two objects of a dataset may have the same gml:id or feature object identifier."
    );

    private static readonly Check WrongAssociation = new(
        "draft-106",
        Severity.Warning,
        "Draft Appendix E",
        "Two objects should be associated only where the model associates their classes."
    )
    {
        Note =
            "It concerns S-100's general links, such as informationAssociation, which the schema lets lead anywhere.",
    };

    private static readonly Check WrongRole = new(
        "draft-107",
        Severity.Error,
        "Draft 10.1.1",
        "An object must have only the roles of its class."
    );
    private static readonly Check UnknownAssociation = new(
        "draft-108",
        Severity.Warning,
        "Draft Appendix E",
        "A link's xlink:title should name an association of the model."
    )
    {
        Note = TitleNote,
    };
    private static readonly Check UnknownRole = new(
        "draft-109",
        Severity.Error,
        "Draft 10.1.1",
        "Each role must be one that the model defines."
    );
    private static readonly Check WrongClass = new(
        "draft-110",
        Severity.Warning,
        "Draft Appendix E",
        "A role should lead to an object of the class that the model gives it."
    );
    private static readonly Check RoleOfAnother = new(
        "draft-111",
        Severity.Warning,
        "Draft Appendix E",
        "A role should be used only with its own association."
    )
    {
        Note = TitleNote,
    };

    /// <summary>Whether an element is a link from an object, which these checks judge whatever its name.</summary>
    public static bool IsRole(Element element) =>
        element is { Namespace: "", Parent.Parent.Name: "member" or "imember" }
        && element.Attribute("href") is not null;

    public void Inspect(Draft2019File file, Findings findings)
    {
        var byId = IndexById(file, findings);
        InspectLinks(file, byId, findings);
    }

    /// <summary>The first element with each identifier. Later ones are reported.</summary>
    private static Dictionary<string, Element> IndexById(Draft2019File file, Findings findings)
    {
        var byId = new Dictionary<string, Element>();
        foreach (var element in file.Tree.Elements)
        {
            var id = element is { Name: "featureObjectIdentifier", Children.Length: > 0 }
                ? string.Join(' ', element.Children.Select(part => part.Value))
                : element.Attribute("id", Namespaces.Gml)?.Trim();
            if (id is not null && !byId.TryAdd(id, element))
            {
                findings.Add(
                    Duplicate,
                    element.Line,
                    $"{element.Name} repeats the identifier on line {byId[id].Line}.",
                    Quote.Of(id),
                    "an identifier of its own"
                );
            }
        }

        return byId;
    }

    private static void InspectLinks(Draft2019File file, Dictionary<string, Element> byId, Findings findings)
    {
        var knownObjects = file.Objects.Where(member => Draft2019Grammar.ContentOf(member).Length > 0);
        foreach (var link in knownObjects.SelectMany(member => member.Children))
        {
            if (link.Attribute("href")?.Trim() is not { } href)
            {
                continue;
            }

            // The draft's 10.8 lets a link lead into another dataset, which is not opened.
            var target = href is ['#', .. var id] ? byId.GetValueOrDefault(id)?.Name ?? "nothing" : null;
            if (IsRole(link))
            {
                InspectRole(link, target, findings);
            }
            else if (
                target is not null
                && link.Namespace == Namespaces.S100OfDraft
                && !Array.Exists(Roles, role => role.From == link.Parent!.Name && role.To == target)
            )
            {
                findings.Add(
                    WrongAssociation,
                    link.Line,
                    $"No association joins {link.Parent!.Name} to {target}.",
                    $"a link to {target}",
                    "an association of the model"
                );
            }
        }
    }

    private static void InspectRole(Element link, string? target, Findings findings)
    {
        var owner = link.Parent!.Name;
        var role = Array.Find(Roles, known => known.Name == link.Name);
        if (role?.From != owner)
        {
            var own = string.Join(", ", Roles.Where(known => known.From == owner).Select(known => known.Name));
            findings.Add(
                role is null ? UnknownRole : WrongRole,
                link.Line,
                $"{owner} has no role {Quote.Of(link.Name)}.",
                Quote.Of(link.Name),
                own
            );
            return;
        }

        if (target is not null && target != role.To)
        {
            findings.Add(WrongClass, link.Line, $"{link.Name} leads to the wrong class.", target, role.To);
        }

        if (link.Attribute("title")?.Trim() is { Length: > 0 } title && !title.Contains(' ') && !role.IsOf(title))
        {
            var check = Array.Exists(Roles, other => other.IsOf(title)) ? RoleOfAnother : UnknownAssociation;
            findings.Add(
                check,
                link.Line,
                $"{link.Name} is not a role of the association {Quote.Of(title)}.",
                Quote.Of(title),
                $"a name that ends in {role.Association}"
            );
        }
    }

    private sealed record AssociationRole(string Name, string From, string To, string Association)
    {
        public bool IsOf(string title) => title.EndsWith(Association, StringComparison.OrdinalIgnoreCase);
    }
}
