using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using S124.Model;
using S124.Reference.Serving.Http;
using S124.Signatures;
using S124.Xml;

namespace S124.Reference.Serving.Secom;

/// <summary>SECOM version 2 (PS 9.9.2), with the paths and fields of the GLA's OpenAPI file.</summary>
internal sealed class SecomEndpoint(OfferedDatasets datasets, ServiceSettings settings, SecomMessages messages)
{
    private const int DefaultPageSize = 100;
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

    private readonly ConcurrentDictionary<Guid, SecomSubscription> subscriptions = new();

    public int Subscriptions => subscriptions.Count;

    public WireReply Answer(string path, WireRequest request) =>
        path switch
        {
            "v2/capability" => Fixed(request, SecomMessages.Capability()),
            "v2/ping" => Fixed(request, []),
            "v2/object" => Page(request.RequireMethod("GET"), "dataResponseObject", messages.Data),
            "v2/object/summary" => Page(
                request.RequireMethod("GET"),
                "informationSummaryObject",
                SecomMessages.Summary
            ),
            "v2/subscription" when request.Method == "POST" => Subscribe(request),
            "v2/subscription" => Unsubscribe(request.RequireMethod("POST", "DELETE")),
            "v2/acknowledgement" => Acknowledge(request.RequireMethod("POST")),
            _ => throw new RefusalException(
                404,
                $"{Quote.Of(path)} is no interface. Below v2/ there are: "
                    + "capability, ping, object, object/summary, subscription, acknowledgement."
            ),
        };

    /// <summary>
    /// Pushes what is due, and frees the subscriptions that are over. Completes when each callback has taken it all, or
    /// failed.
    /// </summary>
    public Task Push()
    {
        foreach (var (id, _) in subscriptions.Where(entry => entry.Value.IsOver))
        {
            Remove(id);
        }

        return Task.WhenAll(subscriptions.Values.Select(subscription => subscription.Push()));
    }

    public void Close() => subscriptions.Keys.ToList().ForEach(id => Remove(id));

    private static WireReply Fixed(WireRequest request, JsonObject body)
    {
        request.RequireMethod("GET");
        return WireReply.Json(body);
    }

    /// <summary>Whether a warning is valid at some time of a period, either end of which may be open.</summary>
    private static bool IsValidIn(Dataset warning, DateTimeOffset? from, DateTimeOffset? to)
    {
        var startsAfter = warning.Preamble.PublicationTime > to;
        var endsBefore = from is { } start && warning.HasExpiredAt(start);
        return !startsAfter && !endsBefore;
    }

    /// <summary>
    /// A filter that cannot be honoured is refused, since an empty reply would say that no warning is in force.
    /// </summary>
    private static ServiceQuery QueryIn(Parameters given)
    {
        if (given["dataProductType"] is not (null or SecomMessages.Product or "S124"))
        {
            throw given.Wrong("dataProductType", SecomMessages.Product);
        }

        if (given.Number("containerType", least: 0) is not (null or SecomMessages.BareDataset))
        {
            throw given.Wrong("containerType", "0, a bare dataset");
        }

        if (given["unlocode"] is not null)
        {
            throw new RefusalException(400, "This service has no gazetteer for 'unlocode'. Give 'geometry'.");
        }

        return new ServiceQuery(Area.Read(given["geometry"], "geometry"));
    }

    private WireReply Page(WireRequest request, string field, Func<PublishedDataset, JsonObject> write)
    {
        var given = request.Parameters();
        request.Subject = given.Describe(Filters);
        given.Only(Filters);
        var reference = given.Uuid("dataReference");
        var from = given.Time("validFrom");
        var to = given.Time("validTo");
        var page = given.Number("page", least: 1) ?? 1;
        var size = Math.Min(given.Number("pageSize", least: 0) ?? DefaultPageSize, LargestPage);
        var found = datasets
            .Find(QueryIn(given))
            .Where(published => reference is null || published.Reference == reference)
            .Where(published => IsValidIn(published.Dataset, from, to))
            .ToList();
        if (reference is not null && found.Count == 0)
        {
            throw new RefusalException(404, $"No dataset is offered under the reference {reference}.");
        }

        var skipped = (int)Math.Min(found.Count, (long)(page - 1) * size);
        JsonArray items = [.. found.Skip(skipped).Take(size).Select(write)];
        var pagination = new JsonObject { ["totalItems"] = found.Count, ["maxItemsPerPage"] = size };
        return WireReply.Json(
            new JsonObject { [field] = items, ["pagination"] = pagination },
            WireReply.Count(items.Count)
        );
    }

