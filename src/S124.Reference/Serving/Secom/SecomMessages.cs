using System.Text.Json.Nodes;
using S124.Signatures;

namespace S124.Reference.Serving.Secom;

/// <summary>The objects that the service sends in SECOM version 2.</summary>
internal class SecomMessages(ServiceSettings settings)
{
    public const string Product = "S-124";

    /// <summary>The <c>containerType</c> of a bare S-100 dataset.</summary>
    public const int BareDataset = 0;

    private const int NoAcknowledgement = 0;
    private const int DeliveryAcknowledgement = 1;

    private static readonly string[] Implemented = ["get", "getSummary", "subscription"];
    private static readonly string[] Absent =
    [
        "upload",
        "uploadLink",
        "getByLink",
        "access",
        "encryptionKey",
        "publicKey",
    ];

    private Signer Signer => settings.Authority.DataServer;

    public static JsonObject Capability() =>
        new()
        {
            ["capability"] = new JsonArray(
                new JsonObject
                {
                    ["containerType"] = BareDataset,
                    ["dataProductType"] = Product,
                    ["productSchemaUrl"] = "http://www.iho.int/S124/gml/2.0",
                    ["implementedInterfaces"] = new JsonObject(
                        Implemented
                            .Concat(Absent)
                            .Select(name => KeyValuePair.Create(name, (JsonNode?)Implemented.Contains(name)))
                    ),
                    ["serviceVersion"] = typeof(SecomMessages).Assembly.GetName().Version!.ToString(3),
                }
            ),
        };

    public static JsonObject Summary(PublishedDataset published) =>
        new()
        {
            ["dataReference"] = $"{published.Reference}",
            ["dataProtection"] = false,
            ["dataCompression"] = false,
            ["containerType"] = BareDataset,
            ["dataProductType"] = Product,
            ["info_identifier"] = published.Dataset.Id.Mrn ?? $"{published.Dataset.Id}",
            ["info_name"] = published.File.Path,
            ["info_description"] = $"{published.Dataset.Id}",
            ["info_lastModifiedDate"] = SecomEnvelope.Time(published.Dataset.Preamble.PublicationTime),
            ["info_size"] = published.File.Bytes.Length,
        };

    /// <summary>A dataset, byte for byte as it was published, with the signature of those bytes.</summary>
    public virtual JsonObject Data(PublishedDataset published) =>
        new()
        {
            ["data"] = Convert.ToBase64String(published.File.Bytes),
            ["exchangeMetadata"] = new JsonObject
            {
                ["dataProtection"] = false,
                ["protectionScheme"] = "SECOM",
                ["digitalSignatureReference"] = SecomEnvelope.Algorithm,
                ["digitalSignatureValue"] = new JsonObject
                {
                    ["publicRootCertificateThumbprint"] = SecomEnvelope.Thumbprint(settings.Authority.Root),
                    ["publicCertificate"] = SecomEnvelope.Chain(Signer),
                    ["digitalSignature"] = SignatureOf(published),
                },
                ["compressionFlag"] = false,
            },
            ["ackRequest"] = NoAcknowledgement,
        };

    /// <summary>What is pushed to a subscriber.</summary>
    public JsonObject Upload(PublishedDataset published, Guid subscription)
    {
        var envelope = Data(published);
        envelope["ackRequest"] = DeliveryAcknowledgement;
        envelope["containerType"] = BareDataset;
        envelope["dataProductType"] = Product;
        envelope["fromSubscription"] = true;
        envelope["subscriptionIdentifier"] = $"{subscription}";
        envelope["transactionIdentifier"] = $"{Guid.NewGuid()}";
        envelope["envelopeSignatureCertificate"] = SecomEnvelope.Chain(Signer);
        envelope["envelopeRootCertificateThumbprint"] = SecomEnvelope.Thumbprint(settings.Authority.Root);
        envelope["envelopeSignatureTime"] = SecomEnvelope.Time(settings.Clock());
        return new JsonObject
        {
            ["envelope"] = envelope,
            ["envelopeSignature"] = SecomEnvelope.Upload.Sign(envelope, Signer),
        };
    }

    private string SignatureOf(PublishedDataset published) =>
        published.SecomSignature ??= Convert.ToHexString(Signer.Sign(published.File.Bytes).Bytes);
}
