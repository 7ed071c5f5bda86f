using System.Security.Cryptography;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Secom;
using S124.Signatures;

namespace S124.Conformance.Voyages.Channels.Secom;

/// <summary>A file that a service of the suite offers. Each container is packed and signed once.</summary>
/// <param name="zippedSet">Packs the file in an exchange set of its own.</param>
internal sealed class OfferedItem(
    FileContent file,
    DateTimeOffset published,
    Func<byte[]> zippedSet,
    TestAuthority authority
)
{
    private readonly Lazy<byte[]> set = new(zippedSet);
    private readonly Dictionary<SecomContainer, string> signatures = [];

    public Guid Reference { get; } = ReferenceOf(file);

    public static Guid ReferenceOf(FileContent file) => new(SHA256.HashData(file.Bytes).AsSpan(0, 16));

    public JsonObject Summary(SecomVersion version, SecomContainer container) =>
        new()
        {
            ["dataReference"] = $"{Reference}",
            ["dataProtection"] = false,
            ["dataCompression"] = false,
            ["containerType"] = (int)container,
            ["dataProductType"] = version.Product,
            ["info_identifier"] = file.Path,
            ["info_name"] = file.Path,
            ["info_lastModifiedDate"] = version.Time(published),
            ["info_size"] = In(container).Length,
        };

    public JsonObject Data(SecomVersion version, SecomContainer container)
    {
        var signer = TestIdentity.Service(authority).Signer;
        if (!signatures.TryGetValue(container, out var signature))
        {
            signatures[container] = signature = Convert.ToHexString(signer.Sign(In(container)).Bytes);
        }

        return new JsonObject
        {
            ["data"] = Convert.ToBase64String(In(container)),
            ["exchangeMetadata"] = new JsonObject
            {
                ["dataProtection"] = false,
                ["protectionScheme"] = "SECOM",
                ["digitalSignatureReference"] = SecomEnvelope.Algorithm,
                ["digitalSignatureValue"] = new JsonObject
                {
                    ["publicRootCertificateThumbprint"] = SecomEnvelope.Thumbprint(authority.Root),
                    ["publicCertificate"] = version.Certificates(signer),
                    ["digitalSignature"] = signature,
                },
                ["compressionFlag"] = false,
            },
            ["ackRequest"] = 0,
        };
    }

    private byte[] In(SecomContainer container) => container == SecomContainer.Dataset ? file.Bytes : set.Value;
}
