using S124.Gml;
using S124.Xml;

namespace S124.Checks.Draft2019;

/// <summary>
/// A well-formed dataset of the 2019 draft, as it is written. Its checks are those of the draft's Appendix E, which
/// calls them all warnings. As for 2.0.0, one is an error where the text of the specification says "must".
/// </summary>
internal sealed record Draft2019File(InputFile File, XmlTree Tree, ReadResult Reading, ValidationOptions Options)
{
    public Element Root => Tree.Root!;

    /// <summary>The features and information objects, in document order.</summary>
    public List<Element> Objects { get; } = ElementNames.Members(Tree.Root!);
}
