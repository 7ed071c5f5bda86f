using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Signatures;

namespace S124.Conformance.Roles.Services;

/// <summary>A ship on SECOM version 2, with the paths and fields of the GLA's OpenAPI file.</summary>
internal sealed class SecomLink(ServiceClient client, TestAuthority authority, Func<DateTimeOffset> clock)
    : IServiceLink,
        IDisposable
{
    private const int MostPages = 1000;

    private CallbackListener? mailbox;
    private string? subscription;

    public ProtocolClauses Clauses { get; } =
        new(
            Capability.Secom.Name,
            Query: Clause.SecomGet,
            Subscription: Clause.SecomSubscription,
            Signature: Clause.SecomSignature,
            Resending: Clause.SecomSubscription
        );

    public TimeSpan Delay => client.Delay;

    /// <summary>The envelope of the last push that was collected.</summary>
    public JsonNode? LastPush { get; private set; }

    public HttpReply Send(HttpMethod method, string path, JsonNode? body = null) =>
        client.Send(method, $"v2/{path}", body);

    public HttpReply Query(string path, params IEnumerable<(string, string?)> filters) =>
        Send(
            HttpMethod.Get,
            $"{path}?{ServiceClient.Query([("containerType", "0"), ("dataProductType", "S-124"), .. filters])}"
        );

    /// <summary>Reads page after page, until they hold as many items as the service says there are, or one is empty.</summary>
    public List<SecomPage<T>> Pages<T>(
        string path,
        string field,
        Func<JsonNode, T> read,
        int size,
        params (string, string?)[] filters
    )
    {
        var (pages, count) = (new List<SecomPage<T>>(), 0);
        do
        {
            pages.Add(
                Query(path, [.. filters, ("page", $"{pages.Count + 1}"), ("pageSize", $"{size}")])
                    .Read(body => new SecomPage<T>(
                        body.Items(field).ConvertAll(item => read(item)),
                        (int)body.Field("pagination").Field("totalItems")
                    ))
            );
            count += pages[^1].Items.Count;
        } while (pages[^1] is { Items.Count: > 0 } last && count < last.Total && pages.Count < MostPages);
        return pages;
    }

    public List<SecomPage<Payload>> Get(int size, params (string, string?)[] filters) =>
        Pages("object", "dataResponseObject", CargoOf, size, filters);

    public ServiceReply Ask(string? area) =>
        new([.. Get(100, ("geometry", area)).SelectMany(page => page.Items)], Complete: true);

    /// <summary>It subscribes before it asks, so that nothing falls between the two.</summary>
    public ServiceReply Subscribe(string? area)
    {
        Register(Subscription(area, pushAll: false));
        return Ask(area);
    }

    /// <summary>A signed request, whose callback is a new mailbox.</summary>
    public JsonObject Subscription(string? area, bool pushAll, DateTimeOffset? until = null)
    {
        Leave();
        mailbox?.Dispose();
        mailbox = new CallbackListener();
        var envelope = new JsonObject
        {
            ["containerType"] = 0,
            ["dataProductType"] = "S-124",
            ["callbackEndpoint"] = mailbox.Url,
            ["pushAll"] = pushAll,
        };
        if (area is not null)
        {
            envelope["geometry"] = area;
        }

        if (until is { } end)
        {
            envelope["subscriptionPeriodEnd"] = SecomEnvelope.Time(end);
        }

        return new JsonObject
        {
            ["envelope"] = envelope,
            ["envelopeSignature"] = SecomEnvelope.Subscription.Sign(envelope, authority.DataServer),
        };
    }

    public void Register(JsonObject request) =>
        subscription = Send(HttpMethod.Post, "subscription", request)
            .Read(body => (string)body.Field("subscriptionIdentifier")!);

    /// <summary>A signed acknowledgement that a push was delivered.</summary>
    public JsonObject Acknowledgement(string transaction, bool namesAlgorithm)
    {
        var envelope = new JsonObject
        {
            ["createdAt"] = SecomEnvelope.Time(clock()),
            ["envelopeCertificate"] = SecomEnvelope.Chain(authority.DataServer),
            ["envelopeRootCertificateThumbprint"] = SecomEnvelope.Thumbprint(authority.Root),
            ["transactionIdentifier"] = transaction,
            ["ackType"] = 1,
            ["envelopeSignatureTime"] = SecomEnvelope.Time(clock()),
        };
        if (namesAlgorithm)
        {
            envelope["digitalSignatureReference"] = SecomEnvelope.Algorithm;
        }

        return new JsonObject
        {
            ["envelope"] = envelope,
            ["digitalSignature"] = SecomEnvelope.Acknowledgement.Sign(envelope, authority.DataServer),
        };
    }

    public ServiceReply? Collect(TimeSpan wait) =>
        mailbox?.Take(wait) is not { } push
            ? null
            : new HttpReply("a subscription", 200, push).Read(body =>
            {
                var envelope = LastPush = body.Field("envelope");
                var seal = new PayloadSignature(
                    SecomEnvelope.Upload.SignedBytes(envelope),
                    SecomEnvelope.FromHex((string?)body["envelopeSignature"] ?? ""),
                    envelope.Texts("envelopeSignatureCertificate")
                );
                var cargo = CargoOf(envelope);
                return new ServiceReply(
                    [cargo with { Envelope = seal with { Algorithm = cargo.Seal?.Algorithm } }],
                    Complete: false,
                    mailbox.Url
                );
            });

    public void Cut()
    {
        mailbox?.Dispose();
        mailbox = null;
    }

    public void Dispose() => Cut();

    /// <summary>The mailbox stays open, to show what is pushed afterwards. A subscription that the service has already freed is no fault.</summary>
    public void Leave()
    {
        var removed = subscription;
        subscription = null;
        if (
            removed is not null
            && Send(HttpMethod.Delete, $"subscription?{ServiceClient.Query(("subscriptionIdentifier", removed))}")
                is { IsSuccess: false, IsRefusal: false } failed
        )
        {
            throw new ServiceException($"{failed}");
        }
    }

    private static Payload CargoOf(JsonNode item)
    {
        var (data, metadata) = (Convert.FromBase64String((string)item.Field("data")!), item.Field("exchangeMetadata"));
        return new Payload(
            data,
            metadata["digitalSignatureValue"] is not { } value
                ? null
                : new PayloadSignature(
                    data,
                    SecomEnvelope.FromHex((string?)value["digitalSignature"] ?? ""),
                    value.Texts("publicCertificate"),
                    (string?)metadata["digitalSignatureReference"]
                )
        );
    }
}

internal sealed record SecomPage<T>(IReadOnlyList<T> Items, int Total);
