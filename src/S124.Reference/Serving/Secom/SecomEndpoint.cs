using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using S124.Reference.Serving.Http;
using S124.Secom;
using S124.Signatures;
using S124.Xml;

namespace S124.Reference.Serving.Secom;

/// <summary>Both versions of SECOM (PS 9.9.2): the routes, and the subscriptions.</summary>
internal sealed class SecomEndpoint(OfferedDatasets datasets, ServiceSettings settings, SecomMessages messages)
{
    private readonly SecomQueries queries = new(datasets, messages);
    private readonly ConcurrentDictionary<Guid, SecomSubscription> subscriptions = new();

    public int Subscriptions => subscriptions.Count;

    public WireReply Answer(string path, WireRequest request)
    {
        var version = SecomVersion.All.FirstOrDefault(one => path.StartsWith($"{one.Path}/", StringComparison.Ordinal))
            ?? throw NoInterface(path);
        return (path[(version.Path.Length + 1)..], version.Number) switch
        {
            ("capability", _) => Fixed(request, messages.Capability(version)),
            ("ping", _) => Fixed(request, []),
            ("object", _) => queries.Get(FiltersInQuery(request), version),
            ("object/summary", _) => queries.Summary(FiltersInQuery(request), version),
            ("object/search", 2) => queries.Get(FiltersInEnvelope(request, version, form => form.Search), version),
            ("object/search/summary", 2) => queries.Summary(
                FiltersInEnvelope(request, version, form => form.SummarySearch),
                version
            ),
            ("searchService", 1) => queries.SearchByOffset(
                Parameters.Of(request.RequireMethod("POST").Json()),
                version
            ),
            ("subscription", _) when request.Method == "POST" => Subscribe(request, version),
            ("subscription", _) => Unsubscribe(request.RequireMethod("POST", "DELETE")),
            ("acknowledgement", _) => Acknowledge(request.RequireMethod("POST"), version),
            _ => throw NoInterface(path),
        };
    }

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

    private static RefusalException NoInterface(string path) =>
        new(
            404,
            $"{Quote.Of(path)} is no interface. Below v1/ and v2/ there are: "
                + "capability, ping, object, object/summary, subscription, acknowledgement."
        );

    private static WireReply Fixed(WireRequest request, JsonObject body)
    {
        request.RequireMethod("GET");
        return WireReply.Json(body);
    }

    private static Parameters FiltersInQuery(WireRequest request)
    {
        var given = request.RequireMethod("GET").Parameters();
        request.Asks(given, SecomQueries.Filters);
        return given.Only(SecomQueries.Filters);
    }

    private Parameters FiltersInEnvelope(
        WireRequest request,
        SecomVersion version,
        Func<SecomDialect, SecomEnvelope> form
    )
    {
        var given = ReceivedEnvelope.Verify(request.RequireMethod("POST"), version, form, settings.Clients).Values;
        request.Asks(given, SecomQueries.Filters);
        return given;
    }

    private WireReply Subscribe(WireRequest request, SecomVersion version)
    {
        var (given, dialect) = version.SubscribesByEnvelope
            ? ReceivedEnvelope.Verify(request, version, form => form.Subscription, settings.Clients)
            : new ReceivedEnvelope(Parameters.Of(request.Json()), version.Dialects[0]);
        request.Asks(given, "geometry", "pushAll", "subscriptionPeriodStart", "subscriptionPeriodEnd");
        if (subscriptions.Count >= settings.MostClients)
        {
            throw new RefusalException(
                429,
                $"The service has its limit of {settings.MostClients} subscriptions. Remove one."
            );
        }

        var terms = new SubscriptionTerms(
            SecomQueries.QueryIn(given, version),
            Reference: given.Uuid("dataReference"),
            Start: given.Time("subscriptionPeriodStart"),
            End: given.Time("subscriptionPeriodEnd"),
            request.Client,
            PushAll: given.Flag("pushAll"),
            SecomQueries.FormatIn(given, version),
            dialect,
            ServiceUrl: $"{request.Root}/secom"
        );
        var callback = CallbackOf(request, given, version);
        var subscription = new SecomSubscription(datasets, settings, messages, terms, callback);
        subscriptions[subscription.Id] = subscription;
        var body = new JsonObject
        {
            ["message"] = "The subscription is registered.",
            ["subscriptionIdentifier"] = $"{subscription.Id}",
        };
        return WireReply.Json(body, $"in the form of {dialect}");
    }

    private Callback CallbackOf(WireRequest request, Parameters given, SecomVersion version)
    {
        if (version.SubscribesByEnvelope)
        {
            return Callback.Register(given.Required("callbackEndpoint"), request.Peer, version, settings);
        }

        var registered = settings.RegisteredCallback
            ?? throw new RefusalException(
                403,
                "A subscription of version 1 names no callback, and the operator has given none (--v1-callback)."
            );
        return Callback.Register(registered, request.Peer, version, settings with { AnyCallback = true });
    }

    /// <summary>Version 2 names the subscription in the query, and version 1 in the body.</summary>
    private WireReply Unsubscribe(WireRequest request)
    {
        const string Field = "subscriptionIdentifier";
        var id = request.Parameters().Uuid(Field);
        if (id is null && request.Body.Length > 0)
        {
            id = Parameters.Of(request.Json()).Uuid(Field);
        }

        return Remove(id ?? throw new RefusalException(400, $"'{Field}' is missing."))
            ? WireReply.Json(new JsonObject { ["message"] = "The subscription is removed." })
            : throw new RefusalException(404, "There is no such subscription.");
    }

    private bool Remove(Guid id)
    {
        var wasThere = subscriptions.TryRemove(id, out var subscription);
        subscription?.Dispose();
        return wasThere;
    }

    private WireReply Acknowledge(WireRequest request, SecomVersion version)
    {
        var (given, dialect) = ReceivedEnvelope.Verify(
            request,
            version,
            form => form.Acknowledgement,
            settings.Clients
        );
        request.Asks(given, "transactionIdentifier", "ackType");
        given.Required("transactionIdentifier");
        given.Required("ackType");
        given.Required("envelopeCertificate");
        return WireReply.Json(
            new JsonObject { ["message"] = "The acknowledgement is noted." },
            $"in the form of {dialect}"
        );
    }
}
