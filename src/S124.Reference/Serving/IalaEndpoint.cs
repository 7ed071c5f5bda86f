using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using S124.Model;
using S124.Signatures;
using S124.Xml;

namespace S124.Reference.Serving;

/// <summary>The web service of the IALA guideline's annex, in the wire form that docs/services.md gives it.</summary>
internal sealed class IalaEndpoint(OfferedDatasets feed, ServiceSettings settings)
{
    private const int LongestWaitSeconds = 300;
    private const int LongestIdentifier = 255;

    private static readonly string[] Operations =
    [
        "StartSession",
        "KeepAlive",
        "EndSession",
        "GetMetaData",
        "Get_NW_Messages",
        "Subscribe_NW_Messages",
        "Get_NW_Series",
        "Get_NW_Bulletin",
    ];
    private static readonly string[] Filters = ["areaDataSet", "series", "agency"];

    /// <summary>Signing is the dearest part of a reply, so a timestamp is used for this long.</summary>
    private static readonly TimeSpan StampLife = TimeSpan.FromHours(1);

    public IalaSessions Sessions { get; } = new(settings);

    public async Task<WireReply> Answer(string operation, WireRequest request)
    {
        var given = request.By("GET", "POST").Parameters(withForm: true);
        request.Subject = given.Describe([.. Filters, "number"]);
        switch (operation)
        {
            case "StartSession":
                request.Client =
                    given.Only("identifier").Required("identifier") is { Length: <= LongestIdentifier } name
                    && name.StartsWith("urn:", StringComparison.OrdinalIgnoreCase)
                        ? name
                        : throw given.Wrong(
                            "identifier",
                            $"a URN of at most {LongestIdentifier} characters, such as urn:mrn:example:ship:1"
                        );
                return WireReply.Text(Sessions.Start(request.Client).Id);
            case "KeepAlive":
                return WireReply.Text(
                    Session(given.Only("sessionID").Required("sessionID"), request, settings.Rules.KeepsAlive)!.Id
                );
            case "EndSession":
                Sessions.End(Session(given.Only("sessionID").Required("sessionID"), request)!);
                return WireReply.Text("");
            case "GetMetaData":
                Session(given.Only("sessionID")["sessionID"], request);
                return WireReply.Json(MetaData());
            case "Get_NW_Messages":
                return Reply(Get(given.Only(["sessionID", "number", .. Filters]), request));
            case "Subscribe_NW_Messages":
                return Reply(await Subscribe(given.Only(["sessionID", "timeout", .. Filters]), request));
            case "Get_NW_Series":
                Session(given.Only("sessionID")["sessionID"], request);
                return WireReply.Json(
                    new JsonArray([
                        .. feed.Series()
                            .Select(one => new JsonObject { ["agency"] = one.Agency, ["series"] = one.Series }),
                    ])
                );
            case "Get_NW_Bulletin":
                Session(given.Only("sessionID", "series", "agency")["sessionID"], request);
                return Reply(
                    new Batch(
                        feed.Offering(new ServiceQuery(null, given.Required("series"), given["agency"]))
                            .FindAll(offer => offer.IsBulletin),
                        Complete: false
                    )
                );
            default:
                throw new RefusalException(
                    404,
                    $"{Quote.Of(operation)} is no operation. There are: {string.Join(", ", Operations)}."
                );
        }
    }

    private static ServiceQuery InterestOf(Parameters given) =>
        new(Area.Read(given["areaDataSet"], "areaDataSet"), given["series"], given["agency"]);

    private static WarningId Numbered(string number, Parameters given) =>
        number.Split('/') is [var serial, var year]
        && int.TryParse(serial, CultureInfo.InvariantCulture, out var n)
        && int.TryParse(year, CultureInfo.InvariantCulture, out var y)
            ? new WarningId(given.Required("agency"), given.Required("series"), y, n, default)
            : throw given.Wrong("number", "a number and a year, such as 41/26");

