using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using S124.Signatures;
using S124.Xml;

namespace S124.Reference.Serving;

/// <summary>SECOM version 2 (PS 9.9.2), with the paths and fields of the GLA's OpenAPI file.</summary>
internal sealed class SecomEndpoint(OfferedDatasets feed, ServiceSettings settings)
{
    private const int LargestPage = 1000;

    private static readonly string[] Filters =
    [
        "dataReference",
        "containerType",
        "dataProductType",
        "productVersion",
        "geometry",
        "unlocode",
        "validFrom",
        "validTo",
        "page",
        "pageSize",
    ];

    private readonly SecomMessages messages = new(settings);
    private readonly ConcurrentDictionary<Guid, SecomSubscription> subscriptions = new();

    public int Subscriptions => subscriptions.Count;

    public WireReply Answer(string path, WireRequest request) =>
        path switch
        {
            "v2/capability" when request.By("GET") is not null => WireReply.Json(SecomMessages.Capability()),
            "v2/ping" when request.By("GET") is not null => WireReply.Json(new JsonObject()),
            "v2/object" => Page(request.By("GET"), "dataResponseObject", messages.Data),
            "v2/object/summary" => Page(request.By("GET"), "informationSummaryObject", SecomMessages.Summary),
            "v2/subscription" => request.By("POST", "DELETE").Method == "POST"
                ? Subscribe(request)
                : Unsubscribe(request),
            "v2/acknowledgement" => Acknowledge(request.By("POST")),
            _ => throw new RefusalException(
                404,
                $"{Quote.Of(path)} is no interface. Below v2/ there are: capability, ping, object, object/summary, subscription, acknowledgement."
            ),
        };

    /// <summary>Pushes what is due, and frees the subscriptions that are over. Completes when each callback has taken it all, or failed.</summary>
    public Task Push()
    {
        foreach (var (id, _) in subscriptions.Where(entry => entry.Value.IsOver))
        {
            Remove(id);
        }

        return Task.WhenAll(subscriptions.Values.Select(subscription => subscription.Push()));
    }

    public void Close() => subscriptions.Keys.ToList().ForEach(id => Remove(id));

    /// <summary>A filter that cannot be honoured is refused, since an empty reply would say that no warning is in force.</summary>
    private static ServiceQuery InterestOf(Parameters given) =>
        given["dataProductType"] is not (null or SecomMessages.Product or "S124")
            ? throw given.Wrong("dataProductType", SecomMessages.Product)
        : given.Number("containerType", least: 0) is not (null or SecomMessages.BareDataset)
            ? throw given.Wrong("containerType", "0, a bare dataset")
        : given["unlocode"] is not null
            ? throw new RefusalException(400, "This service has no gazetteer for 'unlocode'. Give 'geometry'.")
        : new ServiceQuery(Area.Read(given["geometry"], "geometry"));

    private WireReply Page(WireRequest request, string field, Func<PublishedDataset, JsonObject> write)
    {
        var given = request.Parameters();
        request.Subject = given.Describe(Filters);
        var (reference, from, to) = (
            given.Only(Filters).Uuid("dataReference"),
            given.Time("validFrom"),
            given.Time("validTo")
        );
        var (page, size) = (
            given.Number("page", least: 1) ?? 1,
            Math.Min(given.Number("pageSize", least: 0) ?? 100, LargestPage)
        );
        var found = feed.Offering(InterestOf(given))
            .FindAll(offer =>
                (reference is null || offer.Reference == reference)
                && settings.Rules.IsValidIn(offer.Dataset.Preamble, from, to)
            );
        if (reference is not null && found.Count == 0)
        {
            throw new RefusalException(404, $"No dataset is offered under the reference {reference}.");
        }

        JsonArray items =
        [
            .. found
                .Skip((int)Math.Min(found.Count, (long)(page - settings.Rules.FirstPage) * size))
                .Take(size)
                .Select(write),
        ];
        var pagination = new JsonObject { ["totalItems"] = found.Count, ["maxItemsPerPage"] = size };
        return WireReply.Json(
            new JsonObject { [field] = items, ["pagination"] = pagination },
            WireReply.Count(items.Count)
        );
    }

