using S124.Xml;

namespace S124.Checks.Content;

/// <summary>Tells the words of a warning from a dataset's other texts.</summary>
internal static class WarningText
{
    /// <summary>Whether an element holds the words of a warning, and not a name or a label.</summary>
    public static bool IsProse(Element element) => element is { Name: "text", Parent.Name: "information" };
}