    private IalaSession? Session(string? id, WireRequest request, bool renew = true)
    {
        var session = id is null ? null : Sessions.Find(id, renew);
        request.Client = session?.Identifier;
        return session;
    }

    private Batch Get(Parameters given, WireRequest request)
    {
        var session = Session(given["sessionID"], request);
        return given.All("number") is { Length: > 0 } numbers
            ? new Batch(feed.Named([.. numbers.Select(number => Numbered(number, given))]), Complete: false)
            : feed.Take(
                session is not null && settings.Rules.RemembersWhatWasSent ? session.Consumer : new Consumer(),
                InterestOf(given)
            );
    }

    /// <summary>In a session, what was published between two long polls comes with the second. Without one, only what is published during it.</summary>
    private async Task<Batch> Subscribe(Parameters given, WireRequest request)
    {
        var (session, interest) = (Session(given["sessionID"], request), InterestOf(given));
        var consumer = session?.Consumer ?? new Consumer();
        if (session is null)
        {
            feed.Take(consumer, interest);
        }

        using var done = CancellationTokenSource.CreateLinkedTokenSource(request.Aborted);
        done.CancelAfter(
            TimeSpan.FromSeconds(
                Math.Min(
                    given.Number("timeout", least: 0) ?? 60,
                    Math.Min(LongestWaitSeconds, settings.Timeout.TotalSeconds / 2)
                )
            )
        );
        var over = Task.WhenAny(
            Task.Delay(Timeout.Infinite, done.Token),
            session?.Ended.Task ?? new TaskCompletionSource().Task
        );
        try
        {
            // A request that its client has given up must not count anything as sent.
            while (!request.Aborted.IsCancellationRequested)
            {
                var changed = feed.Changed;
                if (
                    settings.Rules.AnswersLongPolls
                    && feed.Take(consumer, interest) is var batch
                    && (batch.Complete || batch.Offers.Count > 0)
                )
                {
                    return batch;
                }

                if (await Task.WhenAny(over, changed) == over)
                {
                    break;
                }
            }

            return new Batch([], Complete: false);
        }
        finally
        {
            await done.CancelAsync();
        }
    }

    private JsonObject MetaData() =>
        new()
        {
            ["name"] = "S124Conformance reference service - NOT FOR NAVIGATION",
            ["product"] = "S-124",
            ["operations"] = new JsonArray([.. Operations.Select(name => (JsonNode)name)]),
            ["sessionTimeout"] = (int)settings.Timeout.TotalSeconds,
            ["sessions"] = Sessions.Count,
            ["time"] = SecomEnvelope.Time(feed.Now),
        };

    private WireReply Reply(Batch batch) =>
        WireReply.Json(
            new JsonObject
            {
                ["complete"] = batch.Complete,
                ["nw_nm_messages"] = new JsonArray([.. batch.Offers.Select(Message)]),
                ["certificates"] = SecomEnvelope.Chain(settings.Authority.DataServer),
            },
            WireReply.Count(batch.Offers.Count)
        );

    private JsonObject Message(PublishedDataset offer)
    {
        var (now, bytes) = (feed.Now, offer.File.Bytes);
        if (offer.Stamp is not { } stamp || now - stamp.At > StampLife)
        {
            byte[] signed = settings.Rules.SignsTimestamp
                ? [.. Encoding.ASCII.GetBytes(SecomEnvelope.Time(now)), .. bytes]
                : bytes;
            offer.Stamp = stamp = new TimedSignature(now, settings.Authority.DataServer.Sign(signed).Value);
        }

        var isText = Utf8.IsValid(bytes);
        return new JsonObject
        {
            ["id"] = $"{offer.Dataset.Id}",
            ["name"] = offer.File.Path,
            [isText ? "gml" : "base64"] = isText ? Encoding.UTF8.GetString(bytes) : Convert.ToBase64String(bytes),
            ["timestamp"] = SecomEnvelope.Time(stamp.At),
            ["signature"] = stamp.Signature,
        };
    }
}
