using S124.Catalogue;
using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Checks;

/// <summary>
/// A file that is well-formed XML and is a dataset of the catalogue's product. Nothing else about it may be assumed.
/// </summary>
internal sealed class DatasetFile
{
    private readonly bool hasOldNames;

    public DatasetFile(InputFile file, XmlTree tree, ReadResult reading, ValidationOptions options)
    {
        File = file;
        Tree = tree;
        Reading = reading;
        Options = options;

        // The catalogue of an older edition has the old names itself.
        hasOldNames =
            reading.Deviations.Count > 0
            && Catalogue.Types.ContainsKey("NavwarnPreamble")
            && reading.Deviations.Any(deviation => deviation.Kind == DeviationKind.OldName);
        foreach (var element in tree.Elements)
        {
            if (element.Attributes.Length > 0 && element.Attribute("id") is { } id)
            {
                ById.TryAdd(id.Trim(), element);
            }
        }

        foreach (var element in ElementNames.Members(Root))
        {
            Objects.Add(new DatasetObject(element, Catalogue.Types.GetValueOrDefault(NameOf(element))));
        }

        Outline = Model is null ? null : new DatasetOutline(Model, Objects);
    }

    public InputFile File { get; }

    public XmlTree Tree { get; }

    public Element Root => Tree.Root!;

    /// <summary>What the reader made of the file. It is empty for a product other than S-124.</summary>
    public ReadResult Reading { get; }

    /// <summary>Null when the file does not say which warning it is.</summary>
    public Dataset? Model => Reading.Dataset;

    /// <summary>Null when <see cref="Model"/> is.</summary>
    public DatasetOutline? Outline { get; }

    /// <summary>
    /// Whether the file is of the catalogue's own edition, so that whatever differs from the catalogue is a fault.
    /// </summary>
    public bool IsCurrentEdition =>
        Reading.Edition is null or Edition.Final or Edition.S164
        || (
            Reading.Edition != Edition.PreRelease
            && Catalogue.Version.StartsWith(Reading.Edition.Value.Name, StringComparison.Ordinal)
        );

    public ValidationOptions Options { get; }

    public FeatureCatalogue Catalogue => Options.Catalogue;

    /// <summary>The features and information objects, in document order.</summary>
    public List<DatasetObject> Objects { get; } = [];

    /// <summary>The first element with each <c>gml:id</c>.</summary>
    public Dictionary<string, Element> ById { get; } = [];

    /// <summary>The element's name in the catalogue, where the file uses that of another edition.</summary>
    public string NameOf(Element element) => hasOldNames ? ElementNames.Current(element.Name) : element.Name;

    public bool IsRespelt(Element element) => hasOldNames && NameOf(element) != element.Name;

    /// <summary>The element that an <c>xlink:href</c> of the form <c>#id</c> names.</summary>
    public Element? Target(Element link) =>
        link.Attribute("href")?.Trim() is ['#', .. var id] ? ById.GetValueOrDefault(id) : null;
}

/// <summary>A feature or an information object.</summary>
/// <param name="Type">Null when the catalogue has no such type.</param>
internal sealed record DatasetObject(Element Element, TypeDefinition? Type);
