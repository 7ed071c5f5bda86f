using S124.Xml;

namespace S124.Gml;

/// <summary>
/// The names that elements had in Editions 1.0.0 and 1.5, in the pre-release schema and in IHO's test data.
/// </summary>
internal static class ElementNames
{
    /// <summary>The name of an element in the final 2.0.0 schema.</summary>
    public static string Current(string name) =>
        name switch
        {
            "NAVWARNPreamble" => "NavwarnPreamble",
            "NAVWARNPart" => "NavwarnPart",
            "NAVWARNAreaAffected" => "NavwarnAreaAffected",
            "nAVWARNTitle" => "navwarnTitle",
            "countryName" => "nationality",
            "warningIdentifier" or "featureIdentifier" => "interoperabilityIdentifier",
            "FeatureName" => "featureName",
            "FeatureReference" => "featureReference",
            "Name" => "name",
            "inpacts" => "impacts",
            "positions" => "thePositionProvider",
            "identifies" => "theCartographicText",
            _ => name,
        };

    /// <summary>
    /// The features and information objects of a dataset. Before S-100 5.0, each had a <c>member</c> or <c>imember</c>
    /// of its own.
    /// </summary>
    public static List<Element> Members(Element root)
    {
        var members = new List<Element>();
        foreach (var child in root.Children)
        {
            if (child.Name is "members" or "member" or "imember")
            {
                members.AddRange(child.Children);
            }
        }

        return members;
    }
}
