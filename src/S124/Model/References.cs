namespace S124.Model;

/// <summary>What a dataset says about other warnings: that they are cancelled, related or in force.</summary>
public sealed record References(ReferenceCategory Category, ValueList<WarningId> Warnings, bool NoMessageOnHand = false);

/// <summary>The <c>referenceCategory</c>, by the feature catalogue's codes.</summary>
public enum ReferenceCategory
{
    WarningCancellation = 1,
    WarningReference = 2,
    InForce = 3,
}
