using S124.Geometry;

namespace S124.Model;

/// <summary>
/// One navigational warning or bulletin (PS 8.1.2). Associations are held as nesting, so the model has no
/// <c>gml:id</c>.
/// </summary>
/// <param name="Identification">What the header says about the file.</param>
/// <param name="Preamble">Which warning it is, and when it was issued.</param>
public sealed record Dataset(DatasetIdentification Identification, NavwarnPreamble Preamble)
{
    /// <summary>The warnings that it cancels, refers to or lists as in force.</summary>
    public ValueList<References> References { get; init; }

    /// <summary>What it warns about. A cancellation or a bulletin may have no part.</summary>
    public ValueList<NavwarnPart> Parts { get; init; }

    /// <summary>The dataset's own identifier.</summary>
    public WarningId Id => Preamble.MessageSeriesIdentifier;

    /// <summary>
    /// Whether it was issued under the 2019 draft, whose bulletins also end what is newer than they are (its 11.2.1).
    /// </summary>
    internal bool IsDraft { get; init; }

    /// <summary>Whether it is an in-force bulletin: it has a References of that category (PS 8.1.4).</summary>
    internal bool IsBulletin => References.Any(references => references.Category == ReferenceCategory.InForce);

    /// <summary>Whether it is a bulletin which says that its series has no message on hand (PS 8.1.4).</summary>
    internal bool HasNoMessageOnHand =>
        References.Any(references => references is { Category: ReferenceCategory.InForce, NoMessageOnHand: true });

    /// <summary>The geometry of every feature, which an envelope has to hold.</summary>
    internal IEnumerable<Shape> Shapes =>
        Parts.SelectMany(part =>
            part.Geometry.Concat(part.AreasAffected.SelectMany(area => area.Geometry))
                .Concat(part.TextPlacements.Select(label => label.Geometry))
        );

    /// <summary>The warnings that its References of this category name.</summary>
    internal IEnumerable<WarningId> Named(ReferenceCategory category) =>
        References.Where(references => references.Category == category).SelectMany(references => references.Warnings);

    /// <summary>Whether its <c>cancellationDate</c> has come (PS 9.3). One without that date never expires.</summary>
    internal bool HasExpiredAt(DateTimeOffset time) => Preamble.CancellationDate <= time;
}
