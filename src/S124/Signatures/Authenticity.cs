using System.Diagnostics.CodeAnalysis;

namespace S124.Signatures;

/// <summary>What signatures say about a file, from best to worst.</summary>
public enum Authenticity
{
    /// <summary>It matches, and its signer was certified under a trusted root at the time of issue.</summary>
    Trusted,

    /// <summary>It matches, and no root was given to check the signer against.</summary>
    Unverified,

    /// <summary>It matches, but a certificate of the chain was not valid at the time of issue.</summary>
    Expired,

    /// <summary>It matches, but the key is not that of S-100 5.2.</summary>
    WrongAlgorithm,

    /// <summary>The signer's certificate is absent, or leads to no trusted root.</summary>
    UnknownSigner,

    /// <summary>It has no signature.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is about signatures, not numbers.")]
    Unsigned,

    /// <summary>It does not match its signature.</summary>
    Altered,
}
