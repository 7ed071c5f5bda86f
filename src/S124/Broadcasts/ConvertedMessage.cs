using S124.Model;

namespace S124.Broadcasts;

/// <summary>A broadcast warning as a dataset of Edition 2.0.0.</summary>
/// <param name="Bytes">The dataset as GML.</param>
/// <param name="Remarks">What the dataset has only as text, or says otherwise than the broadcast.</param>
internal sealed record ConvertedMessage(
    BroadcastMessage Message,
    Dataset Dataset,
    byte[] Bytes,
    IReadOnlyList<Remark> Remarks
)
{
    public string FileName => Dataset.Identification.FileIdentifier;
}

/// <summary>Words of a message, and why they were not encoded or need a look.</summary>
internal sealed record Remark(RemarkCause Cause, string Words)
{
    public string Reason =>
        Cause switch
        {
            RemarkCause.DamagedPosition => "This is not a whole position, so its place is not drawn",
            RemarkCause.TooFewPositions => "The line or area has too few positions to be drawn",
            RemarkCause.CrossedOutline => "The outline crosses itself, so the area is not drawn",
            RemarkCause.RoundPole => "The outline goes round a pole, so the area is not drawn",
            RemarkCause.OpenOutline => "Part of the outline is given in words, so the area is not drawn",
            RemarkCause.Offset => "The place lies off this position, or its radius cannot be read, so it is not drawn",
            RemarkCause.UnjoinedPositions => "No word says how these positions join, so they are points",
            RemarkCause.Sector => "The bearings of the sector stay text, and the whole circle is drawn",
            RemarkCause.LineWidth => "The width stays text, and only the line is drawn",
            RemarkCause.UnreadCancellation => "This names no warning that can be told, so nothing is cancelled",
            RemarkCause.CancelsUnissued => "This number was not issued before the message, so it is not cancelled",
            RemarkCause.UnreadEnd => "The time cannot be read, so the warning does not end by itself",
            RemarkCause.EndBeforeIssue => "The time is not after the issue, so no receiver will show the warning",
            RemarkCause.SeveralEnds => "The text states a later end too, which is the one taken",
            RemarkCause.PartialBulletin => "The list is not complete, so this is no in-force bulletin",
            RemarkCause.UnreadBulletin => "The list cannot be read whole, so this is no in-force bulletin",
            RemarkCause.ForeignBulletin => "The list is of another series, so this is no in-force bulletin",
            RemarkCause.IssuedSinceList => "This was issued after the time of the list, and a receiver will end it",
            _ => "The dataset is larger than the 50 KB of PS 9.6",
        };
}

internal enum RemarkCause
{
    DamagedPosition,
    TooFewPositions,
    CrossedOutline,
    RoundPole,
    OpenOutline,
    Offset,
    UnjoinedPositions,
    Sector,
    LineWidth,
    UnreadCancellation,
    CancelsUnissued,
    UnreadEnd,
    EndBeforeIssue,
    SeveralEnds,
    PartialBulletin,
    UnreadBulletin,
    ForeignBulletin,
    IssuedSinceList,
    TooLarge,
}
