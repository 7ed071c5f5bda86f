namespace S124.Signatures;

/// <summary>The signatures of one file, checked (S-100 Part 15, 15-8).</summary>
internal sealed record Authentication(IReadOnlyList<SignatureCheck> Checks)
{
    /// <summary>
    /// One trusted signature on the data is enough (the open question <c>several-signatures</c>). Short of that, any
    /// mismatch counts.
    /// </summary>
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
            (Authenticity.Expired, { FirstLapsed: { } lapsed }) =>
                $"expired signer: the certificate of {lapsed.Name} was valid only "
                    + $"from {lapsed.NotBefore:yyyy-MM-dd} to {lapsed.NotAfter:yyyy-MM-dd}",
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
            var signer = certificates.FirstOrDefault(listed => listed.Id == signature.CertificateRef)?.Certificate;
            if (signer is null)
            {
                return new(signature, Signer: null, Matches: null, IsCertified: null, Lapsed: [], LapsedRoot: null);
            }

            var signed = signature.Over is null
                ? data
                : signatures.FirstOrDefault(other => other.Id == signature.Over)?.Bytes ?? [];
            var path = trust?.PathOf(signer, others, issued);
            var root = path is [_, .., var last] ? last : null;
            var lapsed = (path ?? [signer]).Where(link => issued is { } time && !link.IsValidAt(time)).ToList();
            var lapsedRoot = root is not null && lapsed.Remove(root) ? root : null;
            bool? matches = signed is null ? null : signer.Verifies(signed, signature.Bytes);
            bool? isCertified = trust is null ? null : path is not null;
            return new(signature, signer, matches, isCertified, lapsed, lapsedRoot);
        }
    }
}
