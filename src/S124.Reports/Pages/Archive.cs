using System.IO.Compression;
using System.Runtime.InteropServices;

namespace S124.Reports.Pages;

/// <summary>
/// Content that a page carries compressed, and that <c>archive.js</c> unpacks when it is asked for. It is cut into
/// blocks, so that showing one item never unpacks them all.
/// </summary>
/// <param name="name">Tells it from the page's other archives.</param>
internal sealed class Archive(string name)
{
    private const int BlockSize = 512 * 1024;

    private readonly List<Task<string>> packed = [];
    private List<byte> block = [];

    /// <returns>The address by which the script finds the content.</returns>
    public string Add(ReadOnlySpan<byte> content)
    {
        if (block.Count >= BlockSize)
        {
            var full = block;
            packed.Add(Task.Run(() => Pack(full)));
            block = new List<byte>(BlockSize + (BlockSize / 8));
        }

        var address = $"{name}{packed.Count}:{block.Count}:{content.Length}";
        block.AddRange(content);
        return address;
    }

    public Html Render()
    {
        var blocks = packed.Select(task => task.Result).Append(Pack(block));
        return Html.Join(blocks.Select(ScriptElement));
    }

    private Html ScriptElement(string base64, int index) =>
        Html.Of($"""<script type="application/gzip" id="archive-{name}{index}">{base64}</script>""");

    private static string Pack(List<byte> bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, new ZLibCompressionOptions { CompressionLevel = 4 }, leaveOpen: true))
        {
            // One byte more, because a stream to which nothing was written gets no header.
            gzip.Write(CollectionsMarshal.AsSpan(bytes));
            gzip.WriteByte(0);
        }

        return Convert.ToBase64String(packed.GetBuffer(), 0, (int)packed.Length);
    }
}
