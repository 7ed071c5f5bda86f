using S124.Conformance.Core;
using S124.Model;

namespace S124.Conformance.Judging;

/// <summary>What the standard requires of one dataset's place in the list.</summary>
/// <param name="Because">What in the history decides it, such as "43/26 cancelled it".</param>
internal sealed record ExpectedEntry(WarningId Id, ExpectedStatus Standing, Rule Rule, string Because = "");

internal enum ExpectedStatus
{
    /// <summary>It must be listed in force.</summary>
    InForce,

    /// <summary>It must not be listed in force.</summary>
    Ended,

    /// <summary>A current bulletin, or a warning that may be deleted: it need not be listed, but it is not cancelled.</summary>
    Current,

    /// <summary>The standard leaves it open.</summary>
    Either,
}

/// <summary>What one reading of the standard requires of a whole list.</summary>
/// <param name="Missing">What the latest bulletins list and the receiver lacks (PS 9.2.2).</param>
internal sealed record RequiredList(IReadOnlyList<ExpectedEntry> Facts, IReadOnlyList<WarningId> Missing);
