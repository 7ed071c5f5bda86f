using System.Security.Cryptography;
using System.Text.Json.Nodes;
using S124.Signatures;

namespace S124.Reference.Receiving.Secom;

/// <summary>One item of a reply to Get: a dataset or a zipped exchange set, with the service's signature.</summary>
internal sealed record FetchedItem(byte[] Data, byte[] Signed, IReadOnlyList<string> Certificates)
{
    public string Digest { get; } = Convert.ToHexString(SHA256.HashData(Data));

    /// <summary>An item that lacks a part is still read, and is then not authentic.</summary>
    public static FetchedItem Read(JsonNode? item)
    {
        var value = item?["exchangeMetadata"]?["digitalSignatureValue"];
        var certificates = value?["publicCertificate"];
        return new FetchedItem(
            Signature.FromBase64($"{item?["data"]}"),
            SecomEnvelope.FromHex($"{value?["digitalSignature"]}"),
            certificates is JsonArray list ? [.. list.Select(one => $"{one}")] : [$"{certificates}"]
        );
    }

    /// <param name="trust">Without roots, the signature only has to match.</param>
    public bool IsAuthentic(TrustStore? trust)
    {
        var chain = Certificates
            .Select(text => Certificate.Decode(Signature.FromBase64(text)))
            .OfType<Certificate>()
            .ToList();
        return chain is [var signer, ..]
            && signer.Verifies(Data, Signed)
            && (trust is null || trust.PathOf(signer, chain) is not null);
    }
}

/// <param name="Total">What the service gives as <c>totalItems</c>, if it does.</param>
internal sealed record FetchedPage(IReadOnlyList<FetchedItem> Items, int? Total);
