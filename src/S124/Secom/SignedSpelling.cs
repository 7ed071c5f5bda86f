using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using S124.Signatures;

namespace S124.Secom;

/// <summary>How a value of an envelope is written in the text that is signed.</summary>
/// <param name="BracketsLists">A list is <c>[a, b]</c>, and not <c>a,b</c>.</param>
/// <param name="EncodesDataAgain">The data is the base 64 of its base 64.</param>
/// <param name="RenamesAlgorithm">An algorithm has the name that SECOMLib uses within, and not the one sent.</param>
internal sealed record SignedSpelling(bool BracketsLists, bool EncodesDataAgain, bool RenamesAlgorithm)
{
    private static readonly string[] Times =
    [
        "createdAt",
        "envelopeSignatureTime",
        "subscriptionPeriodStart",
        "subscriptionPeriodEnd",
        "validFrom",
        "validTo",
    ];

    private static readonly Dictionary<string, string> LibraryAlgorithms = new()
    {
        ["ecdsa-256-sha2-256"] = "sha2_256_with_ecdsa",
        ["ecdsa-256-sha3-256"] = "sha3_256_with_ecdsa",
        ["ecdsa-384-sha2"] = "sha2_384_with_ecdsa",
        ["ecdsa-384-sha3"] = "sha3_384_with_ecdsa",
    };

    public static SignedSpelling Library { get; } = new(true, true, true);

    public static SignedSpelling AsSent { get; } = new(false, false, false);

    /// <summary>An absent value is empty, and a time is its seconds since 1970.</summary>
    public string Of(string field, JsonNode? value)
    {
        if (value is JsonArray items)
        {
            var texts = items.Select(item => item?.ToString());
            return BracketsLists ? $"[{string.Join(", ", texts)}]" : string.Join(',', texts);
        }

        var text = value?.ToString() ?? "";
        if (Times.Contains(field) && SecomEnvelope.ReadTime(text) is { } time)
        {
            return time.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture);
        }

        return field switch
        {
            "data" when EncodesDataAgain => Convert.ToBase64String(Encoding.UTF8.GetBytes(text)),
            "exchangeMetadata/digitalSignatureReference" when RenamesAlgorithm => LibraryAlgorithms.GetValueOrDefault(
                text,
                text
            ),
            _ => text,
        };
    }
}
