using System.Text;
using System.Xml.Linq;

namespace S124.Tests.Drafts;

internal static class Damage
{
    /// <summary>Each element in turn is removed, doubled, moved, renamed, emptied and given a stray value.</summary>
    public static List<(string What, byte[] Bytes)> Of(byte[] file)
    {
        Action<XElement>[] changes =
        [
            element => element.Remove(),
            element => element.AddAfterSelf(new XElement(element)),
            element =>
            {
                element.Parent!.AddFirst(new XElement(element));
                element.Remove();
            },
            element => element.Name = element.Name.Namespace + "stray",
            element => element.RemoveNodes(),
            element => element.Value = "-7 x",
        ];
        var count = XDocument.Parse(Encoding.UTF8.GetString(file)).Root!.Descendants().Count();
        return Enumerable
            .Range(0, count)
            .SelectMany(index =>
                changes.Select(
                    (change, kind) =>
                    {
                        var root = XDocument.Parse(Encoding.UTF8.GetString(file)).Root!;
                        var element = root.Descendants().ElementAt(index);
                        var what = $"change {kind} of {element.Parent!.Name.LocalName}/{element.Name.LocalName}";
                        change(element);
                        return (What: what, Bytes: Encoding.UTF8.GetBytes(root.ToString()));
                    }
                )
            )
            .ToList();
    }
}
