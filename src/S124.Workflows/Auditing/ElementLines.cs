using S124.Conformance.Roles.Producers;
using S124.Xml;

namespace S124.Workflows.Auditing;

/// <summary>Finds the line of a fault that was seen in the model, which keeps no lines.</summary>
internal static class ElementLines
{
    /// <summary>Null where the file has no such element, or is packed.</summary>
    public static int? First(IssuedFile file, string name) =>
        XmlTree.Parse(file.File.Bytes).Root?.Descendants().Find(element => element.Name == name)?.Line;
}
