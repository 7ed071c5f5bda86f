using System.Collections.Specialized;
using System.Globalization;
using System.Text;
using System.Web;

namespace S124.Conformance.Running.Hosting;

/// <summary>A request to a hosted service.</summary>
/// <param name="Service">The first segment of the path.</param>
/// <param name="Path">The rest of the path, with no slash at either end.</param>
internal sealed record HostedRequest(string Method, string Service, string Path, NameValueCollection Query, byte[] Body)
{
    private const int Longest = 256 * 1024;
    private const string LineEnd = "\r\n";

    /// <summary>Null where the client sends no HTTP, or a request past the limit.</summary>
    public static async Task<HostedRequest?> Read(Stream stream, CancellationToken cancellation)
    {
        var buffer = new byte[4096];
        var received = "";
        while (received.Length <= Longest && await stream.ReadAsync(buffer, cancellation) is > 0 and var count)
        {
            // Latin-1 has one character for each byte, so lengths in the text are those of HTTP.
            received += Encoding.Latin1.GetString(buffer, 0, count);
            if (received.Split(LineEnd + LineEnd, 2) is not [var head, var rest])
            {
                continue;
            }

            var lines = head.Split(LineEnd);
            if (WholeBody(lines, rest) is { } body)
            {
                return Parse(lines[0], Encoding.Latin1.GetBytes(body));
            }
        }

        return null;
    }

    private static HostedRequest? Parse(string firstLine, byte[] body)
    {
        if (firstLine.Split(' ') is not [var method, var target, _])
        {
            return null;
        }

        var pathAndQuery = target.Split('?', 2);
        var segments = pathAndQuery[0].Split('/', StringSplitOptions.RemoveEmptyEntries);
        return new HostedRequest(
            method,
            Service: segments.FirstOrDefault() ?? "",
            Path: string.Join('/', segments.Skip(1)),
            HttpUtility.ParseQueryString(pathAndQuery.ElementAtOrDefault(1) ?? ""),
            body
        );
    }

    /// <summary>Null until all of the body has come (RFC 9112, 6.3).</summary>
    private static string? WholeBody(string[] head, string rest)
    {
        if (Header(head, "Transfer-Encoding") is not null)
        {
            return JoinedChunks(rest);
        }

        var length = Size(Header(head, "Content-Length"), NumberStyles.None) ?? 0;
        return rest.Length >= length ? rest[..length] : null;
    }

    private static string? JoinedChunks(string chunks)
    {
        var body = new StringBuilder();
        var start = 0;
        while (chunks.IndexOf(LineEnd, start, StringComparison.Ordinal) is >= 0 and var lineEnd)
        {
            var data = lineEnd + LineEnd.Length;
            var sizeText = chunks[start..lineEnd].Split(';')[0];
            if (Size(sizeText, NumberStyles.HexNumber) is not { } size || size > chunks.Length - data - LineEnd.Length)
            {
                return null;
            }

            if (size == 0)
            {
                return body.ToString();
            }

            body.Append(chunks, data, size);
            start = data + size + LineEnd.Length;
        }

        return null;
    }

    private static string? Header(string[] head, string name) =>
        Array
            .Find(head, line => line.StartsWith($"{name}:", StringComparison.OrdinalIgnoreCase))
            ?.Split(':', 2)[1]
            .Trim();

    private static int? Size(string? text, NumberStyles style) =>
        int.TryParse(text, style, CultureInfo.InvariantCulture, out var size) && size >= 0 ? size : null;
}
