using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using S124.Model;
using S124.Reference.Serving.Http;
using S124.Signatures;
using S124.Xml;

namespace S124.Reference.Serving.Iala;

/// <summary>The web service of the IALA guideline's annex, in the wire form that docs/services.md gives it.</summary>
internal sealed class IalaEndpoint(OfferedDatasets datasets, ServiceSettings settings)
{
    private const int DefaultWaitSeconds = 60;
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
    private static readonly TimeSpan SignatureLife = TimeSpan.FromHours(1);

    public IalaSessions Sessions { get; } = new(settings);

    public async Task<WireReply> Answer(string operation, WireRequest request)
    {
        var given = request.RequireMethod("GET", "POST").Parameters(withForm: true);
        request.Asks(given, [.. Filters, "number"]);
        return operation switch
        {
            "StartSession" => StartSession(given.Only("identifier"), request),
            "KeepAlive" => WireReply.Text(Session(given.Only("sessionID").Required("sessionID"), request).Id),
            "EndSession" => EndSession(given.Only("sessionID"), request),
            "GetMetaData" => MetaData(given.Only("sessionID"), request),
            "Get_NW_Messages" => Reply(Get(given.Only(["sessionID", "number", .. Filters]), request)),
            "Subscribe_NW_Messages" => Reply(
                await Subscribe(given.Only(["sessionID", "timeout", .. Filters]), request)
            ),
            "Get_NW_Series" => Series(given.Only("sessionID"), request),
            "Get_NW_Bulletin" => Reply(Bulletins(given.Only("sessionID", "series", "agency"), request)),
            _ => throw new RefusalException(
                404,
                $"{Quote.Of(operation)} is no operation. There are: {string.Join(", ", Operations)}."
            ),
        };
    }

    private static ServiceQuery QueryIn(Parameters given) =>
        new(given.Area("areaDataSet"), given["series"], given["agency"]);

    private static WarningId Numbered(string text, Parameters given)
    {
        if (
            text.Split('/') is [var numberText, var yearText]
            && int.TryParse(numberText, CultureInfo.InvariantCulture, out var number)
            && int.TryParse(yearText, CultureInfo.InvariantCulture, out var year)
        )
        {
            return new WarningId(given.Required("agency"), given.Required("series"), year, number, default);
        }

        throw given.Wrong("number", "a number and a year, such as 41/26");
    }

    /// <summary>Any request in a session keeps the session alive, and names the client for the log.</summary>
    private IalaSession Session(string id, WireRequest request)
    {
        var session = Sessions.Renew(id);
        request.Client = session.Identifier;
        return session;
    }

    private IalaSession? OptionalSession(Parameters given, WireRequest request) =>
        given["sessionID"] is { } id ? Session(id, request) : null;

    private WireReply StartSession(Parameters given, WireRequest request)
    {
        var identifier = given.Required("identifier");
        if (identifier.Length > LongestIdentifier || !identifier.StartsWith("urn:", StringComparison.OrdinalIgnoreCase))
        {
            throw given.Wrong(
                "identifier",
                $"a URN of at most {LongestIdentifier} characters, such as urn:mrn:example:ship:1"
            );
        }

        request.Client = identifier;
        return WireReply.Text(Sessions.Start(identifier).Id);
    }

    private WireReply EndSession(Parameters given, WireRequest request)
    {
        Sessions.End(Session(given.Required("sessionID"), request));
        return WireReply.Text("");
    }

    private WireReply Series(Parameters given, WireRequest request)
    {
        OptionalSession(given, request);
        var series = datasets
            .Series()
            .Select(one => new JsonObject { ["agency"] = one.Agency, ["series"] = one.Series });
        return WireReply.Json(new JsonArray([.. series]));
    }

    private Batch Bulletins(Parameters given, WireRequest request)
    {
        OptionalSession(given, request);
        var query = new ServiceQuery(Series: given.Required("series"), Agency: given["agency"]);
        return new Batch(datasets.Bulletins(query), Complete: false);
    }

