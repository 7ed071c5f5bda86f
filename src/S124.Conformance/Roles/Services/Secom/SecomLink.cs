using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Roles.Services.Http;
using S124.Signatures;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>A ship on either version of SECOM: a <see cref="SecomClient"/> that also subscribes.</summary>
internal sealed class SecomLink(ServiceClient client, TestAuthority authority, Func<DateTimeOffset> clock)
    : IServiceLink,
        IDisposable
{
    private CallbackListener? callback;
    private string? subscription;

    public static ProtocolClauses SecomClauses { get; } =
        new(
            Capability.Secom.Name,
            Query: Clause.SecomGet,
            Subscription: Clause.SecomSubscription,
            Signature: Clause.SecomSignature,
            Resending: Clause.SecomSubscription
        );

    public ProtocolClauses Clauses => SecomClauses;

    public SecomClient Client { get; } = new(client);

    /// <summary>The callback that a service of version 1 knows this ship by.</summary>
    public string RegisteredCallback { get; init; } = CallbackListener.NewName();

    public TimeSpan Delay => client.Delay;

    /// <summary>The envelope of the last push that was collected.</summary>
    public JsonNode? LastPush { get; private set; }

    private ShipMessages Messages => new(Client.Offer, authority, clock());

    /// <summary>A refusal may also come with a good status, and a response code.</summary>
    public static bool IsTaken(HttpReply reply) =>
        reply.IsSuccess
        && (reply.Text.Length == 0 || reply.Read(body => (int?)body["SECOM_ResponseCode"]) is null or 0);

    public ServiceReply Ask(string? area) => new(Client.Get(new SecomFilter(area)).Items, Complete: true);

    /// <summary>Subscribes before it asks, so that no warning is lost between the two requests.</summary>
    public ServiceReply Subscribe(string? area)
    {
        Register(Subscription(area, pushAll: false));
        return Ask(area);
    }

    /// <summary>Opens the callback afresh, and gives the request in each form.</summary>
    /// <exception cref="NotOfferedException">The service has no subscriptions.</exception>
    public IEnumerable<ShipMessage> Subscription(string? area, bool pushAll, DateTimeOffset? until = null)
    {
        if (Client.Offer.Denies(SecomOffer.Subscription))
        {
            throw new NotOfferedException(Clauses.Notifies, "Capability offers no subscription to S-124");
        }

        Leave();
        callback?.Dispose();
        var namesCallback = Client.Version.SubscribesByEnvelope;
        callback = new CallbackListener(namesCallback ? CallbackListener.NewName() : RegisteredCallback);
        return Messages.Subscription(area, callback.Url, pushAll, until);
    }

    /// <summary>Subscribes, and names the form that the service took.</summary>
    public string Register(IEnumerable<ShipMessage> forms)
    {
        var (reply, form) = PostUntilTaken("subscription", forms);
        subscription = reply.Read(body => (string)body.Field("subscriptionIdentifier")!);
        return form;
    }

    public IEnumerable<ShipMessage> Acknowledgement(string transaction, bool namesAlgorithm) =>
        Messages.Acknowledgement(transaction, namesAlgorithm);

    /// <summary>The reply to the first form that the service takes, or else its refusal of the usual one.</summary>
    public (HttpReply Reply, string Form) PostUntilTaken(string path, IEnumerable<ShipMessage> forms)
    {
        List<(HttpReply Reply, string Form)> tries = [];
        foreach (var message in forms)
        {
            tries.Add((Client.Send(HttpMethod.Post, path, message.Body), message.Form));
            if (IsTaken(tries[^1].Reply))
            {
                return tries[^1];
            }
        }

        return tries[0];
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
        const string Field = "subscriptionIdentifier";
        var removed = subscription;
        subscription = null;
        if (removed is null)
        {
            return;
        }

        var reply = Client.Version.SubscribesByEnvelope
            ? Client.Send(HttpMethod.Delete, $"subscription?{ServiceClient.Query((Field, removed))}")
            : Client.Send(HttpMethod.Delete, "subscription", new JsonObject { [Field] = removed });
        reply.EnsureSuccessOrRefusal();
    }

    private ServiceReply ReadPush(JsonNode body)
    {
        var envelope = body.Field("envelope");
        LastPush = envelope;
        var payload = SecomClient.PayloadOf(envelope);
        var signature = SecomEnvelope.FromHex((string?)body["envelopeSignature"] ?? "");
        var certificates = envelope.Texts("envelopeSignatureCertificate");
        var readings = Client
            .Version.Dialects.Select(dialect => new PayloadSignature(
                dialect.Upload.SignedBytes(envelope),
                signature,
                certificates,
                payload.Seal?.Algorithm,
                dialect.Name
            ))
            .ToList();
        var fitting = readings.Find(reading => reading.Flaw(trust: null) is null) ?? readings[0];
        return new ServiceReply([payload with { Envelope = fitting }], Complete: false, $"{callback!.Id}");
    }
}
