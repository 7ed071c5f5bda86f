using System.Security.Cryptography;
using S124.Reference.Receiving;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Secom;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Faults.Services;

/// <summary>Where a <see cref="PingLikeService"/> departs from what is right. By default nowhere.</summary>
internal sealed record PingMistakes
{
    /// <summary>Each signature inside a set is over a digest, which S-100 Part 15 does not allow.</summary>
    public bool SignsSetsOverDigests { get; init; }

    /// <summary>The signature of each reply's data is over its digest.</summary>
    public bool SignsDataOverDigest { get; init; }

    public bool IgnoresPage { get; init; }
}

/// <summary>
/// Makes the choices of PING, the French service: a zipped set for each warning, an empty reply to Ping, at most 40
/// items to a page, an empty page 0, and no filter by place or time.
/// </summary>
/// <param name="signer">Signs the data of replies; by default as the reference does.</param>
internal sealed class PingLikeService(ServiceSettings settings, PingMistakes mistakes, Signer? signer = null)
    : PullOnlyService(
        settings,
        SecomContainer.ExchangeSet,
        new OfferedDatasets(new WarningStore(), settings.Clock),
        new Messages(settings, mistakes, signer)
    )
{
    private const int LargestPage = 40;

    protected override Task<WireReply> Ping(WireRequest request) => Task.FromResult(WireReply.Text(""));

    protected override Task<WireReply> Get(WireRequest request)
    {
        var given = request.Parameters();
        var size = given.Number("pageSize", least: 1) ?? LargestPage;
        var page = given.Number("page", least: 0) ?? 1;
        if (size > LargestPage || (given["dataReference"] is not null && page != 1))
        {
            return Refuse(400, $"A page has at most {LargestPage} items, and a reference has only page 1.");
        }

        var unfiltered = WithParameters(request, parameters =>
        {
            parameters.Remove("geometry");
            parameters.Remove("validFrom");
            parameters.Remove("validTo");
            parameters["page"] = page == 0 || mistakes.IgnoresPage ? "1" : $"{page}";
            parameters["pageSize"] = page == 0 ? "0" : $"{size}";
        });
        return Forward(unfiltered);
    }

    private sealed class Messages(ServiceSettings settings, PingMistakes mistakes, Signer? signer)
        : SecomMessages(settings)
    {
        protected override Signer Signer =>
            mistakes.SignsDataOverDigest ? OverDigest(signer ?? base.Signer, SHA256.HashData) : signer ?? base.Signer;

        protected override string Algorithm => Signer.Chain[0].Certificate!.HasSchemeKey ? base.Algorithm : "dsa";

        protected override byte[] Contained(PublishedDataset published, SecomContainer container) =>
            mistakes.SignsSetsOverDigests
                ? SingleDatasetSet.Pack(published, OverDigest(ProducerOf(published), SHA384.HashData))
                : base.Contained(published, container);

        private static Signer OverDigest(Signer plain, Func<byte[], byte[]> digest) =>
            new(plain.Chain, (data, _) => plain.Sign(digest(data)).Bytes);
    }
}
