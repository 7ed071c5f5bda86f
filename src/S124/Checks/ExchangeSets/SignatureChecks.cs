using System.Security.Cryptography;
using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Checks.ExchangeSets;

/// <summary>S-100 Part 15: that the catalogue and each file are what a certified signer signed.</summary>
internal sealed class SignatureChecks : IInspector<CheckedSet>
{
    private static readonly Check Altered = new(
        "100_0277",
        Severity.Error,
        "S-100 17-4.2",
        "The catalogue and each file must match their signatures, and so must a signature that is countersigned."
    )
    {
        Name = "altered",
        Note = "A file is signed before it is compressed (15-5.1), unless the signature's dataStatus says otherwise.",
    };
    private static readonly Check Unsigned = new(
        "100_0276",
        Severity.Error,
        "PS 12.2.2",
        "The catalogue and each of its entries must have a signature.",
        "100_0275"
    )
    {
        Name = "unsigned",
    };

    private static readonly Check UnknownSigner = new(
        "100_0258",
        Severity.Error,
        "S-100 15-8.3",
        "A signer's certificate must lead to the scheme administrator's root.",
        "100_0256"
    )
    {
        Name = "unknown-signer",
        Note = "Checked only with --trust. Whatever that names is taken for the IHO's root, which is not built in.",
    };

    private static readonly Check Expired = new(
        "100_0259",
        Severity.Error,
        "S-100 15-8.3",
        "A signer's certificate must be valid at the time of issue."
    )
    {
        Name = "signer-expired",
        Note =
            "The time is the entry's, or the catalogue's for CATALOG.SIGN, so that an archive stays valid. "
            + "A fileless entry repeats older signatures, and is not dated.",
    };

    private static readonly Check RootExpired = new(
        "100_0257",
        Severity.Error,
        "S-100 15-8.3",
        "The root must be valid at the time of issue."
    )
    {
        Note = "Checked only with --trust.",
    };
    private static readonly Check NoCertificate = new(
        "100_0260",
        Severity.Error,
        "PS 12.2.1",
        "The catalogue must hold the certificate of each signer of its entries."
    );
    private static readonly Check Algorithm = new(
        "100_0261",
        Severity.Error,
        "S-100 15-8.4",
        "Signatures must be ECDSA-384-SHA2: ECDSA on the curve P-384, over SHA-384."
    );
    private static readonly Check Ids = new(
        "100_0266",
        Severity.Error,
        "S-100 15-8.8",
        "Each signature must have an id of its own."
    );
    private static readonly Check Hash = new(
        "100_0267",
        Severity.Error,
        "S-100 15-8.10",
        "A datasetID that is a SHA-256 hash must be the hash of its file."
    );
    private static readonly Check Packing = new(
        "100_0262",
        Severity.Error,
        "S-100 15-5.2",
        "A file that is marked as compressed must be a ZIP file of one entry, packed with DEFLATE."
    );

    public static readonly NotApplicable Encryption = new(
        "S-124 is never encrypted, so it has no permits (PS 12.2.2). "
            + "An entry that claims otherwise breaks entry-fixed-value.",
        "100_0263..100_0265",
        "100_0313"
    );

    /// <summary>The first is that of S-100 Table 15-12, and the second that of IHO's test sets.</summary>
    private static readonly string[] HashPrefixes = ["urn:mrn:iho:s100:hash:sha256:", "urn:mrn:iho:hash:sha256:"];

    public void Inspect(CheckedSet subject, Findings findings)
    {
        var set = subject.Set;
        if (set is { CatalogueFile: { } catalogue, SignatureFile: { } signature })
        {
            if (set.Signature is not { Signatures.Count: > 0 })
            {
                var problem = set.SignatureXml!.Problem;
                findings.Add(
                    Unsigned,
                    signature.Path,
                    problem?.Line ?? 0,
                    $"{signature.Name} holds no signature. {problem?.Message}".Trim(),
                    "none",
                    "a digitalSignature in a StandaloneDigitalSignature"
                );
            }

            Report(
                set.AuthenticateCatalogue(subject.Trust),
                new SignedFile(catalogue.Name, Path: catalogue.Path, SignaturesPath: signature.Path, set.Issued),
                findings
            );
        }

        var ids = new HashSet<string>(StringComparer.Ordinal);
        foreach (var entry in subject.Entries)
        {
            InspectEntry(entry, ids, findings);
            Report(
                set.Authenticate(entry.Entry, subject.Trust),
                new SignedFile(
                    entry.Name,
                    Path: set.PathOf(entry.Entry),
                    SignaturesPath: set.CataloguePath,
                    entry.Entry.Issued ?? set.Issued
                ),
                findings
            );
            InspectBytes(entry, findings);
        }
    }

