using S124.Geometry;

namespace S124.Model;

/// <summary>One navigational warning or bulletin (PS 8.1.2). Associations are held as nesting, so the model has no <c>gml:id</c>.</summary>
public sealed record Dataset(DatasetIdentification Identification, NavwarnPreamble Preamble)
{
    public ValueList<References> References { get; init; }

    public ValueList<NavwarnPart> Parts { get; init; }

    /// <summary>The dataset's own identifier.</summary>
    public WarningId Id => Preamble.MessageSeriesIdentifier;

    /// <summary>Whether it was issued under the 2019 draft, whose bulletins also end what is newer than they are (its 11.2.1).</summary>
    internal bool IsDraft { get; init; }

    /// <summary>The geometry of every feature, which an envelope has to hold.</summary>
    internal IEnumerable<Shape> Shapes => Parts.SelectMany(part =>
        part.Geometry.Concat(part.AreasAffected.SelectMany(area => area.Geometry)).Concat(part.TextPlacements.Select(label => label.Geometry)));
}

/// <summary>What the header of an S-100 GML dataset says about the file (S-100 Part 10b), less the values that are fixed for S-124.</summary>
public sealed record DatasetIdentification(string FileIdentifier, string Title, DateOnly ReferenceDate)
{
    public string Language { get; init; } = "eng";

    public string? Abstract { get; init; }

    public ValueList<string> TopicCategories { get; init; } = ["oceans"];
}
