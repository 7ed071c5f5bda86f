using S124.Catalogue;
using S124.Model;

namespace S124.Reference.Displaying;

/// <summary>The words that the mariner reads for one part of a warning.</summary>
internal static class PartText
{
    /// <summary>S-98 3.0.0, 11.12.1.</summary>
    private const int SummaryLength = 64;

    /// <summary>PS 4.4: the preferred language, or else English, or else what there is.</summary>
    public static string? Preferring(NavwarnPart part, string? language)
    {
        var firstLanguage = part.Information.Select(text => text.Language).FirstOrDefault();
        return In(part, language) ?? In(part, "eng") ?? In(part, firstLanguage);
    }

    /// <summary>The text of a part in one language, or null if the part has none.</summary>
    public static string? In(NavwarnPart part, string? language)
    {
        var texts = part.Information.Where(text => text.Language == language).Select(text => text.Text).ToList();
        return texts.Count > 0 ? string.Join('\n', texts) : null;
    }

    /// <summary>PS 11.1.1 g: the start of the text, or the kind of hazard where there is no text.</summary>
    public static string Summary(NavwarnPart part, string? text)
    {
        if (text is null)
        {
            return string.Join(", ", part.NavwarnTypeDetails.Select(CodeList.NavwarnTypeDetails.LabelOf));
        }

        var characters = text.EnumerateRunes().ToList();
        return characters.Count <= SummaryLength ? text : $"{string.Concat(characters.Take(SummaryLength))}…";
    }
}
