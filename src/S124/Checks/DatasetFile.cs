using S124.Catalogue;
using S124.Xml;

namespace S124.Checks;

/// <summary>A file that is well-formed XML and is a dataset of the catalogue's product. Nothing else about it may be assumed.</summary>
internal sealed class DatasetFile
{
    public DatasetFile(InputFile file, XmlTree tree, ValidationOptions options)
    {
        (File, Tree, Options) = (file, tree, options);
        foreach (var element in tree.Elements)
        {
            if (element.Attributes.Length > 0 && element.Attribute("id") is { } id)
            {
                ById.TryAdd(id.Trim(), element);
            }
        }

        foreach (var holder in Root.Children)
        {
            // Editions before S-100 5.0 wrap each object in a member or an imember of its own.
            if (holder.Name is "members" or "member" or "imember")
            {
                foreach (var element in holder.Children)
                {
                    Objects.Add(new DatasetObject(element, Catalogue.Types.GetValueOrDefault(NameOf(element))));
                }
            }
        }
    }

    public InputFile File { get; }

    public XmlTree Tree { get; }

    public Element Root => Tree.Root!;

    public ValidationOptions Options { get; }

    public FeatureCatalogue Catalogue => Options.Catalogue;

    /// <summary>The features and information objects, in document order.</summary>
    public List<DatasetObject> Objects { get; } = [];

    /// <summary>The first element with each <c>gml:id</c>.</summary>
    public Dictionary<string, Element> ById { get; } = [];

    /// <summary>The element's name in the catalogue, where the file uses that of another edition.</summary>
    public string NameOf(Element element) => element.Name;

    /// <summary>The element that an <c>xlink:href</c> of the form <c>#id</c> names.</summary>
    public Element? Target(Element link) => link.Attribute("href")?.Trim() is ['#', .. var id] ? ById.GetValueOrDefault(id) : null;
}

/// <summary>A feature or an information object.</summary>
/// <param name="Type">Null when the catalogue has no such type.</param>
internal sealed record DatasetObject(Element Element, TypeDefinition? Type);
