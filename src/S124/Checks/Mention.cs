using S124.Model;

namespace S124.Checks;

/// <summary>One identifier in a References.</summary>
/// <param name="Number">
/// The number that is meant: where the MRN and the <c>warningNumber</c> disagree, the MRN's.
/// </param>
internal readonly record struct Mention(WarningId Id, int Number, ReferenceCategory Category, int Line, int NumberLine)
{
    /// <summary>Whether its <c>warningType</c> is that of a bulletin, or of "no warning".</summary>
    public bool HasBulletinType => Id.Type > WarningType.NavareaWarning;
}
