namespace S124.Signatures;

/// <summary>All that can be said about one signature.</summary>
/// <param name="Signer">Null where the set lacks the certificate.</param>
/// <param name="Matches">Null where the certificate or the signed bytes are not at hand.</param>
/// <param name="IsCertified">Whether the signer leads to a trusted root; null where none was given.</param>
/// <param name="Lapsed">The certificates of the chain, the root apart, that were not valid at the time of issue.</param>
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
    public Authenticity Status =>
        Matches is false ? Authenticity.Altered
        : Signer is null || IsCertified is false ? Authenticity.UnknownSigner
        : !Signer.HasSchemeKey ? Authenticity.WrongAlgorithm
        : Lapsed.Count > 0 || LapsedRoot is not null ? Authenticity.Expired
        : Matches is true && IsCertified is true ? Authenticity.Trusted
        : Authenticity.Unverified;
}

/// <summary>The signatures of one file, checked (S-100 Part 15, 15-8).</summary>
internal sealed record Authentication(IReadOnlyList<SignatureCheck> Checks)
{
    /// <summary>One trusted signature on the data is enough (the open question <c>several-signatures</c>). Short of that, any mismatch counts.</summary>
    public Authenticity Status { get; } =
        Checks.Where(check => check.Signature.Over is null).Select(check => check.Status).Order().ToList() switch
        {
            [] => Authenticity.Unsigned,
            [not Authenticity.Trusted, .., Authenticity.Altered] => Authenticity.Altered,
            [var best, ..] => best,
        };

    /// <summary>The status in words that follow a file's name.</summary>
    public string Explanation =>
        (Status, Checks.FirstOrDefault(check => check.Status == Status)) switch
        {
            (Authenticity.Unsigned, _) or (_, null) => "unsigned",
            (Authenticity.Altered, _) => "altered: it does not match its signature",
            (_, { Signer: null } check) =>
                $"unknown signer: the set has no usable certificate {check.Signature.CertificateRef}",
            (Authenticity.UnknownSigner, var check) =>
                $"unknown signer: {check.Signer.Name} is not certified by a trusted root",
            (Authenticity.WrongAlgorithm, var check) =>
                $"wrong algorithm: it is signed by {check.Signer.KeyKind}, not {Signature.Algorithm}",
            (Authenticity.Expired, var check)
                when (check.Lapsed is [var first, ..] ? first : check.LapsedRoot) is { } lapsed =>
                $"expired signer: the certificate of {lapsed.Name} was valid only from {lapsed.NotBefore:yyyy-MM-dd} to {lapsed.NotAfter:yyyy-MM-dd}",
            (Authenticity.Trusted, var check) => $"signed by {check.Signer.Name}",
            (_, var check) => $"unverified signer: no trusted root was given for {check.Signer.Name}",
        };

    /// <param name="data">The signed bytes, or null where they are not at hand, as for a fileless cancellation.</param>
    /// <param name="issued">When the certificates have to be valid; null to leave their dates unchecked.</param>
    public static Authentication Of(
        byte[]? data,
        IReadOnlyList<Signature> signatures,
        IReadOnlyList<ListedCertificate> certificates,
        TrustStore? trust,
        DateTimeOffset? issued
    )
    {
        var others = certificates.Select(listed => listed.Certificate).OfType<Certificate>().ToList();
        return new Authentication([.. signatures.Select(Check)]);

        SignatureCheck Check(Signature signature)
        {
            if (
                certificates.FirstOrDefault(listed => listed.Id == signature.CertificateRef)?.Certificate
                is not { } signer
            )
            {
                return new SignatureCheck(signature, null, null, null, [], null);
            }

            var signed = signature.Over is null
                ? data
                : signatures.FirstOrDefault(other => other.Id == signature.Over)?.Bytes ?? [];
            var path = trust?.PathOf(signer, others, issued);
            var root = path is [_, .., var last] ? last : null;
            var lapsed = (path ?? [signer]).Where(link => issued is { } time && !link.IsValidAt(time)).ToList();
            var rootLapsed = root is not null && lapsed.Remove(root);
            var matches = signed is null ? (bool?)null : signer.Verifies(signed, signature.Bytes);
            return new SignatureCheck(
                signature,
                signer,
                matches,
                trust is null ? null : path is not null,
                lapsed,
                rootLapsed ? root : null
            );
        }
    }
}
