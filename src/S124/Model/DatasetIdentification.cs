namespace S124.Model;

/// <summary>
/// What the header of an S-100 GML dataset says about the file (S-100 Part 10b), less the values that are fixed for
/// S-124.
/// </summary>
/// <param name="FileIdentifier">The name of the file, such as <c>124XX00A41.GML</c> (PS 9.7).</param>
/// <param name="Title">The title of the file. That of the warning is in the preamble.</param>
/// <param name="ReferenceDate">The date of the dataset's issue.</param>
public sealed record DatasetIdentification(string FileIdentifier, string Title, DateOnly ReferenceDate)
{
    /// <summary>The dataset's language, as a code of ISO 639-2/T.</summary>
    public string Language { get; init; } = "eng";

    /// <summary>A summary of the dataset, if it has one.</summary>
    public string? Abstract { get; init; }

    /// <summary>Topic categories of ISO 19115.</summary>
    public ValueList<string> TopicCategories { get; init; } = ["oceans"];
}
