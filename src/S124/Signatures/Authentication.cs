namespace S124.Signatures;

/// <summary>The signatures of one file, checked (S-100 Part 15, 15-8).</summary>
internal sealed record Authentication(IReadOnlyList<SignatureCheck> Checks)
{
    /// <summary>
    /// Any signature that does not match counts. Short of that, one trusted signature on the data is enough (the open
    /// question <c>several-signatures</c>).
    /// </summary>
    public Authenticity Status { get; private init; } =
        Checks.Any(check => check.Matches is false)
            ? Authenticity.Altered
            : Checks
                .Where(check => check.Signature.Over is null)
                .Select(check => check.Status)
                .DefaultIfEmpty(Authenticity.Unsigned)
                .Min();

    /// <summary>The signatures on signatures alone, with the status of the worst; null if there are none.</summary>
    public Authentication? Countersignatures
    {
        get
        {
            var checks = Checks.Where(check => check.Signature.Over is not null).ToList();
            return checks.Count == 0 ? null : new(checks) { Status = checks.Max(check => check.Status) };
        }
    }

    /// <summary>The status in words that follow a file's name.</summary>
    public string Explanation =>
        (Status, Checks.FirstOrDefault(check => check.Status == Status)) switch
        {
            (Authenticity.Unsigned, _) or (_, null) => "unsigned",
            (Authenticity.Altered, { Signature.Over: { } over }) =>
                $"altered: the signature {over} does not match its countersignature",
            (Authenticity.Altered, _) => "altered: it does not match its signature",
            (_, { AwaitsRoot: true }) => "unverified signer: no trusted root was given for the scheme administrator",
            (_, { CertificateMistake: { } mistake } check) =>
                $"unknown signer: the certificate {check.Signature.CertificateRef} {mistake}",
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
    /// <param name="packed">The file as it travels, where that is compressed or encrypted.</param>
    /// <param name="issued">When the certificates have to be valid; null to leave their dates unchecked.</param>
    public static Authentication Of(
        byte[]? data,
        IReadOnlyList<Signature> signatures,
        IReadOnlyList<ListedCertificate> certificates,
        TrustStore? trust,
        DateTimeOffset? issued,
        byte[]? packed = null
    )
    {
        var others = certificates.Select(listed => listed.Certificate).OfType<Certificate>().ToList();
        return new Authentication([.. signatures.Select(Check)]);

        SignatureCheck Check(Signature signature)
        {
            var signed = signature switch
            {
                { Over: { } over } => signatures.FirstOrDefault(other => other.Id == over)?.Bytes ?? [],
                { IsOverPackedFile: true } => packed ?? data,
                _ => data,
            };
            var listed = certificates.FirstOrDefault(certificate => certificate.Id == signature.CertificateRef);
            var signer = signature.IsByAdministrator
                ? RootThatMade(signature, signed, trust, issued)
                : listed?.Certificate;
            if (signer is null)
            {
                return new(signature, Signer: null, Matches: null, IsCertified: null, Lapsed: [], LapsedRoot: null)
                {
                    CertificateMistake = listed?.Mistake,
                };
            }

            var path = trust?.PathOf(signer, others, issued);
            var root = path is [_, .., var last] ? last : null;
            var lapsed = (path ?? [signer]).Where(link => issued is { } time && !link.IsValidAt(time)).ToList();
            var lapsedRoot = root is not null && lapsed.Remove(root) ? root : null;
            bool? matches = signed is null ? null : signer.Verifies(signed, signature.Bytes);
            bool? isCertified = trust is null ? null : path is not null;
            return new(signature, signer, matches, isCertified, lapsed, lapsedRoot);
        }
    }

    /// <summary>The trusted root that verifies a signature, or else any. One valid at the time is best.</summary>
    private static Certificate? RootThatMade(
        Signature signature,
        byte[]? signed,
        TrustStore? trust,
        DateTimeOffset? at
    ) =>
        trust
            ?.Anchors.OrderByDescending(root => signed is not null && root.Verifies(signed, signature.Bytes))
            .ThenByDescending(root => at is { } time && root.IsValidAt(time))
            .FirstOrDefault();
}
