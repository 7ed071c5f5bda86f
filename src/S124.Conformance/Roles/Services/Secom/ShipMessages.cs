using System.Text.Json.Nodes;
using S124.Secom;
using S124.Signatures;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>A request in one of the forms that peers use.</summary>
/// <param name="Form">Names that form, for the report.</param>
internal sealed record ShipMessage(JsonObject Body, string Form);

/// <summary>What a ship posts. Each message comes in every form of the version, the usual one first.</summary>
internal sealed class ShipMessages(SecomOffer offer, TestAuthority authority, DateTimeOffset now)
{
    private const int Delivered = 1;

    private SecomVersion Version => offer.Version;

    private Signer Signer => TestIdentity.Ship(authority).Signer;

    public IEnumerable<ShipMessage> Subscription(string? area, string callback, bool pushAll, DateTimeOffset? until)
    {
        if (!Version.SubscribesByEnvelope)
        {
            return [new ShipMessage(Terms(area, until), $"a plain object of {Version}")];
        }

        return Version.Dialects.Select(dialect =>
        {
            var envelope = Terms(area, until);
            envelope["callbackEndpoint"] = callback;
            envelope["pushAll"] = pushAll;
            AddSigner(envelope, dialect.Subscription, "envelopeSignatureCertificate");
            return new ShipMessage(Signed(envelope, dialect.Subscription, "envelopeSignature"), $"{dialect}");
        });
    }

    /// <summary>Says that a push was delivered.</summary>
    public IEnumerable<ShipMessage> Acknowledgement(string transaction, bool namesAlgorithm) =>
        from dialect in Version.Dialects
        from signatureField in SecomDialect.AcknowledgementSignatureFields
        let envelope = Receipt(dialect.Acknowledgement, transaction, namesAlgorithm)
        select new ShipMessage(
            Signed(envelope, dialect.Acknowledgement, signatureField),
            $"{dialect}, in '{signatureField}'"
        );

    private JsonObject Terms(string? area, DateTimeOffset? until)
    {
        var terms = new JsonObject { ["dataProductType"] = offer.Product };
        if (offer.UsualContainer(SecomOffer.Subscription) is { } container)
        {
            terms["containerType"] = (int)container;
        }

        if (area is not null)
        {
            terms["geometry"] = area;
        }

        if (until is { } end)
        {
            terms["subscriptionPeriodEnd"] = Version.Time(end);
        }

        return terms;
    }

    private JsonObject Receipt(SecomEnvelope form, string transaction, bool namesAlgorithm)
    {
        var envelope = new JsonObject
        {
            ["createdAt"] = Version.Time(now),
            ["transactionIdentifier"] = transaction,
            ["ackType"] = Delivered,
        };
        AddSigner(envelope, form, "envelopeCertificate");
        string[] algorithmFields = ["envelopeSignatureReference", "digitalSignatureReference"];
        if (namesAlgorithm && algorithmFields.FirstOrDefault(form.Spans) is { } field)
        {
            envelope[field] = SecomEnvelope.Algorithm;
        }

        return envelope;
    }

    private void AddSigner(JsonObject envelope, SecomEnvelope form, string certificateField)
    {
        if (form.Spans(certificateField))
        {
            envelope[certificateField] = Version.Certificates(Signer);
            envelope["envelopeRootCertificateThumbprint"] = SecomEnvelope.Thumbprint(authority.Root);
            envelope["envelopeSignatureTime"] = Version.Time(now);
        }
    }

    private JsonObject Signed(JsonObject envelope, SecomEnvelope form, string signatureField) =>
        new() { ["envelope"] = envelope, [signatureField] = form.Sign(envelope, Signer) };
}
