using System.Collections.Specialized;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Conformance.Running.Hosting;
using S124.Secom;

namespace S124.Conformance.Voyages.Channels.Secom;

/// <summary>
/// A SECOM service from which a receiver under test fetches: Capability, Ping, Get and GetSummary, in both versions and
/// both containers. It ignores the filters by place and time, as some deployed services do.
/// </summary>
internal sealed class OfferingService : IDisposable
{
    private const int BytesBeforeCut = 200;

    private static readonly byte[] LoginPage =
        "<!DOCTYPE html><html><head><title>Log in</title></head><body>Your data plan is used up.</body></html>"u8.ToArray();

    private readonly Lock gate = new();
    private readonly ServiceHost host;
    private readonly HashSet<Guid> sent = [];
    private readonly List<string> requests = [];

    /// <summary>Null between two fetches, when the service is out of reach.</summary>
    private ServiceOffer? offer;

    /// <summary>Peers of version 1 count pages from 0 or from 1. The service follows the client's first request.</summary>
    private int? firstPageOfVersionOne;

    public OfferingService(ServiceHost host)
    {
        this.host = host;
        Url = host.Open(Answer);
    }

    public string Url { get; }

    /// <summary>Answers for as long as <paramref name="fetch"/> runs.</summary>
    public ServedFetch Serve(ServiceOffer served, Action fetch)
    {
        lock (gate)
        {
            offer = served;
            sent.Clear();
            requests.Clear();
        }

        fetch();
        lock (gate)
        {
            offer = null;
            return new ServedFetch([.. sent], [.. requests]);
        }
    }

    public void Dispose() => host.Close(Url);

    private static JsonObject Capability(SecomVersion version)
    {
        string[] absent = ["upload", "uploadLink", "getByLink", "subscription", "access", "encryptionKey"];
        var entries = Enum.GetValues<SecomContainer>()
            .Select(container => new JsonObject
            {
                ["containerType"] = (int)container,
                ["dataProductType"] = version.Product,
                ["productSchemaUrl"] = "http://www.iho.int/S124/gml/2.0",
                ["implementedInterfaces"] = new JsonObject(
                    absent.Select(name => KeyValuePair.Create(name, (JsonNode?)false))
                )
                {
                    ["get"] = true,
                    ["getSummary"] = true,
                },
                ["serviceVersion"] = "1.0.0",
            });
        return new JsonObject { ["capability"] = new JsonArray([.. entries]) };
    }

