using System.Xml.Linq;

namespace S124.Gml;

/// <summary>
/// A dataset with several preambles, as IHO's staging data has. PS 8.1.2 allows one, but the links may still show which
/// warning each member belongs to.
/// </summary>
internal static class SeveralWarnings
{
    private const int MostWarnings = 20;

    /// <summary>A dataset for each warning. Empty unless each part and reference is linked to just one.</summary>
    public static List<XElement> Split(XElement root)
    {
        var members = Members(root);
        var preambles = members.FindAll(member => NameOf(member) == "NavwarnPreamble");
        if (preambles.Count is < 2 or > MostWarnings)
        {
            return [];
        }

        var byId = members.ToLookup(member => Attributes(member, "id").FirstOrDefault());
        var links = members
            .SelectMany(from => Hrefs(from).SelectMany(id => byId[id]).Select(to => (From: from, To: to)))
            .Where(link => NameOf(link.To) != "SpatialQuality")
            .ToList();
        var neighbours = links
            .Concat(links.Select(link => (From: link.To, To: link.From)))
            .ToLookup(link => link.From, link => link.To);
        var warnings = preambles.ConvertAll(preamble => Linked(preamble, neighbours));
        var owners = warnings.SelectMany(warning => warning).CountBy(member => member).ToDictionary();
        var isClear = members.TrueForAll(member =>
            NameOf(member) == "SpatialQuality" || owners.GetValueOrDefault(member) == 1
        );
        return isClear ? warnings.ConvertAll(Only) : [];

        XElement Only(HashSet<XElement> warning)
        {
            var copy = new XElement(root);
            foreach (var (original, copied) in members.Zip(Members(copy)))
            {
                if (owners.ContainsKey(original) && !warning.Contains(original))
                {
                    copied.Remove();
                }
            }

            return copy;
        }
    }

    private static HashSet<XElement> Linked(XElement preamble, ILookup<XElement, XElement> neighbours)
    {
        HashSet<XElement> reached = [preamble];
        var pending = new Stack<XElement>(reached);
        while (pending.TryPop(out var member))
        {
            foreach (var next in neighbours[member].Where(reached.Add))
            {
                pending.Push(next);
            }
        }

        return reached;
    }

    private static List<XElement> Members(XElement root) =>
        [.. root.Elements().Where(child => child.Name.LocalName is "members" or "member" or "imember").Elements()];

    private static string NameOf(XElement member) => ElementNames.Current(member.Name.LocalName);

    private static IEnumerable<string> Hrefs(XElement member) =>
        member.Descendants().SelectMany(link => Attributes(link, "href")).Select(href => href.TrimStart('#'));

    private static IEnumerable<string> Attributes(XElement element, string localName) =>
        element.Attributes().Where(found => found.Name.LocalName == localName).Select(found => found.Value.Trim());
}
