using System.Globalization;
using System.Security.Cryptography;
using System.Text.Json.Nodes;
using S124.Conformance.Roles.Services.Http;
using S124.Secom;
using S124.Signatures;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>What a query selects. What it leaves out is not narrowed.</summary>
/// <param name="Area">WKT.</param>
/// <param name="Container">By default one that Capability offers.</param>
internal sealed record SecomFilter(
    string? Area = null,
    DateTimeOffset? From = null,
    DateTimeOffset? To = null,
    SecomContainer? Container = null
);

/// <summary>
/// Reads from a SECOM service of either version, and assumes nothing that it can ask. It needs no scenario and no
/// adapter. Each member may throw <see cref="ServiceException"/>.
/// </summary>
internal sealed class SecomClient(ServiceClient client)
{
    public const int UsualPageSize = 100;

    private const string DataField = "dataResponseObject";

    /// <summary>Asked for when it is first needed.</summary>
    public SecomOffer Offer => field ??= SecomOffer.Ask(client);

    public SecomVersion Version => Offer.Version;

    /// <summary>An item of a reply to Get, or the envelope of a push.</summary>
    public static Payload PayloadOf(JsonNode item)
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

    /// <param name="path">An interface, such as <c>ping</c>.</param>
    public HttpReply Send(HttpMethod method, string path, JsonNode? body = null) =>
        client.Send(method, $"{Offer.Prefix}{path}", body);

    /// <summary>One request to Get, with these parameters beside the product and the usual container.</summary>
    public HttpReply Query(params IEnumerable<(string, string?)> parameters) =>
        Query("object", SecomOffer.Get, new SecomFilter(), parameters);

    /// <param name="size">Where the service refuses this size, its own is taken.</param>
    public SecomPages<Payload> Get(SecomFilter filter, int size = UsualPageSize) =>
        Pages("object", SecomOffer.Get, filter, size, body => PageOf(body, Payloads(body), KeyOf));

    /// <summary>Names no page, since a service may count from 0 or 1 and refuse any other.</summary>
    public List<Payload> Get(string reference) => Query(("dataReference", reference)).Read(Payloads);

    /// <summary>The <c>dataReference</c> of each item.</summary>
    public SecomPages<string> Summary(SecomFilter filter, int size = UsualPageSize) =>
        Pages("object/summary", SecomOffer.GetSummary, filter, size, body =>
            PageOf(body, References(body), reference => reference)
        );

    private static string? Text(int? number) => number?.ToString(CultureInfo.InvariantCulture);

    private static List<Payload> Payloads(JsonNode body) => body.Items(DataField).ConvertAll(PayloadOf);

    private static List<string> References(JsonNode body)
    {
        var lists = SecomVersion.All.SelectMany(version => version.SummaryFields).Select(body.Items);
        var items = lists.FirstOrDefault(list => list.Count > 0) ?? [];
        return items.ConvertAll(item => (string)item.Field("dataReference")!);
    }

    /// <summary>A service may pack and sign a set anew for each request, so only the datasets count.</summary>
    private static string KeyOf(Payload payload)
    {
        var datasets = PayloadFiles.Datasets(payload.Data).DefaultIfEmpty(payload.Data);
        return string.Concat(datasets.Select(file => Convert.ToHexString(SHA256.HashData(file))));
    }

    private static SecomPage<T> PageOf<T>(JsonNode body, List<T> items, Converter<T, string> key)
    {
        var pagination = body.Field("pagination");
        return new SecomPage<T>(
            items,
            items.ConvertAll(key),
            Total: (int)pagination.Field("totalItems"),
            Limit: (int?)pagination["maxItemsPerPage"]
        );
    }

    private string? Text(DateTimeOffset? time) => time is { } given ? Version.Time(given) : null;

    private SecomPages<T> Pages<T>(
        string path,
        string way,
        SecomFilter filter,
        int size,
        Func<JsonNode, SecomPage<T>> read
    )
    {
        return new SecomPager<T>(Ask, read, size).ReadAll();

        HttpReply Ask(int? page, int? pageSize) =>
            Query(path, way, filter, [("page", Text(page)), ("pageSize", Text(pageSize))]);
    }

    private HttpReply Query(string path, string way, SecomFilter filter, IEnumerable<(string, string?)> more)
    {
        var container = filter.Container ?? Offer.UsualContainer(way);
        var query = ServiceClient.Query([
            ("containerType", Text((int?)container)),
            ("dataProductType", Offer.Product),
            ("geometry", filter.Area),
            ("validFrom", Text(filter.From)),
            ("validTo", Text(filter.To)),
            .. more,
        ]);
        return Send(HttpMethod.Get, $"{path}?{query}");
    }
}
