using S124.ExchangeSets;
using S124.Signatures;

namespace S124.Checks.ExchangeSets;

/// <summary>Who signed a set: the chain of issuers that it states, and what the signers' certificates say.</summary>
internal sealed class CertificateChecks : IInspector<CheckedSet>
{
    private const string OfS98 = "The rule is of S-98 (9.1.1 in Edition 2.0.0) and not of the PS, so it only warns.";

    private static readonly Check Issuer = new(
        "certificate-issuer",
        Severity.Warning,
        "S-100 15-8.6",
        "Each certificate should have an id of its own, and its issuers should lead to the schemeAdministrator."
    )
    {
        Note = "IHO's Schematron rules warn of it too. Whether a chain is genuine is checked by 100_0258.",
    };

    private static readonly Check NotProducer = new(
        "signer-not-producer",
        Severity.Warning,
        "S-98 8.1.1",
        "One of a dataset's signers should have the producer code of the dataset."
    )
    {
        Note = OfS98,
    };

    private static readonly Check NotOfficial = new(
        "signer-not-official",
        Severity.Warning,
        "S-98 8.1.1",
        "One of a dataset's signers should have a country, an organisation, an official role and a producer's MRN."
    )
    {
        Note = $"An ECDIS shows other data as not official. {OfS98}",
    };

    public void Inspect(CheckedSet subject, Findings findings)
    {
        var set = subject.Set;
        if (set.Catalogue is { } catalogue)
        {
            InspectIssuers(catalogue.Certificates, CatalogueReader.Administrators(catalogue.Source), set.CataloguePath);
        }

        if (set.Signature is { } signature)
        {
            var administrators = CatalogueReader.Administrators(set.SignatureXml!.Root!);
            InspectIssuers(signature.Certificates, administrators, set.SignatureFile!.Path);
        }

        foreach (var entry in subject.Warnings)
        {
            InspectSigners(entry, set.Authenticate(entry.Entry, subject.Trust), findings);
        }

        void InspectIssuers(IReadOnlyList<ListedCertificate> all, HashSet<string> administrators, string path)
        {
            // The form of the file is reported where an id or an issuer is absent.
            foreach (var listed in all.Where(listed => listed is { Id.Length: > 0, Issuer.Length: > 0 }))
            {
                if (FaultOf(listed, all, administrators) is { } fault)
                {
                    var found = $"id '{listed.Id}', issuer '{listed.Issuer}'";
                    const string Wanted = "a chain of ids that ends at the schemeAdministrator";
                    findings.Add(Issuer, path, listed.Line, $"The certificate {listed.Id} {fault}.", found, Wanted);
                }
            }
        }
    }

    private static string? FaultOf(
        ListedCertificate listed,
        IReadOnlyList<ListedCertificate> all,
        HashSet<string> administrators
    )
    {
        if (all.First(other => other.Id == listed.Id).Certificate?.Base64 != listed.Certificate?.Base64)
        {
            return "has the id of another";
        }

        if (administrators.Contains(listed.Issuer))
        {
            return null;
        }

        if (all.FirstOrDefault(other => other.Id == listed.Issuer) is not { } issuer)
        {
            return "names an issuer that the file does not list";
        }

        if (IsInCircle(listed, all))
        {
            return "is its own issuer, or that of its issuer";
        }

        var namesAnother =
            listed.Certificate is { } own && issuer.Certificate is { } stated && own.IssuerName != stated.Name;
        return namesAnother ? $"was not issued by {issuer.Id}" : null;
    }

    private static bool IsInCircle(ListedCertificate start, IReadOnlyList<ListedCertificate> all)
    {
        var link = start;
        for (var steps = 0; steps < all.Count && link is not null; steps++)
        {
            var issuer = link.Issuer;
            if (issuer == start.Id)
            {
                return true;
            }

            link = all.FirstOrDefault(other => other.Id == issuer);
        }

        return false;
    }

    private static void InspectSigners(OpenedEntry entry, Authentication authentication, Findings findings)
    {
        var signers = authentication
            .Checks.Where(check => check.Signature is { Over: null, IsByAdministrator: false })
            .Select(check => check.Signer)
            .OfType<Certificate>()
            .Select(Participant.Of)
            .ToList();
        if (signers.Count == 0)
        {
            return;
        }

        if (!signers.Exists(signer => signer.IsOfficial))
        {
            entry.Report(
                findings,
                NotOfficial,
                "digitalSignatureValue",
                $"No signer of {entry.Name} is an official producer.",
                signers[0].Subject,
                "C, O, ST=DATA_PRODUCER or DATA_AGGREGATOR, and a CN such as urn:mrn:iho:GB00:00540"
            );
        }

        var codes = signers.Select(signer => signer.ProducerCode).OfType<string>().Distinct().ToList();
        var producer = SetPath.ProducerCode(entry.Name) ?? entry.Entry.ProducerCode;
        if (producer is not null && codes.Count > 0 && !codes.Contains(producer, SetPath.Comparer))
        {
            entry.Report(
                findings,
                NotProducer,
                "digitalSignatureValue",
                $"{entry.Name} is not signed by its producer.",
                $"signed by {string.Join(" and ", codes)}",
                $"signed by {producer}"
            );
        }
    }
}
