using System.Text.Json.Nodes;
using S124.Reference.Serving.Http;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Serving.Secom;

/// <summary>An envelope that a client has sent, and the dialect in which it is signed.</summary>
internal sealed record ReceivedEnvelope(Parameters Values, SecomDialect Dialect)
{
    private static readonly string[] CertificateFields = ["envelopeSignatureCertificate", "envelopeCertificate"];

    /// <summary>
    /// Verifies the envelope in each dialect of the version. A subscription by the OpenAPI file carries no certificate,
    /// and can be verified only for a client who is known.
    /// </summary>
    /// <param name="form">Picks the kind of envelope.</param>
    /// <param name="known">The signers to accept. With none, the certificate in the envelope is taken.</param>
    /// <exception cref="RefusalException">The envelope is malformed, or does not match its signature.</exception>
    public static ReceivedEnvelope Verify(
        WireRequest request,
        SecomVersion version,
        Func<SecomDialect, SecomEnvelope> form,
        IReadOnlyList<Certificate> known
    )
    {
        var body = request.Json();
        var envelope =
            body["envelope"] as JsonObject
            ?? throw new RefusalException(400, "'envelope' is missing, or is not an object.");
        var signatureField = body["digitalSignature"] is null ? "envelopeSignature" : "digitalSignature";
        var signature = SecomEnvelope.FromHex(Parameters.Of(body).Required(signatureField));
        var signers = known.Count > 0 ? known : Presented(envelope);
        if (signers.Count == 0)
        {
            var withoutCertificate = version.Dialects.FirstOrDefault(dialect =>
                !CertificateFields.Any(form(dialect).Spans)
            ) ?? throw new RefusalException(400, $"'{CertificateFieldOf(form(version.Dialects[0]))}' is missing.");
            return new ReceivedEnvelope(Parameters.Of(envelope), withoutCertificate);
        }

        foreach (var dialect in version.Dialects)
        {
            if (signers.FirstOrDefault(one => form(dialect).IsSignedBy(one, envelope, signature)) is { } signer)
            {
                request.Client = signer.Name;
                return new ReceivedEnvelope(Parameters.Of(envelope), dialect);
            }
        }

        throw new RefusalException(400, $"'{signatureField}' does not match the envelope.");
    }

    private static string CertificateFieldOf(SecomEnvelope form) => CertificateFields.First(form.Spans);

    private static IReadOnlyList<Certificate> Presented(JsonObject envelope)
    {
        if (CertificateFields.FirstOrDefault(name => envelope[name] is not null) is not { } field)
        {
            return [];
        }

        var first = envelope[field] is JsonArray chain ? chain.FirstOrDefault() : envelope[field];
        var certificate = Certificate.Decode(Signature.FromBase64($"{first}"))
            ?? throw new RefusalException(400, $"'{field}' does not start with a certificate in base 64.");
        return [certificate];
    }
}
