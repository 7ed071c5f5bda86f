using System.Text.RegularExpressions;
using S124.Reports.Pages;

namespace S124.Reports.Declarations;

/// <summary>
/// What a declaration says beyond its results. The page carries it, so that the page can be made again and compared.
/// </summary>
/// <param name="ResultsDigest">The SHA-256 of the bytes of <c>results.json</c>.</param>
internal sealed partial record Claim(IReadOnlyList<string> Profiles, string? Vendor, string ResultsDigest)
{
    /// <summary>Null where the page is no declaration.</summary>
    public static Claim? In(string page)
    {
        var match = Pattern().Match(page);
        if (!match.Success)
        {
            return null;
        }

        var profiles = Uri.UnescapeDataString(match.Groups[1].Value).Split(' ');
        var vendor = Uri.UnescapeDataString(match.Groups[2].Value);
        return new Claim(profiles, Vendor: vendor.Length > 0 ? vendor : null, ResultsDigest: match.Groups[3].Value);
    }

    public Html Render()
    {
        var profiles = Uri.EscapeDataString(string.Join(' ', Profiles));
        var vendor = Uri.EscapeDataString(Vendor ?? "");
        return Html.Of($"""<div id="claim" hidden data-profiles="{profiles}" data-vendor="{vendor}" """)
            .Add($"""data-results="{ResultsDigest}"></div>""");
    }

    [GeneratedRegex(
        """<div id="claim" hidden data-profiles="([^"]*)" data-vendor="([^"]*)" data-results="([0-9a-f]{64})">"""
    )]
    private static partial Regex Pattern();
}
