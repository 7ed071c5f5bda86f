using System.Globalization;
using System.Text.Json.Nodes;
using S124.Signatures;

namespace S124.Secom;

/// <summary>SECOM's <c>containerType</c>.</summary>
internal enum SecomContainer
{
    Dataset = 0,
    ExchangeSet = 1,
}

/// <summary>
/// All in which the two versions of SECOM differ, for both ends. Version 1 is IEC 63173-2:2022, which PS 9.9.2 cites.
/// The text is not public, so the facts are those of the GLA's SECOMLib, and of its OpenAPI file for version 2.
/// </summary>
internal sealed class SecomVersion
{
    public static SecomVersion One { get; } =
        new()
        {
            Number = 1,
            Product = "S124",
            TimeFormat = "yyyyMMdd'T'HHmmss'Z'",
            SummaryFields = ["summaryObject"],
            ListsCertificates = false,
            FixesPaging = false,
            SubscribesByEnvelope = false,
            Dialects = [SecomDialect.VersionOne],
        };

    public static SecomVersion Two { get; } =
        new()
        {
            Number = 2,
            Product = "S-124",
            TimeFormat = "yyyy-MM-dd'T'HH:mm:ss'Z'",
            SummaryFields = ["summaryObject", "informationSummaryObject"],
            ListsCertificates = true,
            FixesPaging = true,
            SubscribesByEnvelope = true,
            Dialects = [SecomDialect.BracketedLists, SecomDialect.CommaLists, SecomDialect.OpenApi],
        };

    /// <summary>The latest first.</summary>
    public static IReadOnlyList<SecomVersion> All { get; } = [Two, One];

    public required int Number { get; init; }

    /// <summary>How <c>dataProductType</c> spells S-124.</summary>
    public required string Product { get; init; }

    /// <summary>The names that peers give to the list in a reply to GetSummary.</summary>
    public required IReadOnlyList<string> SummaryFields { get; init; }

    /// <summary>
    /// Whether pages have to count from 1, and <c>totalItems</c> has to count all pages. Peers of version 1 differ.
    /// </summary>
    public required bool FixesPaging { get; init; }

    /// <summary>
    /// Whether a subscription is a signed envelope with a callback and <c>pushAll</c>, and is removed by a query.
    /// Otherwise it is a plain object, is removed by another, and a service registry knows the callback.
    /// </summary>
    public required bool SubscribesByEnvelope { get; init; }

    /// <summary>The ways in which peers sign envelopes, the usual one first.</summary>
    public required IReadOnlyList<SecomDialect> Dialects { get; init; }

    public required string TimeFormat { private get; init; }

    /// <summary>Whether a signer is given as a list of certificates, and not as one text.</summary>
    public required bool ListsCertificates { private get; init; }

    /// <summary>What stands before the name of an interface.</summary>
    public string Path => $"v{Number}";

    public static bool NamesS124(string? product) => All.Any(version => version.Product == product);

    public string Time(DateTimeOffset time) => time.UtcDateTime.ToString(TimeFormat, CultureInfo.InvariantCulture);

    public JsonNode Certificates(Signer signer) =>
        ListsCertificates ? SecomEnvelope.Chain(signer) : JsonValue.Create(signer.Chain[0].Certificate!.Base64);

    public override string ToString() => $"version {Number}";
}
