using S124.Xml;

namespace S124.Gml;

/// <summary>Abandons one geometry. <see cref="ShapeReader"/> turns it into a deviation.</summary>
internal sealed class BadGeometryException(Element at, string reason) : Exception(reason)
{
    public Element At { get; } = at;
}
