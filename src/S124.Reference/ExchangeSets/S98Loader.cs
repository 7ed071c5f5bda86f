using S124.Checks.ExchangeSets;
using S124.ExchangeSets;
using S124.Reference.Receiving;
using S124.Signatures;

namespace S124.Reference.ExchangeSets;

/// <summary>
/// Adds what S-98 3.0.0 asks of an ECDIS when it imports a set (19.4.3 and Appendix B). An ECDIS always has a root, so
/// without one nothing is added.
/// </summary>
internal class S98Loader(IWarningStore store, TrustStore? trust) : DeliveryLoader(store, trust)
{
    protected override IEnumerable<DeliveredItem> OpenSet(ExchangeSet set)
    {
        if (Trust is null || set.Catalogue is null)
        {
            return base.OpenSet(set);
        }

        if ((AuthenticityRefusal(set) ?? SchemaRefusal(set)) is { } refusal)
        {
            return RefuseWhole(set, refusal);
        }

        var catalogue = set.AuthenticateCatalogue(Trust);
        return base.OpenSet(set).Select(item => item with { Apply = now => Expiry(item, now) ?? item.Apply(now) });

        string? Expiry(DeliveredItem item, DateTimeOffset now) =>
            ExpiryRefusal(set, catalogue, now) ?? ExpiryRefusal(set, item.Authentication, now);
    }

    protected override DeliveredItem? OpenEntry(ExchangeSet set, CatalogueEntry entry, bool isCatalogueAuthentic)
    {
        var item = base.OpenEntry(set, entry, isCatalogueAuthentic);
        var isFileless = entry is { Kind: EntryKind.Dataset, Withdraws: true } && set.FileOf(entry) is null;
        if (Trust is null || item is null || !isFileless || HasCancellationSignature(entry))
        {
            return item;
        }

        return DeliveredItem.Refused(item.Path, item.At, "SSE 138: its cancellation has no cancellation signature.");
    }

    /// <summary>SSE 136: a signature of the same bytes by another signer is not the one that was received.</summary>
    protected override bool Identifies(FilelessCancellation cancellation, LoadedFile file)
    {
        if (Trust is null || file.Signatures.Count == 0)
        {
            return base.Identifies(cancellation, file);
        }

        return cancellation.Entry.Signatures.Any(repeated =>
            file.Signatures.Any(original => original.Bytes.AsSpan().SequenceEqual(repeated.Bytes))
        );
    }

    protected virtual string? AuthenticityRefusal(ExchangeSet set)
    {
        var catalogue = set.AuthenticateCatalogue(Trust);
        return IsAcceptable(catalogue.Status)
            ? null
            : $"SSE 134: the catalogue is not authentic ({catalogue.Explanation}).";
    }

    protected virtual string? SchemaRefusal(ExchangeSet set) =>
        CatalogueChecks.FirstSchemaFault(set.CatalogueXml!.Root!) is { } fault
            ? $"SSE 128: line {fault.Line} of the catalogue breaks its schema. {fault.Message}"
            : null;

    protected virtual bool HasCancellationSignature(CatalogueEntry entry) =>
        entry.Signatures.Any(signature => signature.Over is not null);

    /// <summary>SSE 122: a root or a domain coordinator is judged by the system date, not at the time of issue.</summary>
    /// <param name="issuers">The certificates above a signer, with the root last.</param>
    protected virtual bool HasExpired(IEnumerable<Certificate> issuers, DateTimeOffset now) =>
        issuers.Any(issuer => issuer.NotAfter < now);

    private string? ExpiryRefusal(ExchangeSet set, Authentication? authentication, DateTimeOffset now)
    {
        var certificates = set.Certificates().Select(listed => listed.Certificate).OfType<Certificate>().ToList();
        var paths = (authentication?.Checks ?? [])
            .Where(check => check.Status == Authenticity.Trusted)
            .Select(check => Trust!.PathOf(check.Signer!, certificates, now) ?? []);
        return paths.Any(path => HasExpired(path.Skip(1), now))
            ? "SSE 122: the certificate of the root or of a domain coordinator has expired."
            : null;
    }
}
