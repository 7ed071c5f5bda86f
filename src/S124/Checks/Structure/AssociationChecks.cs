using S124.Catalogue;
using S124.Checks.Files;
using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>Checks each link between objects against the catalogue. A link needs no link back.</summary>
internal sealed class AssociationChecks : IChecks
{
    private static readonly Check WrongRole = new(
        "S124_Dev0107",
        Severity.Error,
        "PS 4.3",
        "An object may use only the roles that its type binds.",
        "100_0012",
        "100_0176"
    )
    {
        Name = "role-not-permitted",
        Note =
            "The list describes this row and S124_Dev0109 in the same words. "
            + "This one is for a role that exists, on a type that lacks it.",
    };

    private static readonly Check UnknownRole = new(
        "S124_Dev0109",
        Severity.Error,
        "PS 4.3",
        "Every role must be one that the feature catalogue defines.",
        "100_0001"
    )
    {
        Name = "unknown-role",
    };

    private static readonly Check UnknownAssociation = new(
        "S124_Dev0108",
        Severity.Error,
        "PS 4.3",
        "The title of a link must be an association that the feature catalogue defines.",
        "100_0001",
        "100_0176"
    )
    {
        Name = "unknown-association",
    };

    private static readonly Check RoleOfAnother = new(
        "S124_Dev0111",
        Severity.Error,
        "PS 4.3",
        "A role may be used only with its own association.",
        "100_0176"
    )
    {
        Name = "role-of-another-association",
    };

    private static readonly Check WrongTarget = new(
        "S124_Dev0110",
        Severity.Error,
        "PS 4.3",
        "A link must lead to an object of the type that its association names.",
        "S124_Dev0106",
        "100_0012"
    )
    {
        Name = "wrong-target",
    };

    private static readonly Check Count = new(
        "100_0012",
        Severity.Error,
        "S-100 5-4.2.7",
        "A role must occur as often as the catalogue says."
    )
    {
        Name = "role-multiplicity",
    };

    private static readonly Check NoTitle = new(
        "100_0175",
        Severity.Error,
        "S-100 Table 10b-3",
        "A link must name its association in xlink:title."
    )
    {
        Name = "link-without-title",
        Note = "The table makes the title optional. It is S-158:100 that asks for it.",
    };

    private static readonly Check NoRole = new(
        "link-without-role",
        Severity.Warning,
        "S-100 10b-9",
        "A link between objects should have an xlink:arcrole or an xlink:role."
    )
    {
        Note = "Part 10b says 'must', but S-158:100 has no such row, and producers leave both out.",
    };

    private static readonly Check FeatureToItself = new(
        "100_0007",
        Severity.Error,
        "S-100 Part 5a",
        "A feature must not link to itself."
    )
    {
        Name = "feature-links-itself",
    };

    private static readonly Check InformationToItself = new(
        "100_0011",
        Severity.Error,
        "S-100 Part 5a",
        "An information object must not link to itself."
    )
    {
        Name = "information-links-itself",
    };

    private static readonly Check Repeated = new(
        "100_0008",
        Severity.Error,
        "S-100 Part 5a",
        "A feature must not link to another twice in one role."
    )
    {
        Name = "link-repeated",
    };

    public static readonly NotApplicable Loops = new(
        "S-124's feature catalogue has no aggregation and no composition, so there is no hierarchy to form a loop.",
        "100_0009"
    );