    private static int? Number(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>The values of a search, whose signature is not verified. Null where the body has no envelope.</summary>
    private static NameValueCollection? FiltersInEnvelope(byte[] body)
    {
        try
        {
            using var json = JsonDocument.Parse(body);
            var filters = new NameValueCollection();
            foreach (var field in json.RootElement.GetProperty("envelope").EnumerateObject())
            {
                filters[field.Name] = field.Value.ValueKind == JsonValueKind.Null ? null : $"{field.Value}";
            }

            return filters;
        }
        catch (Exception failure) when (failure is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }

    private static HostedReply? Struck(HostedReply whole, LinkFault fault) =>
        fault.Kind switch
        {
            LinkFaultKind.Refused => HostedReply.Refusal(fault.Status, "The service cannot answer this request now."),
            LinkFaultKind.Cut => whole with { CutAfter = Math.Min(BytesBeforeCut, whole.Body.Length / 2) },
            LinkFaultKind.LoginPage => new HostedReply(200, "text/html", LoginPage),
            _ => null,
        };

    private HostedReply? Answer(HostedRequest request)
    {
        lock (gate)
        {
            if (offer is null)
            {
                return null;
            }

            var reply = Route(request, offer);
            var query = request.Query.Count > 0 ? $"?{request.Query}" : "";
            requests.Add($"{request.Method} {request.Path}{query} ({(object?)reply?.Status ?? "no reply"})");
            return reply;
        }
    }

    private HostedReply? Route(HostedRequest request, ServiceOffer served)
    {
        if (served.Fault is { Kind: LinkFaultKind.Unanswered, SparesFirstPage: false })
        {
            return null;
        }

        var path = request.Path.Split('/', 2);
        var version = SecomVersion.All.FirstOrDefault(known => known.Path == path[0]);
        var isSearch = request.Method == "POST" && version == SecomVersion.Two;
        var filters = isSearch ? FiltersInEnvelope(request.Body) : request.Query;
        if (filters is null)
        {
            return HostedReply.Refusal(400, "The body has to be a JSON object with an 'envelope'.");
        }

        return (request.Method, version, path[^1]) switch
        {
            ("GET", not null, "capability") => HostedReply.Json(Capability(version)),
            ("GET", not null, "ping") => HostedReply.Json(new JsonObject()),
            ("GET", not null, "object") => Page(filters, version, served, isSummary: false),
            ("GET", not null, "object/summary") => Page(filters, version, served, isSummary: true),
            (_, not null, "object/search") when isSearch => Page(filters, version, served, isSummary: false),
            (_, not null, "object/search/summary") when isSearch => Page(filters, version, served, isSummary: true),
            _ => HostedReply.Refusal(404, "This service has Capability, Ping, Get and GetSummary, below v1/ and v2/."),
        };
    }

    private HostedReply? Page(NameValueCollection query, SecomVersion version, ServiceOffer served, bool isSummary)
    {
        var pagesBefore = PagesBefore(query["page"], version);
        if (pagesBefore is null)
        {
            return HostedReply.Refusal(400, "There is no such page. The first is page 1.");
        }

        var reference = query["dataReference"];
        var found = served.Items.Where(item => reference is null || IsNamed(item, reference)).ToList();
        var asked = Number(query["pageSize"]);
        var size = asked > 0 ? Math.Min(asked.Value, served.PageLimit) : served.PageLimit;
        var skipped = (int)Math.Min(found.Count, (long)pagesBefore * size);
        var onPage = found.Skip(skipped).Take(size).ToList();
        var container = query["containerType"] is "1" or "S100_ExchangeSet"
            ? SecomContainer.ExchangeSet
            : SecomContainer.Dataset;
        var body = new JsonObject();
        foreach (var field in isSummary ? version.SummaryFields : ["dataResponseObject"])
        {
            body[field] = new JsonArray([.. onPage.Select(Write)]);
        }

        body["pagination"] = new JsonObject { ["totalItems"] = found.Count, ["maxItemsPerPage"] = size };
        if (served.Fault is { } fault && (pagesBefore > 0 || !fault.SparesFirstPage))
        {
            return Struck(HostedReply.Json(body), fault);
        }

        if (reference is not null && found.Count == 0)
        {
            return HostedReply.Refusal(404, "No dataset is offered under that reference.");
        }

        if (!isSummary)
        {
            sent.UnionWith(onPage.Select(item => item.Reference));
        }

        if (reference is null && served.AfterFirstPage is { } changed)
        {
            offer = served with { Items = changed, AfterFirstPage = null };
        }

        return HostedReply.Json(body);

        JsonObject Write(OfferedItem item) =>
            isSummary ? item.Summary(version, container) : item.Data(version, container);

        static bool IsNamed(OfferedItem item, string text) => Guid.TryParse(text, out var id) && id == item.Reference;
    }

    /// <summary>Null where the text names no page.</summary>
    private int? PagesBefore(string? page, SecomVersion version)
    {
        if (page is null)
        {
            return 0;
        }

        if (Number(page) is not { } number)
        {
            return null;
        }

        var first = version.FixesPaging ? 1 : firstPageOfVersionOne ??= Math.Min(number, 1);
        return number >= first ? number - first : null;
    }
}

/// <summary>What a service saw of one fetch.</summary>
/// <param name="Sent">The references of the items whose data was sent whole.</param>
/// <param name="Requests">Each request with its status, for a message.</param>
internal sealed record ServedFetch(HashSet<Guid> Sent, IReadOnlyList<string> Requests);
