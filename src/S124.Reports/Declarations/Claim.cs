using System.Text.RegularExpressions;
using S124.Reports.Pages;

namespace S124.Reports.Declarations;

/// <summary>
/// What a declaration says beyond its results. The page carries it, so that the page can be made again and compared.
/// </summary>
/// <param name="ResultsDigest">The SHA-256 of the bytes of <c>results.json</c>.</param>
internal sealed partial record Claim(IReadOnlyList<string> Profiles, string? Vendor, string ResultsDigest)
{
    /// <summary>Raise this when the same results and claim give another page.</summary>
    public const string CurrentForm = "2";

    /// <summary>The form of the page. A page that names none has the first.</summary>
    public string Form { get; init; } = CurrentForm;

    /// <summary>What identifies the build that was tested, such as its commit or its checksum.</summary>
    public string? Build { get; init; }

    public string? Tester { get; init; }

    /// <summary>The subject of the certificate whose key signs the page.</summary>
    public string? Signer { get; init; }

    /// <summary>Null where the page is no declaration.</summary>
    public static Claim? In(string page)
    {
        var match = Pattern().Match(page);
        if (!match.Success)
        {
            return null;
        }

        return new Claim((Field("profiles") ?? "").Split(' '), Field("vendor"), match.Groups["results"].Value)
        {
            Form = Field("form") ?? "1",
            Build = Field("build"),
            Tester = Field("tester"),
            Signer = Field("signer"),
        };

        string? Field(string name)
        {
            var index = match.Groups["name"].Captures.Select(capture => capture.Value).ToList().IndexOf(name);
            var escaped = index < 0 ? match.Groups[name].Value : match.Groups["value"].Captures[index].Value;
            return escaped.Length > 0 ? Uri.UnescapeDataString(escaped) : null;
        }
    }

    public Html Render() =>
        Html.Of($"""<div id="claim" hidden data-profiles="{Escaped(string.Join(' ', Profiles))}" """)
            .Add($"""data-vendor="{Escaped(Vendor)}" data-results="{ResultsDigest}" data-form="{Escaped(Form)}" """)
            .Add($"""data-build="{Escaped(Build)}" data-tester="{Escaped(Tester)}" """)
            .Add($"""data-signer="{Escaped(Signer)}"></div>""");

    private static string Escaped(string? text) => Uri.EscapeDataString(text ?? "");

    [GeneratedRegex(
        """<div id="claim" hidden data-profiles="(?<profiles>[^"]*)" data-vendor="(?<vendor>[^"]*)" """
            + """data-results="(?<results>[0-9a-f]{64})"(?: data-(?<name>[a-z]+)="(?<value>[^"]*)")*>"""
    )]
    private static partial Regex Pattern();
}
