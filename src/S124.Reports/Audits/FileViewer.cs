using System.Buffers.Text;
using S124.Reports.Pages;
using S124.Results;

namespace S124.Reports.Audits;

/// <summary>The files that an audit's page names, each packed once for <c>audit.js</c> to show by line.</summary>
internal sealed class FileViewer(IReadOnlyDictionary<string, StoredFile> files)
{
    private readonly Archive archive = new("file");
    private readonly Dictionary<string, string> addresses = [];

    /// <summary>The place of a finding, which opens the viewer if the results hold the file.</summary>
    public Html Link(AuditFinding finding) =>
        finding.File is { } file && AddressOf(file.Hash) is { } address
            ? Html.Of(
                $"""<a href="#viewer" data-file="{address}" data-path="{file.Path}" data-line="{finding.Note.Line ?? 0}">{finding.Place}</a>"""
            )
            : Widgets.Code(finding.Place);

    public Html Render() =>
        Html.Of(
            $"""
            <dialog id="viewer" aria-labelledby="viewer-name">
            <div><h2 id="viewer-name">File</h2><a class="button" id="viewer-download" href="#viewer">Download</a><button type="button" id="viewer-close">Close</button></div>
            <pre tabindex="0"></pre></dialog>
            {archive.Render()}
            """
        );

    private string? AddressOf(string hash)
    {
        if (addresses.TryGetValue(hash, out var address))
        {
            return address;
        }

        var stored = files.GetValueOrDefault(hash);
        var isReadable = stored?.Text is not null || (stored?.Base64 is { } base64 && Base64.IsValid(base64));
        return isReadable ? addresses[hash] = archive.Add(stored!.ToBytes()) : null;
    }
}
