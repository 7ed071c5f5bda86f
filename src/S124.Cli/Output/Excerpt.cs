using System.Text;
using DiffPlex;
using DiffPlex.Chunkers;
using S124.Adapters;
using S124.Reports;
using S124.Xml;

namespace S124.Cli.Output;

/// <summary>The lines in which an example differs from its counterpart, with a few lines around them.</summary>
internal static class Excerpt
{
    private const int Context = 2;
    private const int MostLines = 24;
    private const int Width = 160;
    private const string Gap = "       …\n";

    public static string Of(IReadOnlyList<FileContent> files, IReadOnlyList<FileContent> others)
    {
        var text = new StringBuilder();
        foreach (var file in files)
        {
            var other = others.FirstOrDefault(each => each.Path == file.Path);
            text.Append($"  {file.Path}\n");
            if (other is not null && !file.Bytes.AsSpan().SequenceEqual(other.Bytes))
            {
                Append(text, TextOf(file), TextOf(other));
            }
        }

        return text.ToString();
    }

    private static string TextOf(FileContent file) =>
        TextEncoding.Decode(file.Bytes).Text.ReplaceLineEndings("\n").TrimEnd('\n');

    private static void Append(StringBuilder excerpt, string text, string counterpart)
    {
        var difference = Differ.Instance.CreateDiffs(
            text,
            counterpart,
            ignoreWhiteSpace: false,
            ignoreCase: false,
            new CustomFunctionChunker(whole => whole.Split('\n'))
        );
        var lines = text.Split('\n');
        HashSet<int> changed = [];
        SortedSet<int> shown = [];
        foreach (var block in difference.DiffBlocks)
        {
            // A block with no line of its own marks the place where only the counterpart has lines.
            changed.UnionWith(Enumerable.Range(block.DeleteStartA, block.DeleteCountA));
            var withContext = Enumerable.Range(block.DeleteStartA - Context, block.DeleteCountA + (2 * Context));
            shown.UnionWith(withContext.Where(index => index >= 0 && index < lines.Length));
        }

        foreach (var index in shown.Take(MostLines))
        {
            if (index > shown.Min && !shown.Contains(index - 1))
            {
                excerpt.Append(Gap);
            }

            var mark = changed.Contains(index) ? '>' : ' ';
            excerpt.Append($"  {mark} {index + 1, 4}  {Visible.Start(FindingsText.OneLine(lines[index]), Width)}\n");
        }

        if (shown.Count > MostLines)
        {
            excerpt.Append(Gap);
        }
    }
}