    private static void InspectEntry(OpenedEntry entry, HashSet<string> ids, Findings findings)
    {
        if (entry.Entry.Signatures.All(signature => signature.Over is not null))
        {
            entry.Report(
                findings,
                Unsigned,
                "digitalSignatureValue",
                $"{entry.Name} is unsigned.",
                "no signature",
                "a digitalSignatureValue"
            );
        }

        if (entry.Entry.Algorithm is { } algorithm and not Signature.Algorithm)
        {
            entry.Report(
                findings,
                Algorithm,
                "digitalSignatureReference",
                $"The entry for {entry.Name} names an algorithm that S-100 5.2 does not use.",
                algorithm,
                Signature.Algorithm
            );
        }

        foreach (var signature in entry.Entry.Signatures)
        {
            var path = entry.Set.CataloguePath;
            var line = signature.Line ?? 0;
            if (signature.Id.Length == 0 || !ids.Add(signature.Id))
            {
                findings.Add(
                    Ids,
                    path,
                    line,
                    $"A signature of {entry.Name} has no id of its own.",
                    signature.Id.Length == 0 ? "no id" : $"{signature.Id} again",
                    "a unique id"
                );
            }

            // A certificate that is only in CATALOG.SIGN still verifies the file, but is not where the PS wants it.
            if (
                entry.Set.Signature?.Certificates.Any(listed => listed.Id == signature.CertificateRef) == true
                && entry.Set.Catalogue!.Certificates.All(listed => listed.Id != signature.CertificateRef)
            )
            {
                findings.Add(
                    NoCertificate,
                    path,
                    line,
                    $"The certificate for {entry.Name} is only in {SetPath.CatalogueSignature}.",
                    "no such certificate",
                    signature.CertificateRef
                );
            }
        }
    }

    private static void InspectBytes(OpenedEntry entry, Findings findings)
    {
        if (entry.File is not { } file)
        {
            return;
        }

        var id = entry.Entry.DatasetId ?? "";
        var prefix = Array.Find(HashPrefixes, each => id.StartsWith(each, StringComparison.OrdinalIgnoreCase));
        if (prefix is not null && entry.Content is { } content)
        {
            var actual = prefix + Convert.ToHexStringLower(SHA256.HashData(content));
            if (!actual.Equals(id, StringComparison.OrdinalIgnoreCase))
            {
                entry.Report(
                    findings,
                    Hash,
                    "datasetID",
                    $"The datasetID is not the hash of {entry.Name}.",
                    id,
                    actual
                );
            }
        }

        // The method of the first entry is at offset 8 of a ZIP file, and DEFLATE is 8.
        var isDeflated = file.Bytes is [(byte)'P', (byte)'K', 3, 4, _, _, _, _, 8, 0, ..];
        if (
            entry.Entry is { IsCompressed: true, IsEncrypted: false }
            && (entry.PackingFault is not null || !isDeflated)
        )
        {
            findings.Add(
                Packing,
                file.Path,
                0,
                entry.PackingFault ?? $"{entry.Name} is marked as compressed, but is not packed so.",
                "another form",
                "ZIP with DEFLATE"
            );
        }
    }

    private static void Report(Authentication authentication, SignedFile file, Findings findings)
    {
        // Nothing can be said about a signature of the scheme administrator without its root.
        foreach (var check in authentication.Checks.Where(check => !check.AwaitsRoot))
        {
            if (check.Signer is not { } signer)
            {
                findings.Add(
                    NoCertificate,
                    file.SignaturesPath,
                    check.Signature.Line ?? 0,
                    $"{file.Name} has an unknown signer: its certificate {check.CertificateMistake ?? "is absent or damaged"}.",
                    "no usable certificate",
                    $"a certificate with the id '{check.Signature.CertificateRef}'"
                );
                continue;
            }

            if (check.Matches is false)
            {
                ReportMismatch(check.Signature, signer, file, findings);
            }

            InspectSigner(check, signer, file, findings);
        }
    }

    private static void ReportMismatch(Signature signature, Certificate signer, SignedFile file, Findings findings)
    {
        var what = signature.Over is { } over ? $"The countersigned signature {over} of {file.Name}" : file.Name;
        var startsAsDerSequence = signature.Bytes is [0x30, _, 0x02, ..];
        if (signer.HasSchemeKey && !startsAsDerSequence)
        {
            var message = $"{what} cannot be verified: the signature by {signer.Name} is malformed.";
            findings.Add(Altered, file.Path, 0, message, signature.Value, "a DER sequence of two integers, in base 64");
        }
        else
        {
            var message = $"{what} is altered: it does not match the signature by {signer.Name}.";
            findings.Add(Altered, file.Path, 0, message, "other bytes than were signed", "the bytes that were signed");
        }
    }

    private static void InspectSigner(SignatureCheck check, Certificate signer, SignedFile file, Findings findings)
    {
        var line = check.Signature.Line ?? 0;
        if (!signer.HasSchemeKey)
        {
            findings.Add(
                Algorithm,
                file.SignaturesPath,
                line,
                $"{file.Name} is signed with a key that S-100 5.2 does not use.",
                signer.KeyKind,
                "ECDSA on P-384"
            );
        }

        if (check.IsCertified is false)
        {
            findings.Add(
                UnknownSigner,
                file.SignaturesPath,
                line,
                $"{file.Name} has an unknown signer, {signer.Name}.",
                $"a certificate issued by '{signer.IssuerName}'",
                "a chain to a trusted root"
            );
        }

        foreach (var lapsed in check.Lapsed.Append(check.LapsedRoot).OfType<Certificate>())
        {
            var state = file.Issued > lapsed.NotAfter ? "had expired" : "was not yet valid";
            findings.Add(
                lapsed == check.LapsedRoot ? RootExpired : Expired,
                file.SignaturesPath,
                line,
                $"The certificate of {lapsed.Name} {state} when {file.Name} was issued.",
                $"valid from {lapsed.NotBefore:u} to {lapsed.NotAfter:u}",
                $"valid at {file.Issued:u}"
            );
        }
    }

    /// <param name="SignaturesPath">The path of the file that holds its signatures.</param>
    private sealed record SignedFile(string Name, string Path, string SignaturesPath, DateTimeOffset? Issued);
}
