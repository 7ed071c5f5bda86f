using System.Text.RegularExpressions;
using S124.Reports.Pages;

namespace S124.Reports.Declarations;

/// <summary>What a declaration says beyond its results. The page carries it, so that the page can be made again and compared.</summary>
/// <param name="ResultsDigest">The SHA-256 of the bytes of <c>results.json</c>.</param>
internal sealed partial record Claim(IReadOnlyList<string> Profiles, string? Vendor, string ResultsDigest)
{
    /// <summary>Null where the page is no declaration.</summary>
    public static Claim? In(string page) =>
        Pattern().Match(page) is { Success: true, Groups: var parts }
            ? new Claim(
                Uri.UnescapeDataString(parts[1].Value).Split(' '),
                parts[2].Length > 0 ? Uri.UnescapeDataString(parts[2].Value) : null,
                parts[3].Value
            )
            : null;

    public Html Render()
    {
        var (profiles, vendor) = (Uri.EscapeDataString(string.Join(' ', Profiles)), Uri.EscapeDataString(Vendor ?? ""));
        return Html.Of(
            $"""<div id="claim" hidden data-profiles="{profiles}" data-vendor="{vendor}" data-results="{ResultsDigest}"></div>"""
        );
    }

    [GeneratedRegex(
        """<div id="claim" hidden data-profiles="([^"]*)" data-vendor="([^"]*)" data-results="([0-9a-f]{64})">"""
    )]
    private static partial Regex Pattern();
}