    private Batch Get(Parameters given, WireRequest request)
    {
        var session = OptionalSession(given, request);
        var ids = given.All("number").Select(number => Numbered(number, given)).ToList();
        return ids.Count > 0
            ? new Batch(datasets.Named(ids), Complete: false)
            : datasets.Take(session?.Consumer ?? new Consumer(), QueryIn(given));
    }

    /// <summary>
    /// In a session, what was published between two long polls comes with the second. Without a session, a poll gets
    /// only what is published during the poll.
    /// </summary>
    private async Task<Batch> Subscribe(Parameters given, WireRequest request)
    {
        var session = OptionalSession(given, request);
        var query = QueryIn(given);
        var consumer = session?.Consumer ?? new Consumer();
        if (session is null)
        {
            datasets.Take(consumer, query);
        }

        using var done = CancellationTokenSource.CreateLinkedTokenSource(request.Aborted);
        var longestWait = Math.Min(LongestWaitSeconds, settings.Timeout.TotalSeconds / 2);
        var askedWait = given.Number("timeout", least: 0) ?? DefaultWaitSeconds;
        done.CancelAfter(TimeSpan.FromSeconds(Math.Min(askedWait, longestWait)));
        var over = Task.WhenAny(
            Task.Delay(Timeout.Infinite, done.Token),
            session?.Ended.Task ?? new TaskCompletionSource().Task
        );
        try
        {
            // A request that its client has given up must not count anything as sent.
            while (!request.Aborted.IsCancellationRequested)
            {
                var changed = datasets.Changed;
                var batch = datasets.Take(consumer, query);
                if (batch.Complete || batch.Datasets.Count > 0)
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

    private WireReply MetaData(Parameters given, WireRequest request)
    {
        OptionalSession(given, request);
        var metaData = new JsonObject
        {
            ["name"] = "S124Conformance reference service - NOT FOR NAVIGATION",
            ["product"] = "S-124",
            ["operations"] = new JsonArray([.. Operations.Select(name => (JsonNode)name)]),
            ["sessionTimeout"] = (int)settings.Timeout.TotalSeconds,
            ["sessions"] = Sessions.Count,
            ["time"] = SecomEnvelope.Time(datasets.Now),
        };
        return WireReply.Json(metaData);
    }

    private WireReply Reply(Batch batch) =>
        WireReply.Json(
            new JsonObject
            {
                ["complete"] = batch.Complete,
                ["nw_nm_messages"] = new JsonArray([.. batch.Datasets.Select(Message)]),
                ["certificates"] = SecomEnvelope.Chain(settings.Authority.DataServer),
            },
            WireReply.Count(batch.Datasets.Count)
        );

    /// <summary>The IALA guideline, 3.3: the signature spans the time as well as the dataset.</summary>
    private TimedSignature SignatureOf(PublishedDataset published)
    {
        var now = datasets.Now;
        if (published.IalaSignature is { } last && now - last.At <= SignatureLife)
        {
            return last;
        }

        byte[] signed = [.. Encoding.ASCII.GetBytes(SecomEnvelope.Time(now)), .. published.File.Bytes];
        return published.IalaSignature = new TimedSignature(now, settings.Authority.DataServer.Sign(signed).Value);
    }

    private JsonObject Message(PublishedDataset published)
    {
        var stamp = SignatureOf(published);
        var bytes = published.File.Bytes;
        var (field, content) = Utf8.IsValid(bytes)
            ? ("gml", Encoding.UTF8.GetString(bytes))
            : ("base64", Convert.ToBase64String(bytes));
        return new JsonObject
        {
            ["id"] = $"{published.Dataset.Id}",
            ["name"] = published.File.Path,
            [field] = content,
            ["timestamp"] = SecomEnvelope.Time(stamp.At),
            ["signature"] = stamp.Signature,
        };
    }
}
