using System.Text.Json.Nodes;
using S124.ExchangeSets;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Serving.Secom;

/// <summary>How a client wants its datasets.</summary>
internal sealed record SecomFormat(SecomVersion Version, SecomContainer Container);

/// <summary>What a dataset is sent as, with the signature of those bytes in hexadecimal.</summary>
internal sealed record SignedData(byte[] Bytes, string Signature);

/// <summary>The objects that the service sends in SECOM.</summary>
internal class SecomMessages(ServiceSettings settings)
{
    private const int NoAcknowledgement = 0;
    private const int DeliveryAcknowledgement = 1;

    private static readonly string[] Absent = ["upload", "uploadLink", "getByLink", "access", "encryptionKey"];

    protected virtual Signer Signer => TestIdentity.Service(settings.Authority).Signer;

    protected virtual string Algorithm => SecomEnvelope.Algorithm;

    public JsonObject Capability(SecomVersion version)
    {
        var entries = Enum.GetValues<SecomContainer>()
            .Select(container => new JsonObject
            {
                ["containerType"] = (int)container,
                ["dataProductType"] = version.Product,
                ["productSchemaUrl"] = "http://www.iho.int/S124/gml/2.0",
                ["implementedInterfaces"] = Interfaces(version),
                ["serviceVersion"] = typeof(SecomMessages).Assembly.GetName().Version!.ToString(3),
            });
        return new JsonObject { ["capability"] = new JsonArray([.. entries]) };
    }

    public JsonObject Summary(PublishedDataset published, SecomFormat format) =>
        new()
        {
            ["dataReference"] = $"{published.Reference}",
            ["dataProtection"] = false,
            ["dataCompression"] = false,
            ["containerType"] = (int)format.Container,
            ["dataProductType"] = format.Version.Product,
            ["info_identifier"] = published.Dataset.Id.Mrn ?? $"{published.Dataset.Id}",
            ["info_name"] = published.File.Path,
            ["info_description"] = $"{published.Dataset.Id}",
            ["info_lastModifiedDate"] = format.Version.Time(published.Dataset.Preamble.PublicationTime),
            ["info_size"] = Contained(published, format.Container).Length,
        };

    /// <summary>A dataset, byte for byte as it was published, bare or in a set of its own, with a signature.</summary>
    public virtual JsonObject Data(PublishedDataset published, SecomFormat format)
    {
        var data = published.SecomData.GetOrAdd(format.Container, container => Sign(Contained(published, container)));
        return new JsonObject
        {
            ["data"] = Convert.ToBase64String(data.Bytes),
            ["exchangeMetadata"] = new JsonObject
            {
                ["dataProtection"] = false,
                ["protectionScheme"] = "SECOM",
                ["digitalSignatureReference"] = Algorithm,
                ["digitalSignatureValue"] = new JsonObject
                {
                    ["publicRootCertificateThumbprint"] = SecomEnvelope.Thumbprint(settings.Authority.Root),
                    ["publicCertificate"] = format.Version.Certificates(Signer),
                    ["digitalSignature"] = data.Signature,
                },

                // The flag is for compression by SECOM itself, which a client undoes before it verifies.
                ["compressionFlag"] = false,
            },
            ["ackRequest"] = NoAcknowledgement,
        };
    }

    /// <summary>What is pushed to a subscriber, with the fields and signature of its dialect.</summary>
    public JsonObject Upload(PublishedDataset published, Guid subscription, SubscriptionTerms terms)
    {
        var version = terms.Format.Version;
        var form = terms.Dialect.Upload;
        var envelope = Data(published, terms.Format);
        envelope["ackRequest"] = DeliveryAcknowledgement;
        envelope["containerType"] = (int)terms.Format.Container;
        envelope["dataProductType"] = version.Product;
        AddIfSigned("fromSubscription", true);
        AddIfSigned("subscriptionIdentifier", $"{subscription}");
        AddIfSigned("callbackEndpoint", terms.ServiceUrl);
        envelope["transactionIdentifier"] = $"{Guid.NewGuid()}";
        envelope["envelopeSignatureCertificate"] = version.Certificates(Signer);
        envelope["envelopeRootCertificateThumbprint"] = SecomEnvelope.Thumbprint(settings.Authority.Root);
        envelope["envelopeSignatureTime"] = version.Time(settings.Clock());
        return new JsonObject { ["envelope"] = envelope, ["envelopeSignature"] = form.Sign(envelope, Signer) };

        void AddIfSigned(string field, JsonNode value)
        {
            if (form.Spans(field))
            {
                envelope[field] = value;
            }
        }
    }

    protected virtual byte[] Contained(PublishedDataset published, SecomContainer container) =>
        container == SecomContainer.ExchangeSet
            ? published.ZippedSet ??= SingleDatasetSet.Pack(published, ProducerOf(published))
            : published.File.Bytes;

    /// <summary>The test authority certifies a signer for each producer that a file's name gives.</summary>
    protected Signer ProducerOf(PublishedDataset published) =>
        settings.Authority.DataServerOf(SetPath.ProducerCode(published.Dataset.Identification.FileIdentifier));

    private SignedData Sign(byte[] bytes) => new(bytes, Convert.ToHexString(Signer.Sign(bytes).Bytes));

    private JsonObject Interfaces(SecomVersion version)
    {
        var interfaces = new JsonObject(Absent.Select(name => KeyValuePair.Create(name, (JsonNode?)false)))
        {
            ["get"] = true,
            ["getSummary"] = true,
            ["subscription"] = version.SubscribesByEnvelope || settings.RegisteredCallback is not null,
        };
        if (version == SecomVersion.Two)
        {
            interfaces["publicKey"] = false;
        }

        return interfaces;
    }
}
