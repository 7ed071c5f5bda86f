using System.Security.Cryptography;
using System.Text;

namespace S124.Reports.Pages;

/// <summary>
/// The frame of a self-contained page. Its content security policy allows no request, and no style or script but the
/// ones named here, so use classes and never a <c>style</c> attribute.
/// </summary>
/// <param name="Kind">What sort of page it is, shown above the title.</param>
internal sealed record Page(string Kind, string Title)
{
    /// <summary>Embedded stylesheets by file name, applied after <c>page.css</c>.</summary>
    public IReadOnlyList<string> Styles { get; init; } = [];

    /// <summary>Embedded scripts by file name. They run before the body is parsed.</summary>
    public IReadOnlyList<string> Scripts { get; init; } = [];

    /// <summary>Links to the page's sections.</summary>
    public IReadOnlyList<(string Anchor, string Label)> Contents { get; init; } = [];

    public string Render(Html main)
    {
        var style = string.Concat(Styles.Prepend("page.css").Select(Resource));
        var script = string.Concat(Scripts.Select(Resource));
        var scriptElement = script.Length > 0 ? Html.Of($"<script>{Html.Trusted(script)}</script>") : null;
        var links = Html.Join(
            Contents.Select(section => Html.Of($"""<a href="#{section.Anchor}">{section.Label}</a>"""))
        );
        var navigation = links.IsEmpty ? null : Html.Of($"""<nav aria-label="Sections">{links}</nav>""");
        return Html.Of(
                $"""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="{SecurityPolicy(style, script)}">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="color-scheme" content="light dark">
                <title>{Title} · {Kind}</title>
                <link rel="icon" href="data:,">
                <style>{Html.Trusted(style)}</style>
                {scriptElement}
                </head>
                <body>
                <header class="masthead"><div>
                <p class="kind">{Kind}</p>
                <h1>{Title}</h1>
                {navigation}
                </div></header>
                <main>
                {main}
                </main>
                <footer><p>{Wording.Independence}</p></footer>
                </body>
                </html>

                """
            )
            .ToString();
    }

    private static Html SecurityPolicy(string style, string script)
    {
        var scriptSource = script.Length > 0 ? Hash(script) : "'none'";
        return Html.Of($"default-src 'none'; style-src {Hash(style)}; script-src {scriptSource}; ")
            .Add($"img-src data:; base-uri 'none'; form-action 'none'");
    }

    private static string Hash(string source) =>
        $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'";

    /// <summary>
    /// An embedded file with line feeds for its line ends, since a browser hashes the text in that form.
    /// </summary>
    private static string Resource(string name)
    {
        using var reader = new StreamReader(
            typeof(Page).Assembly.GetManifestResourceStream(name)
                ?? throw new ArgumentException($"{name} is not embedded in S124.Reports.", nameof(name))
        );
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
