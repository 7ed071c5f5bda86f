using S124.Xml;

namespace S124.Checks.Geometry;

/// <summary>Which geometry each feature has, and that all geometry has a feature.</summary>
internal sealed class PrimitiveChecks : IInspector<DatasetFile>
{
    private static readonly Check NotPermitted = new(
        "100_0003",
        Severity.Error,
        "PS 5.6",
        "A feature must have only the primitives that the feature catalogue permits it."
    )
    {
        Name = "primitive-not-permitted",
        Note =
            "A NavwarnPart may have no geometry, as the final schema and the encoding guide's text-only parts have it.",
    };

    private static readonly Check NotCurve = new(
        "100_0031",
        Severity.Error,
        "S-100 10b-11.3.2",
        "A curveProperty must lead to a curve."
    )
    {
        Name = "curve-property-mismatch",
    };

    private static readonly Check NotSurface = new(
        "100_0033",
        Severity.Error,
        "S-100 10b-11.3.2",
        "A surfaceProperty must lead to a surface."
    )
    {
        Name = "surface-property-mismatch",
    };

    private static readonly Check Orphan = new(
        "100_0030",
        Severity.Error,
        "S-100 7-4.2",
        "Every geometry must belong to a feature."
    )
    {
        Name = "orphaned-geometry",
    };

    private static readonly Check EdgeTwice = new(
        "100_0059",
        Severity.Error,
        "S-100 7-4.3.2",
        "A feature must not use the same curve twice."
    )
    {
        Name = "edge-used-twice",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        var shared = Array.FindAll(file.Root.Children, child => PrimitiveOf(child) is not null);

        // Many features that share one large curve would each walk all of it. No file within the 50 KB of PS 9.6 comes
        // near this.
        var stepsLeft = 1_000_000L + (4 * file.Tree.Elements.Length);
        foreach (var feature in file.Objects)
        {
            if (
                feature.Type is { IsFeature: true } type
                && !HasOnlyPoints(feature.Element, type.Primitives, file, findings)
                && stepsLeft > 0
            )
            {
                stepsLeft -= InspectEdges(feature.Element, file, findings);
            }
        }

        if (shared.Length > 0)
        {
            var used = Reach(file.Objects.Select(feature => feature.Element), file, reachedAgain: null);
            foreach (
                var geometry in shared.Where(geometry =>
                    !used.Contains(geometry) && !geometry.Descendants().Exists(used.Contains)
                )
            )
            {
                findings.Add(
                    Orphan,
                    geometry.Line,
                    $"No feature refers to this {geometry.Name}.",
                    Quote.Of(geometry.Attribute("id")),
                    "a reference, or its removal",
                    Coordinates.FirstIn(geometry)
                );
            }
        }
    }

    /// <summary>The element's primitive, as the feature catalogue names it.</summary>
    private static string? PrimitiveOf(Element element) =>
        element.Name switch
        {
            "Point" => "point",
            "MultiPoint" => "pointSet",
            "Curve" or "CompositeCurve" or "OrientableCurve" or "LineString" => "curve",
            "Surface" or "Polygon" => "surface",
            _ => null,
        };

    /// <summary>Checks a feature's primitives, and returns whether it has no curve to look into.</summary>
    private static bool HasOnlyPoints(Element feature, List<string> permitted, DatasetFile file, Findings findings)
    {
        var hasGeometry = false;
        var onlyPoints = true;
        foreach (var geometry in feature.All("geometry"))
        {
            hasGeometry = true;
            foreach (var property in geometry.Children)
            {
                var content = Array.Find(property.Children, child => child.Name != "maskReference")
                    ?? file.Target(property);
                if (content is null || PrimitiveOf(content) is not { } primitive)
                {
                    continue;
                }

                onlyPoints &= primitive == "point";
                InspectPrimitive(feature, property, content, permitted, findings);
            }
        }

        if (
            !hasGeometry
            && permitted.Count > 0
            && !permitted.Contains("noGeometry")
            && file.NameOf(feature) != "NavwarnPart"
        )
        {
            findings.Add(NotPermitted, feature.Line, $"{feature.Name} has no geometry.", "none", Choice(permitted));
        }

        return onlyPoints;
    }

    private static void InspectPrimitive(
        Element feature,
        Element property,
        Element content,
        List<string> permitted,
        Findings findings
    )
    {
        var primitive = PrimitiveOf(content)!;
        var (check, promised) = property.Name switch
        {
            "pointProperty" => (NotPermitted, "point"),
            "curveProperty" => (NotCurve, "curve"),
            "surfaceProperty" => (NotSurface, "surface"),
            _ => (NotPermitted, primitive),
        };
        if (primitive != promised)
        {
            findings.Add(
                check,
                property.Line,
                $"{property.Name} leads to another primitive.",
                $"the {content.Name} on line {content.Line}",
                $"a {promised}",
                Coordinates.FirstIn(content)
            );
        }
        else if (!permitted.Contains(primitive))
        {
            findings.Add(
                NotPermitted,
                property.Line,
                $"{feature.Name} may not have a {content.Name}.",
                primitive,
                Choice(permitted),
                Coordinates.FirstIn(content)
            );
        }
    }

    private static string Choice(List<string> permitted) =>
        permitted.Count == 0 ? "noGeometry" : string.Join(" or ", permitted);

    /// <summary>Reports a curve that a feature uses twice, and returns how many elements were visited.</summary>
    private static int InspectEdges(Element feature, DatasetFile file, Findings findings)
    {
        Element? twice = null;
        var reached = Reach([feature], file, again => twice ??= PrimitiveOf(again) == "curve" ? again : null);
        if (twice is not null)
        {
            findings.Add(
                EdgeTwice,
                feature.Line,
                $"{feature.Name} uses one curve twice.",
                $"{Quote.Of(twice.Attribute("id"))}, on line {twice.Line}",
                "each curve once",
                Coordinates.FirstIn(twice)
            );
        }

        return reached.Count;
    }

    /// <summary>
    /// Every element of the features' geometry, inline or by reference. Each is entered once, so cycles end.
    /// </summary>
    /// <param name="reachedAgain">
    /// Counts uses. A property that has both a link and inline geometry then uses only the inline one
    /// (S-100 10b-10.1.4).
    /// </param>
    private static HashSet<Element> Reach(
        IEnumerable<Element> features,
        DatasetFile file,
        Action<Element>? reachedAgain
    )
    {
        var reached = new HashSet<Element>();
        var pending = new Stack<Element>(features.SelectMany(feature => feature.All("geometry")));
        while (pending.TryPop(out var element))
        {
            if (!reached.Add(element))
            {
                reachedAgain?.Invoke(element);
            }
            else if (element.Name != "maskReference")
            {
                Array.ForEach(element.Children, pending.Push);
                var isOverruled =
                    reachedAgain is not null && Array.Exists(element.Children, child => child.Name != "maskReference");
                if (!isOverruled && file.Target(element) is { } target && PrimitiveOf(target) is not null)
                {
                    pending.Push(target);
                }
            }
        }

        return reached;
    }
}
