using S124.Catalogue;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// The state of reading one file: it finds elements by their present names and by <c>gml:id</c>, and collects the
/// deviations.
/// </summary>
internal sealed class ReadContext(XmlTree tree, Edition edition)
{
    private Dictionary<string, Element>? byId;
    private bool hasOldNames;

    public XmlTree Tree { get; } = tree;

    public Edition Edition { get; } = edition;

    public List<Deviation> Deviations { get; } = [];

    public List<LifecycleDoubt> Doubts { get; } = [];

    /// <summary>Each SpatialQuality that was read, since many geometries may share one.</summary>
    public Dictionary<Element, SpatialQuality> Qualities => field ??= [];

    /// <summary>The first reason why there can be no dataset.</summary>
    public ReadProblem? Problem { get; private set; }

    public void Note(DeviationKind kind, Element at, string message, string? found = null, string? wanted = null)
    {
        Deviations.Add(new(kind, at.Line, message) { Found = found, Wanted = wanted });
        if (LifecycleDoubt.Of(Deviations[^1], at) is { } doubt)
        {
            Doubts.Add(doubt);
        }
    }

    /// <summary>Marks the deviation that was just noted as one after which the warning may lie elsewhere.</summary>
    public void DoubtPlaceForLastNote() => Deviations[^1] = Deviations[^1] with { PutsPlaceInDoubt = true };

    /// <summary>The deviations in the order of the file, each once.</summary>
    public List<Deviation> DeviationsByLine() =>
        Deviations.Count < 2 ? Deviations : [.. Deviations.Distinct().OrderBy(deviation => deviation.Line)];

    public void Refuse(Element at, string message) => Problem ??= new(ProblemKind.Incomplete, at.Line, message);

    /// <summary>Refuses the dataset because of the deviation that was just noted.</summary>
    public void RefuseForLastNote(string consequence) =>
        Problem ??= new(ProblemKind.Incomplete, Deviations[^1].Line, $"{consequence} {Deviations[^1].Message}");

    /// <summary>
    /// Notes old names and whatever the model has no place for, so that nothing is dropped in silence. Call this first:
    /// look-ups by name depend on the old names that it finds.
    /// </summary>
    public void Survey(List<Element> members)
    {
        foreach (var member in members)
        {
            if (FeatureCatalogue.BuiltIn.Types.TryGetValue(CurrentName(member), out var type))
            {
                Survey(member, type);
            }
            else
            {
                NoteLeftOut(member);
            }
        }
    }

    public bool Is(Element element, string name) =>
        element.Name == name || (hasOldNames && ElementNames.Current(element.Name) == name);

    public Element? Child(Element? parent, string name)
    {
        foreach (var child in parent?.Children ?? [])
        {
            if (Is(child, name))
            {
                return child;
            }
        }

        return null;
    }

    /// <summary>The child, if it has content. If not, that is noted.</summary>
    public Element? Required(Element parent, string name)
    {
        var child = Child(parent, name);
        if (child is not null && HasContent(child))
        {
            return child;
        }

        Note(DeviationKind.MissingValue, child ?? parent, $"{parent.Name} has no {name}.", wanted: name);
        return null;
    }

    /// <summary>Reads each child of this name, and leaves out those that yield nothing.</summary>
    public ValueList<T> Each<T>(Element? parent, string name, Func<ReadContext, Element, T?> read)
    {
        List<T>? items = null;
        foreach (var child in parent?.Children ?? [])
        {
            if (Is(child, name) && read(this, child) is { } item)
            {
                items ??= [];
                items.Add(item);
            }
        }

        return items is null ? default : new([.. items]);
    }

    /// <summary>
    /// The element of this file that a link's <c>xlink:href</c> names, or null. Nothing outside the file is ever
    /// opened.
    /// </summary>
    public Element? Target(Element? link)
    {
        if (link?.Attribute("href") is not { } href)
        {
            return null;
        }

        byId ??= IndexById();
        return byId.GetValueOrDefault(href.Trim().TrimStart('#'));
    }

    private static bool HasContent(Element element) =>
        element.Children.Length > 0
        || !string.IsNullOrWhiteSpace(element.Text)
        || element.Attribute("code") is not null;

    /// <summary>Whether a type may have a child of this name, although it is no attribute.</summary>
    private static bool IsLinkOrGeometry(string name, TypeDefinition type) =>
        type.Role(name) is not null || name == "boundedBy" || (name == "geometry" && type.IsFeature);

    private Dictionary<string, Element> IndexById()
    {
        var index = new Dictionary<string, Element>();
        foreach (var element in Tree.Elements)
        {
            if (element.Attribute("id") is { } id)
            {
                index.TryAdd(id.Trim(), element);
            }
        }

        return index;
    }

    private void Survey(Element element, Definition definition)
    {
        // One bit for each of the definition's bindings.
        var seen = 0L;
        foreach (var child in element.Children)
        {
            var name = CurrentName(child);
            if (definition.Binding(name) is { } binding)
            {
                var bit = 1L << definition.Bindings.IndexOf(binding);
                if ((seen & bit) != 0 && binding.Multiplicity.Upper == 1)
                {
                    Note(
                        DeviationKind.LeftOut,
                        child,
                        $"{element.Name} has {name} more than once. The first is read.",
                        child.Name
                    );
                }
                else if (binding.Attribute.Kind != ValueKind.TruncatedDate)
                {
                    Survey(child, binding.Attribute);
                }

                seen |= bit;
            }
            else if (definition is not TypeDefinition type || !IsLinkOrGeometry(name, type))
            {
                NoteLeftOut(child);
            }
        }
    }

    private string CurrentName(Element element)
    {
        var name = ElementNames.Current(element.Name);
        if (name != element.Name)
        {
            hasOldNames = true;
            Note(
                DeviationKind.OldName,
                element,
                $"{element.Name} is read as {name}, its name in the final 2.0.0 schema.",
                found: element.Name,
                wanted: name
            );
        }

        return name;
    }

    private void NoteLeftOut(Element element)
    {
        if (element is { Name: "geometry", Children: [] })
        {
            Note(
                DeviationKind.EmptyGeometry,
                element,
                $"{element.Parent!.Name} has an empty geometry, which is passed over."
            );
        }
        else
        {
            Note(
                DeviationKind.LeftOut,
                element,
                $"Edition 2.0.0 has no {Quote.Of(element.Name)} in {element.Parent!.Name}, so it is left out.",
                element.Name
            );
        }

        if (element.Descendants().Prepend(element).Any(StatesPlace))
        {
            DoubtPlaceForLastNote();
        }
    }

    private static bool StatesPlace(Element element) =>
        element.Name is "pos" or "posList" or "coordinates" or "pointProperty" or "curveProperty" or "surfaceProperty";
}