    private WireReply Subscribe(WireRequest request)
    {
        var given = VerifiedEnvelope(
            request,
            SecomEnvelope.Subscription,
            "envelopeSignature",
            "envelopeSignatureCertificate"
        );
        request.Subject = given.Describe("geometry", "pushAll", "subscriptionPeriodStart", "subscriptionPeriodEnd");
        if (subscriptions.Count >= settings.MostClients)
        {
            throw new RefusalException(
                429,
                $"The service has its limit of {settings.MostClients} subscriptions. Remove one."
            );
        }

        var terms = new SubscriptionTerms(
            QueryIn(given),
            Reference: given.Uuid("dataReference"),
            Start: given.Time("subscriptionPeriodStart"),
            End: given.Time("subscriptionPeriodEnd"),
            request.Client,
            PushAll: given.Flag("pushAll")
        );
        var callback = Callback.Register(given.Required("callbackEndpoint"), request.Peer, settings.AnyCallback);
        var subscription = new SecomSubscription(datasets, settings, messages, terms, callback);
        subscriptions[subscription.Id] = subscription;
        return WireReply.Json(
            new JsonObject
            {
                ["message"] = "The subscription is registered.",
                ["subscriptionIdentifier"] = $"{subscription.Id}",
            }
        );
    }

    private WireReply Unsubscribe(WireRequest request)
    {
        var id = request.Parameters().Uuid("subscriptionIdentifier")
            ?? throw new RefusalException(400, "'subscriptionIdentifier' is missing.");
        return Remove(id)
            ? WireReply.Json(new JsonObject { ["message"] = "The subscription is removed." })
            : throw new RefusalException(404, "There is no such subscription.");
    }

    private bool Remove(Guid id)
    {
        var wasThere = subscriptions.TryRemove(id, out var subscription);
        subscription?.Dispose();
        return wasThere;
    }

    /// <summary>
    /// Some clients name no algorithm, so the signature is verified by the one that the certificate's key implies.
    /// </summary>
    private WireReply Acknowledge(WireRequest request)
    {
        var given = VerifiedEnvelope(request, SecomEnvelope.Acknowledgement, "digitalSignature", "envelopeCertificate");
        request.Subject = given.Describe("transactionIdentifier", "ackType");
        given.Required("transactionIdentifier");
        given.Required("ackType");
        given.Required("envelopeCertificate");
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

    /// <summary>
    /// A subscription's envelope need not carry a certificate. The envelope can then be verified only for a client who
    /// is known.
    /// </summary>
    private Parameters VerifiedEnvelope(
        WireRequest request,
        SecomEnvelope form,
        string signatureField,
        string chainField
    )
    {
        var body = request.Json();
        var envelope =
            body["envelope"] as JsonObject
            ?? throw new RefusalException(400, "'envelope' is missing, or is not an object.");
        var signature = SecomEnvelope.FromHex(Parameters.Of(body).Required(signatureField));
        var signers = settings.Clients.Count > 0 ? settings.Clients : Presented(envelope, chainField);
        if (signers.Count > 0)
        {
            var signed = form.SignedBytes(envelope);
            request.Client = signers.FirstOrDefault(signer => signer.Verifies(signed, signature))?.Name
                ?? throw new RefusalException(400, $"'{signatureField}' does not match the envelope.");
        }

        return Parameters.Of(envelope);
    }
}
