namespace S124.Model;

/// <summary>What a dataset says about other warnings: that they are cancelled, related or in force.</summary>
/// <param name="Category">What it says of them.</param>
/// <param name="Warnings">The warnings that it names.</param>
/// <param name="NoMessageOnHand">True in a bulletin of a series that has nothing in force (PS 8.1.4).</param>
public sealed record References(
    ReferenceCategory Category,
    ValueList<WarningId> Warnings,
    bool NoMessageOnHand = false
);

/// <summary>The <c>referenceCategory</c>, by the feature catalogue's codes.</summary>
public enum ReferenceCategory
{
    /// <summary>The named warnings end.</summary>
    WarningCancellation = 1,

    /// <summary>The named warnings are related, and are not changed.</summary>
    WarningReference = 2,

    /// <summary>The named warnings are in force. A bulletin ends the earlier ones that it omits (PS 9.2.1).</summary>
    InForce = 3,
}
