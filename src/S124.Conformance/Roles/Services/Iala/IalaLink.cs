using System.Text;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Roles.Services.Http;
using S124.Signatures;

namespace S124.Conformance.Roles.Services.Iala;

/// <summary>A ship on the IALA web service, whose replies are in GML or in the JSON of docs/services.md.</summary>
internal sealed class IalaLink(ServiceClient client, string identifier, string? series = null) : IServiceLink
{
    private const int LongPollSeconds = 120;

    private (Task<HttpReply> Reply, CancellationTokenSource Abandon)? poll;
    private string? subscribedArea;

    public ProtocolClauses Clauses { get; } =
        new(
            Capability.Iala.Name,
            Query: Clause.IalaA_2,
            Subscription: Clause.IalaA_3_2,
            Signature: Clause.Iala3_3,
            Resending: Clause.IalaA_2
        );

    public TimeSpan Delay => client.Delay;

    public string? Session { get; private set; }

    /// <param name="isFirst">
    /// Whether the service knows nothing of the ship, so that it has to send all that is in force (A.2). A reply that
    /// does not say whether it is complete is then taken to be.
    /// </param>
    public static ServiceReply Read(HttpReply reply, string? session, bool isFirst)
    {
        if (IalaGml.Is(reply.Text))
        {
            return new ServiceReply(IalaGml.Datasets(reply.Body).ConvertAll(PlainPayload), isFirst, session);
        }

        return reply.Read(body =>
        {
            // The list may be empty, but it may not be left out.
            List<JsonNode> messages = body.Field("nw_nm_messages") is JsonValue one
                ? [one]
                : body.Items("nw_nm_messages");
            var certificates = body.Texts("certificates");
            var payloads = messages.SelectMany(message => PayloadsOf(message, certificates));
            return new ServiceReply([.. payloads], (bool?)body["complete"] ?? isFirst, session);
        });
    }

    public HttpReply Call(string operation, params IEnumerable<(string, string?)> parameters) =>
        Start(operation, parameters, held: TimeSpan.Zero, CancellationToken.None).GetAwaiter().GetResult();

    public IalaLink Another(string name) => new(client, name, series);

    public string StartSession() =>
        Call("StartSession", ("identifier", identifier)).Text is { Length: > 0 } id
            ? id
            : throw new ServiceException("StartSession gave no sessionID");

    public HttpReply Get(string? session, string? area) =>
        Call("Get_NW_Messages", ("sessionID", session), ("areaDataSet", area), ("series", series));

    /// <summary>A session that is refused has timed out, and the ship starts another.</summary>
    public ServiceReply Ask(string? area)
    {
        var reply = Session is null ? null : Get(Session, area);
        if (reply is { IsRefusal: false })
        {
            return Read(reply, Session, isFirst: false);
        }

        Session = StartSession();
        return Read(Get(Session, area), Session, isFirst: true);
    }

    public ServiceReply Subscribe(string? area)
    {
        subscribedArea = area;
        var first = Ask(area);
        Poll();
        return first;
    }

    public ServiceReply? Collect(TimeSpan wait)
    {
        if (poll is not var (pending, abandon) || Task.WaitAny([pending], wait) < 0)
        {
            return null;
        }

        poll = null;
        abandon.Dispose();
        var reply = pending.GetAwaiter().GetResult();
        if (reply.IsRefusal)
        {
            return Subscribe(subscribedArea);
        }

        var update = Read(reply, Session, isFirst: false);
        Poll();
        return update;
    }

    public void Cut()
    {
        poll?.Abandon.Cancel();
        poll?.Abandon.Dispose();
        poll = null;
        Session = null;
    }

    public void Leave()
    {
        var ended = Session;
        Cut();
        if (ended is not null)
        {
            Call("EndSession", ("sessionID", ended)).EnsureSuccessOrRefusal();
        }
    }

    private static Payload PlainPayload(byte[] dataset) => new(dataset, Seal: null) { CanCarrySignature = false };

    private static List<Payload> PayloadsOf(JsonNode message, List<string> certificates) =>
        message is JsonValue gml
            ? IalaGml.Datasets((string)gml!).ConvertAll(PlainPayload)
            : [PayloadOf(message, certificates)];

    private static Payload PayloadOf(JsonNode message, List<string> certificates)
    {
        var data = message["gml"] is { } text
            ? Encoding.UTF8.GetBytes((string)text!)
            : Convert.FromBase64String((string)message.Field("base64")!);
        if (message["signature"] is not { } signature)
        {
            return new Payload(data, Seal: null);
        }

        var timestamp = Encoding.UTF8.GetBytes((string)message.Field("timestamp")!);
        return new Payload(
            data,
            new PayloadSignature([.. timestamp, .. data], Signature.FromBase64((string)signature!), certificates)
        );
    }

    private void Poll()
    {
        var abandon = new CancellationTokenSource();
        (string, string?)[] parameters =
        [
            ("sessionID", Session),
            ("areaDataSet", subscribedArea),
            ("series", series),
            ("timeout", $"{LongPollSeconds}"),
        ];
        var reply = Start("Subscribe_NW_Messages", parameters, TimeSpan.FromSeconds(LongPollSeconds), abandon.Token);
        poll = (reply, abandon);
    }

    private Task<HttpReply> Start(
        string operation,
        IEnumerable<(string, string?)> parameters,
        TimeSpan held,
        CancellationToken abandoned
    ) =>
        client.Start(
            HttpMethod.Post,
            operation,
            new StringContent(ServiceClient.Query(parameters), Encoding.UTF8, "application/x-www-form-urlencoded"),
            held,
            abandoned
        );
}