    private WireReply Subscribe(WireRequest request)
    {
        var given = Opened(request, SecomEnvelope.Subscription, "envelopeSignature", "envelopeSignatureCertificate");
        request.Subject = given.Describe("geometry", "pushAll", "subscriptionPeriodStart", "subscriptionPeriodEnd");
        if (subscriptions.Count >= settings.MostClients)
        {
            throw new RefusalException(
                429,
                $"The service has its limit of {settings.MostClients} subscriptions. Remove one."
            );
        }

        var terms = new SubscriptionTerms(
            InterestOf(given),
            given.Uuid("dataReference"),
            given.Time("subscriptionPeriodStart"),
            given.Time("subscriptionPeriodEnd"),
            request.Client
        );
        var pushAll = given.Flag("pushAll") && settings.Rules.HonoursPushAll;
        var subscription = new SecomSubscription(
            feed,
            settings,
            terms,
            Callback.Register(given.Required("callbackEndpoint"), request.Peer, settings.AnyCallback),
            pushAll
        );
        subscriptions[subscription.Id] = subscription;
        return WireReply.Json(
            new JsonObject
            {
                ["message"] = "The subscription is registered.",
                ["subscriptionIdentifier"] = $"{subscription.Id}",
            }
        );
    }

    private WireReply Unsubscribe(WireRequest request) =>
        request.Parameters().Uuid("subscriptionIdentifier") is not { } id
            ? throw new RefusalException(400, "'subscriptionIdentifier' is missing.")
        : !settings.Rules.RemovesSubscriptions || Remove(id)
            ? WireReply.Json(new JsonObject { ["message"] = "The subscription is removed." })
        : throw new RefusalException(404, "There is no such subscription.");

    private bool Remove(Guid id)
    {
        var wasThere = subscriptions.TryRemove(id, out var subscription);
        subscription?.Dispose();
        return wasThere;
    }

    /// <summary>Some clients name no algorithm, so the signature is verified by the one that the certificate's key implies.</summary>
    private WireReply Acknowledge(WireRequest request)
    {
        var given = Opened(request, SecomEnvelope.Acknowledgement, "digitalSignature", "envelopeCertificate");
        request.Subject = given.Describe("transactionIdentifier", "ackType");
        string[] required = settings.Rules.DemandsAlgorithm
            ? ["digitalSignatureReference"]
            : ["transactionIdentifier", "ackType", "envelopeCertificate"];
        Array.ForEach(required, name => given.Required(name));
        return WireReply.Json(new JsonObject { ["message"] = "The acknowledgement is noted." });
    }

    private static IReadOnlyList<Certificate> Presented(JsonObject envelope, string field) =>
        envelope[field] switch
        {
            null => [],
            JsonArray and [var first, ..] =>
            [
                Certificate.Decode(Signature.FromBase64($"{first}"))
                    ?? throw new RefusalException(400, $"'{field}' does not start with a certificate in base 64."),
            ],
            _ => throw new RefusalException(400, $"'{field}' has to be a list of certificates."),
        };

    /// <summary>A subscription's envelope need not carry a certificate. It can then be verified only for a client who is known.</summary>
    private Parameters Opened(WireRequest request, SecomEnvelope form, string signatureField, string chainField)
    {
        var body = request.Json();
        var envelope =
            body["envelope"] as JsonObject
            ?? throw new RefusalException(400, "'envelope' is missing, or is not an object.");
        var signature = SecomEnvelope.FromHex(Parameters.Of(body).Required(signatureField));
        var signers = settings.Clients.Count > 0 ? settings.Clients : Presented(envelope, chainField);
        if (signers.Count > 0 && settings.Rules.VerifiesEnvelopes)
        {
            var signed = form.SignedBytes(envelope);
            request.Client = signers.FirstOrDefault(signer => signer.Verifies(signed, signature))?.Name
                ?? throw new RefusalException(400, $"'{signatureField}' does not match the envelope.");
        }

        return Parameters.Of(envelope);
    }
}
