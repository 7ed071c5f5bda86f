using S124.Model;

namespace S124.Workflows.Auditing;

/// <summary>The words of a dataset whose phrases can be read.</summary>
internal static class EnglishText
{
    /// <summary>Joined, since a long text is cut into pieces in the middle of a phrase.</summary>
    public static string Of(Dataset dataset) =>
        string.Join(
            '\n',
            from part in dataset.Parts
            from information in part.Information
            where information.Language is "eng" or "en" or ""
            select information.Text
        );
}
