using System.Text.Json.Nodes;
using S124.Model;
using S124.Reference.Serving.Http;
using S124.Secom;

namespace S124.Reference.Serving.Secom;

/// <summary>The interfaces of SECOM by which a client pulls.</summary>
internal sealed class SecomQueries(OfferedDatasets datasets, SecomMessages messages)
{
    private const int DefaultPageSize = 100;
    private const int LargestPage = 1000;

    public static string[] Filters { get; } =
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

    /// <summary>
    /// A filter that cannot be honoured is refused, since an empty reply would say that no warning is in force.
    /// </summary>
    public static ServiceQuery QueryIn(Parameters given, SecomVersion version)
    {
        if (given["dataProductType"] is { } product && !SecomVersion.NamesS124(product))
        {
            throw given.Wrong("dataProductType", version.Product);
        }

        if (given["unlocode"] is not null)
        {
            throw new RefusalException(400, "This service has no gazetteer for 'unlocode'. Give 'geometry'.");
        }

        return new ServiceQuery(given.Area("geometry"));
    }

    public static SecomFormat FormatIn(Parameters given, SecomVersion version)
    {
        var container = given["containerType"] switch
        {
            null or "0" or "S100_DataSet" => SecomContainer.Dataset,
            "1" or "S100_ExchangeSet" => SecomContainer.ExchangeSet,
            _ => throw given.Wrong("containerType", "0 for bare datasets, or 1 for exchange sets"),
        };
        return new SecomFormat(version, container);
    }

    public WireReply Get(Parameters given, SecomVersion version) =>
        Page(given, version, ["dataResponseObject"], messages.Data);

    /// <summary>Clients look for the list under one of two names, and ignore the other.</summary>
    public WireReply Summary(Parameters given, SecomVersion version) =>
        Page(given, version, version.SummaryFields, messages.Summary);

    /// <summary>
    /// The search of OpenCPN's S-124 plugin. SECOM has this path for finding services in a registry, so a request of
    /// that form is refused.
    /// </summary>
    public WireReply SearchByOffset(Parameters given, SecomVersion version)
    {
        given.Only("geometry", "startDate", "endDate", "offset", "limit");
        var offset = given.Number("offset", least: 0) ?? 0;
        var limit = Math.Min(given.Number("limit", least: 1) ?? DefaultPageSize, LargestPage);
        var format = FormatIn(given, version);
        var found = Find(QueryIn(given, version), given.Time("startDate"), given.Time("endDate"));
        JsonArray items = [.. found.Skip(offset).Take(limit).Select(published => messages.Data(published, format))];
        var body = new JsonObject
        {
            ["responseObject"] = items,
            ["remainingObject"] = Math.Max(0, found.Count - offset - items.Count),
            ["totalItems"] = found.Count,
        };
        return WireReply.Json(body, WireReply.Count(items.Count));
    }

    /// <summary>Whether a warning is valid at some time of a period, either end of which may be open.</summary>
    private static bool IsValidIn(Dataset warning, DateTimeOffset? from, DateTimeOffset? to)
    {
        var startsAfter = warning.Preamble.PublicationTime > to;
        var endsBefore = from is { } start && warning.HasExpiredAt(start);
        return !startsAfter && !endsBefore;
    }

    private List<PublishedDataset> Find(ServiceQuery query, DateTimeOffset? from, DateTimeOffset? to) =>
        datasets.Find(query).FindAll(published => IsValidIn(published.Dataset, from, to));

    private WireReply Page(
        Parameters given,
        SecomVersion version,
        IReadOnlyList<string> fields,
        Func<PublishedDataset, SecomFormat, JsonObject> write
    )
    {
        var reference = given.Uuid("dataReference");
        var page = given.Number("page", least: 1) ?? 1;
        var size = Math.Min(given.Number("pageSize", least: 0) ?? DefaultPageSize, LargestPage);
        var format = FormatIn(given, version);
        var found = Find(QueryIn(given, version), given.Time("validFrom"), given.Time("validTo"))
            .FindAll(published => reference is null || published.Reference == reference);
        if (reference is not null && found.Count == 0)
        {
            throw new RefusalException(404, $"No dataset is offered under the reference {reference}.");
        }

        var skipped = (int)Math.Min(found.Count, (long)(page - 1) * size);
        var onPage = found.Skip(skipped).Take(size).ToList();
        var body = new JsonObject();
        foreach (var field in fields)
        {
            body[field] = new JsonArray([.. onPage.Select(published => write(published, format))]);
        }

        body["pagination"] = new JsonObject { ["totalItems"] = found.Count, ["maxItemsPerPage"] = size };
        return WireReply.Json(body, WireReply.Count(onPage.Count));
    }
}
