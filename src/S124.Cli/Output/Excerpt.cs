using System.Text;
using S124.Adapters;
using S124.Reports;
using S124.Xml;

namespace S124.Cli.Output;

/// <summary>The lines in which an example differs from its counterpart, with a little of what stands around them.</summary>
internal static class Excerpt
{
    private const int Context = 2;
    private const int MostLines = 24;
    private const int Width = 160;

    public static string Of(IReadOnlyList<FileContent> files, IReadOnlyList<FileContent> others)
    {
        var text = new StringBuilder();
        foreach (var file in files)
        {
            var other = others.FirstOrDefault(each => each.Path == file.Path);
            text.Append($"  {file.Path}\n");
            if (other is not null && !file.Bytes.AsSpan().SequenceEqual(other.Bytes))
            {
                Append(text, Lines(file), Lines(other));
            }
        }

        return text.ToString();
    }

    private static string[] Lines(FileContent file) =>
        TextEncoding.Decode(file.Bytes).Text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');

    private static void Append(StringBuilder text, string[] lines, string[] others)
    {
        // How many lines the two have in common from each pair of places on.
        var common = new int[lines.Length + 1, others.Length + 1];
        for (var line = lines.Length - 1; line >= 0; line--)
        {
            for (var other = others.Length - 1; other >= 0; other--)
            {
                common[line, other] =
                    lines[line] == others[other]
                        ? common[line + 1, other + 1] + 1
                        : Math.Max(common[line + 1, other], common[line, other + 1]);
            }
        }

        var (changed, shown) = (new HashSet<int>(), new SortedSet<int>());
        for (var (line, other) = (0, 0); line < lines.Length || other < others.Length; )
        {
            if (line < lines.Length && other < others.Length && lines[line] == others[other])
            {
                (line, other) = (line + 1, other + 1);
                continue;
            }

            var isOwn =
                other == others.Length || (line < lines.Length && common[line + 1, other] >= common[line, other + 1]);
            shown.UnionWith(
                Enumerable
                    .Range(line - Context, (2 * Context) + (isOwn ? 1 : 0))
                    .Where(index => index >= 0 && index < lines.Length)
            );
            if (isOwn)
            {
                changed.Add(line++);
            }
            else
            {
                other++;
            }
        }

        foreach (var index in shown.Take(MostLines))
        {
            var gap = index > shown.Min && !shown.Contains(index - 1) ? "       …\n" : "";
            text.Append(
                $"{gap}  {(changed.Contains(index) ? '>' : ' ')} {index + 1, 4}  {Visible.Start(FindingsText.OneLine(lines[index]), Width)}\n"
            );
        }

        text.Append(shown.Count > MostLines ? "       …\n" : "");
    }
}
