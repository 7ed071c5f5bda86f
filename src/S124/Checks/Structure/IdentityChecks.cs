using System.Text;
using S124.Xml;

namespace S124.Checks.Structure;

/// <summary>Nothing in a dataset is there twice.</summary>
internal sealed class IdentityChecks : IInspector<DatasetFile>
{
    private static readonly Check SameId = new(
        "S124_Dev0102",
        Severity.Error,
        "PS 8.1.1",
        "Every gml:id must be unique in its dataset."
    )
    {
        Name = "duplicate-id",
        Note =
            "The list cites PS 9.8, and its own note doubts that, as the clause is about exchange sets. "
            + "The schema asks it in any case.",
    };

    private static readonly Check SameObject = new(
        "100_0002",
        Severity.Error,
        "S-100 Part 5a",
        "No two objects may have the same attributes and the same geometry."
    )
    {
        Name = "duplicate-object",
        Note = "Objects with different links are different, because two parts cannot share one NavwarnAreaAffected.",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        foreach (var element in file.Tree.Elements)
        {
            if (element.Attributes.Length == 0 || element.Attribute("id") is not { } id)
            {
                continue;
            }

            var first = file.ById[id.Trim()];
            if (first != element)
            {
                findings.Add(
                    SameId,
                    element.Line,
                    $"{element.Name} has the gml:id of the {first.Name} on line {first.Line}.",
                    Quote.Of(id),
                    "an id of its own"
                );
            }
        }

        if (!HasTwoOfOneType(file.Objects))
        {
            return;
        }

        var seen = new Dictionary<string, Element>();
        var text = new StringBuilder();
        foreach (var (element, _) in file.Objects)
        {
            var content = Describe(element, text.Clear()).ToString();
            if (!seen.TryAdd(content, element))
            {
                findings.Add(
                    SameObject,
                    element.Line,
                    $"This {element.Name} repeats another.",
                    $"the same content as on line {seen[content].Line}",
                    "each object once"
                );
            }
        }
    }

    private static bool HasTwoOfOneType(List<DatasetObject> objects)
    {
        for (var later = 1; later < objects.Count; later++)
        {
            for (var earlier = later - 1; earlier >= 0; earlier--)
            {
                if (objects[earlier].Type == objects[later].Type)
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// Writes all that the element says but its ids. U+0001 to U+0003 cannot occur in XML, so they keep the pieces
    /// apart.
    /// </summary>
    private static StringBuilder Describe(Element element, StringBuilder text)
    {
        text.Append(element.Name).Append('\u0001').Append(element.Value);
        foreach (var attribute in element.Attributes)
        {
            if (attribute.Name is "href" or "orientation" or "interpolation" or "uom")
            {
                text.Append('\u0001').Append(attribute.Value);
            }
        }

        foreach (var child in element.Children)
        {
            Describe(child, text.Append('\u0002'));
        }

        return text.Append('\u0003');
    }
}
