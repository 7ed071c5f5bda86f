using System.Buffers.Text;
using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Sections;

/// <summary>
/// The datasets of a report, each packed once for the script to show and to download. Those of a scenario that went
/// wrong are also written out as text, to be read without scripts.
/// </summary>
internal sealed class SentFiles(IReadOnlyDictionary<string, StoredFile> datasets)
{
    /// <summary>Above the 50 KB that PS 9.6 allows a dataset.</summary>
    private const int LongestShown = 64 * 1024;

    /// <summary>
    /// A download that works without scripts is a second copy, so a run in which everything fails gets them for its
    /// worst failures only.
    /// </summary>
    private const int PlainDownloadBytes = 1024 * 1024;

    private readonly Archive archive = new("file");
    private readonly Dictionary<string, string> addresses = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly Html writtenOut = new();
    private long plainDownloads;

    public Html Link(SentFile file, bool writeOut)
    {
        if (!datasets.TryGetValue(file.Hash, out var stored) || AddressOf(file.Hash, stored) is not { } address)
        {
            return Html.Of($"<code>{file.Path}</code> (its content is not in the results)");
        }

        if (writeOut && numbers.TryAdd(file.Hash, numbers.Count))
        {
            WriteOut(file, stored);
        }

        var anchor = writeOut ? $"dataset-{numbers[file.Hash]}" : "scenarios";
        return Html.Of($"""<a href="#{anchor}" data-file="{address}">{file.Path}</a>""");
    }

    public Html Render() =>
        Html.Of(
            $"""
            {WrittenOutSection()}
            <dialog id="viewer" aria-labelledby="viewer-name">
            <div><h2 id="viewer-name">Dataset</h2><a class="button" id="viewer-download" href="#scenarios">Download</a><button type="button" id="viewer-close">Close</button></div>
            <pre tabindex="0"></pre></dialog>
            {archive.Render()}
            """
        );

    private Html? WrittenOutSection() =>
        writtenOut.IsEmpty
            ? null
            : Html.Of($"""<section id="datasets" class="unscripted"><h2>Datasets of the failures</h2>""")
                .Add($"{writtenOut}</section>");

    /// <summary>
    /// Where the archive has a file, which is packed when first asked for. Null if its content is damaged.
    /// </summary>
    private string? AddressOf(string hash, StoredFile stored)
    {
        if (addresses.TryGetValue(hash, out var address))
        {
            return address;
        }

        var isReadable = stored.Text is not null || (stored.Base64 is { } base64 && Base64.IsValid(base64));
        if (!isReadable)
        {
            return null;
        }

        addresses[hash] = archive.Add(stored.ToBytes());
        return addresses[hash];
    }

    private void WriteOut(SentFile file, StoredFile stored)
    {
        writtenOut.Add($"""<article class="card" id="dataset-{numbers[file.Hash]}"><h3>{file.Path}</h3>""");
        plainDownloads += (stored.Text ?? stored.Base64)!.Length;
        if (plainDownloads <= PlainDownloadBytes)
        {
            var name = file.Path[(file.Path.LastIndexOfAny(['/', '\\']) + 1)..];
            var url = $"data:application/octet-stream;base64,{Convert.ToBase64String(stored.ToBytes())}";
            writtenOut.Add($"""<p><a download="{name}" href="{url}">Download</a></p>""");
        }

        var content = stored.Text is { } text
            ? Widgets.Preformatted(Visible.Start(text, LongestShown))
            : Html.Of($"<p>It is not UTF-8 text.</p>");
        writtenOut.Add($"{content}</article>\n");
    }
}
