using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Roles.Services.Http;
using S124.Signatures;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>A ship on SECOM version 2, with the paths and fields of the GLA's OpenAPI file.</summary>
internal sealed class SecomLink(ServiceClient client, TestAuthority authority, Func<DateTimeOffset> clock)
    : IServiceLink,
        IDisposable
{
    public const int UsualPageSize = 100;

    private const int MostPages = 1000;

    private CallbackListener? callback;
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

    /// <summary>
    /// Reads page after page, until they hold as many items as the service says there are, or one is empty.
    /// </summary>
    public List<SecomPage<T>> Pages<T>(
        string path,
        string field,
        Func<JsonNode, T> read,
        int size,
        params (string, string?)[] filters
    )
    {
        var pages = new List<SecomPage<T>>();
        var itemCount = 0;
        while (pages.Count < MostPages)
        {
            var reply = Query(path, [.. filters, ("page", $"{pages.Count + 1}"), ("pageSize", $"{size}")]);
            var page = reply.Read(body => new SecomPage<T>(
                body.Items(field).ConvertAll(item => read(item)),
                Total: (int)body.Field("pagination").Field("totalItems")
            ));
            pages.Add(page);
            itemCount += page.Items.Count;
            if (page.Items.Count == 0 || itemCount >= page.Total)
            {
                break;
            }
        }

        return pages;
    }

    public List<SecomPage<Payload>> Get(int size, params (string, string?)[] filters) =>
        Pages("object", "dataResponseObject", PayloadOf, size, filters);

    public ServiceReply Ask(string? area) =>
        new([.. Get(UsualPageSize, ("geometry", area)).SelectMany(page => page.Items)], Complete: true);

    /// <summary>Subscribes before it asks, so that no warning is lost between the two requests.</summary>
    public ServiceReply Subscribe(string? area)
    {
        Register(Subscription(area, pushAll: false));
        return Ask(area);
    }

    /// <summary>A signed request, with a new callback.</summary>
    public JsonObject Subscription(string? area, bool pushAll, DateTimeOffset? until = null)
    {
        Leave();
        callback?.Dispose();
        callback = new CallbackListener();
        var envelope = new JsonObject
        {
            ["containerType"] = 0,
            ["dataProductType"] = "S-124",
            ["callbackEndpoint"] = callback.Url,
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
        callback?.Take(wait) is { } push ? new HttpReply("a subscription", 200, push).Read(ReadPush) : null;

    public void Cut()
    {
        callback?.Dispose();
        callback = null;
    }

    public void Dispose() => Cut();

    /// <summary>
    /// The callback stays open, to show what is pushed afterwards. A subscription that the service has already freed is
    /// no fault.
    /// </summary>
    public void Leave()
    {
        var removed = subscription;
        subscription = null;
        if (removed is not null)
        {
            var query = ServiceClient.Query(("subscriptionIdentifier", removed));
            Send(HttpMethod.Delete, $"subscription?{query}").EnsureSuccessOrRefusal();
        }
    }

    private static Payload PayloadOf(JsonNode item)
    {
        var data = Convert.FromBase64String((string)item.Field("data")!);
        var metadata = item.Field("exchangeMetadata");
        if (metadata["digitalSignatureValue"] is not { } value)
        {
            return new Payload(data, Seal: null);
        }

        var signature = new PayloadSignature(
            Signed: data,
            SecomEnvelope.FromHex((string?)value["digitalSignature"] ?? ""),
            value.Texts("publicCertificate"),
            Algorithm: (string?)metadata["digitalSignatureReference"]
        );
        return new Payload(data, signature);
    }

    private ServiceReply ReadPush(JsonNode body)
    {
        var envelope = body.Field("envelope");
        LastPush = envelope;
        var signature = new PayloadSignature(
            SecomEnvelope.Upload.SignedBytes(envelope),
            SecomEnvelope.FromHex((string?)body["envelopeSignature"] ?? ""),
            envelope.Texts("envelopeSignatureCertificate")
        );
        var payload = PayloadOf(envelope);
        var envelopeSignature = signature with { Algorithm = payload.Seal?.Algorithm };
        return new ServiceReply([payload with { Envelope = envelopeSignature }], Complete: false, callback!.Url);
    }
}

internal sealed record SecomPage<T>(IReadOnlyList<T> Items, int Total);
