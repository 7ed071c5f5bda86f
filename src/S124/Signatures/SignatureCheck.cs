namespace S124.Signatures;

/// <summary>All that can be said about one signature.</summary>
/// <param name="Signer">Null where the set lacks the certificate.</param>
/// <param name="Matches">Null where the certificate or the signed bytes are not at hand.</param>
/// <param name="IsCertified">Whether the signer leads to a trusted root; null where none was given.</param>
/// <param name="Lapsed">
/// The certificates of the chain, the root apart, that were not valid at the time of issue.
/// </param>
/// <param name="LapsedRoot">The trusted root, if it was not valid then.</param>
internal sealed record SignatureCheck(
    Signature Signature,
    Certificate? Signer,
    bool? Matches,
    bool? IsCertified,
    IReadOnlyList<Certificate> Lapsed,
    Certificate? LapsedRoot
)
{
    /// <summary>The <see cref="ListedCertificate.Mistake"/> of the signer's certificate.</summary>
    public string? CertificateMistake { get; init; }

    public Authenticity Status =>
        this switch
        {
            { Matches: false } => Authenticity.Altered,
            { AwaitsRoot: true } => Authenticity.Unverified,
            { Signer: null } or { IsCertified: false } => Authenticity.UnknownSigner,
            { Signer.HasSchemeKey: false } => Authenticity.WrongAlgorithm,
            { Lapsed.Count: > 0 } or { LapsedRoot: not null } => Authenticity.Expired,
            { Matches: true, IsCertified: true } => Authenticity.Trusted,
            _ => Authenticity.Unverified,
        };

    /// <summary>Whether the scheme administrator made it, and no root was given to verify it with.</summary>
    public bool AwaitsRoot => Signer is null && Signature.IsByAdministrator;

    /// <summary>The lapsed certificate that is nearest to the signer, if any has lapsed.</summary>
    public Certificate? FirstLapsed => Lapsed is [var first, ..] ? first : LapsedRoot;
}