    public static void Inspect(Element owner, TypeDefinition type, DatasetFile file, Findings findings)
    {
        foreach (var role in type.Roles)
        {
            var count = 0;
            HashSet<Element>? targets = null;
            foreach (var link in owner.Children)
            {
                if (file.NameOf(link) != role.Role)
                {
                    continue;
                }

                count++;
                InspectTitleAndRole(link, role, file, findings);
                if (LinkChecks.Follow(link, file, findings) is not { } target)
                {
                    continue;
                }

                var targetType = InspectTarget(link, target, type, role, file, findings);
                var joinsFeatures = type.IsFeature && targetType is { IsFeature: true };
                if (joinsFeatures && !(targets ??= []).Add(target))
                {
                    findings.Add(
                        Repeated,
                        link.Line,
                        $"{type.Code} links to one feature twice as {role.Role}.",
                        Quote.Of(link.Attribute("href")),
                        "each target once"
                    );
                }
            }

            if (!role.Multiplicity.Allows(count))
            {
                var message =
                    $"{type.Code} has too {(count < role.Multiplicity.Lower ? "few" : "many")} links as {role.Role}.";
                findings.Add(
                    file.IsCurrentEdition ? Count : EditionChecks.Difference,
                    owner.Line,
                    message,
                    $"{count} {role.Role}",
                    $"{role.Multiplicity}"
                );
            }
        }
    }

    /// <summary>
    /// Reports an element that is a link, or has the name of a role, and that the type does not bind.
    /// </summary>
    public static bool IsStrayRole(Element link, string name, TypeDefinition type, DatasetFile file, Findings findings)
    {
        var wanted =
            type.Roles.Count == 0 ? "no link" : $"one of {string.Join(", ", type.Roles.Select(role => role.Role))}";
        if (file.Catalogue.Associations.Values.Any(association => association.Roles.Contains(name)))
        {
            findings.Add(WrongRole, link.Line, $"{type.Code} may not have the role {name}.", link.Name, wanted);
            return true;
        }

        if (link.Attribute("href") is not null)
        {
            findings.Add(
                UnknownRole,
                link.Line,
                $"{type.Code} has a role that the catalogue does not define.",
                link.Name,
                wanted
            );
            return true;
        }

        return false;
    }

    private static void InspectTitleAndRole(Element link, RoleBinding role, DatasetFile file, Findings findings)
    {
        if (string.IsNullOrWhiteSpace(link.Attribute("arcrole")) && string.IsNullOrWhiteSpace(link.Attribute("role")))
        {
            var message = $"The link {link.Name} does not state its role.";
            findings.Add(NoRole, link.Line, message, "no xlink:arcrole or xlink:role", "a URI in one of them");
        }

        var title = link.Attribute("title");
        if (string.IsNullOrWhiteSpace(title))
        {
            findings.Add(
                NoTitle,
                link.Line,
                $"The link {link.Name} does not name its association.",
                "no xlink:title",
                $"xlink:title=\"{role.Association}\""
            );
        }
        else if (title != role.Association && file.IsCurrentEdition)
        {
            var (check, message) = file.Catalogue.Associations.ContainsKey(title)
                ? (RoleOfAnother, $"{role.Role} is not a role of the association in its title.")
                : (UnknownAssociation, $"The title of {role.Role} is no association of the catalogue.");
            findings.Add(check, link.Line, message, Quote.Of(title), role.Association);
        }
    }

    /// <summary>The type of the link's target, when it is the right one.</summary>
    private static TypeDefinition? InspectTarget(
        Element link,
        Element target,
        TypeDefinition type,
        RoleBinding role,
        DatasetFile file,
        Findings findings
    )
    {
        var targetType = file.Catalogue.Types.GetValueOrDefault(file.NameOf(target));
        var wanted = role.Targets;
        if (target == link.Parent)
        {
            findings.Add(
                type.IsFeature ? FeatureToItself : InformationToItself,
                link.Line,
                $"{type.Code} links to itself.",
                Quote.Of(link.Attribute("href")),
                $"a {string.Join(" or ", wanted)}"
            );
            return null;
        }

        for (var index = 0; targetType is not null && index < wanted.Count; index++)
        {
            if (targetType.Is(wanted[index]))
            {
                return targetType;
            }
        }

        findings.Add(
            WrongTarget,
            link.Line,
            $"{role.Role} leads to the wrong type of object.",
            $"the {target.Name} on line {target.Line}",
            $"a {string.Join(" or ", wanted)}"
        );
        return null;
    }
}
