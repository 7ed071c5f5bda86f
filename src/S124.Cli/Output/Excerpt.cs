using System.Text;
using DiffPlex;
using DiffPlex.Chunkers;
using DiffPlex.Model;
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
        var lines = text.Split('\n');
        HashSet<int> changed = [];
        SortedSet<int> shown = [];
        foreach (var (start, count) in ChangedRanges(text, counterpart))
        {
            changed.UnionWith(Enumerable.Range(start, count));
            var withContext = Enumerable.Range(start - Context, count + (2 * Context));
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

    /// <summary>The lines that only the text has. A range is empty where only the counterpart has lines.</summary>
    private static IEnumerable<(int Start, int Count)> ChangedRanges(string text, string counterpart)
    {
        // The closing line feed makes an empty text one empty line, where DiffPlex would see no line.
        var difference = Differ.Instance.CreateDiffs(
            oldText: counterpart + "\n",
            newText: text + "\n",
            ignoreWhiteSpace: false,
            ignoreCase: false,
            new CustomFunctionChunker(whole => whole[..^1].Split('\n'))
        );
        return difference.DiffBlocks.Select(block =>
            (block.InsertStartB + Slack(block, difference), block.InsertCountB)
        );
    }

    /// <summary>
    /// How far down a block that only adds or only removes lines can be moved with the same effect. An element that is
    /// added after a similar one is then shown from its start tag, and not from the middle of its neighbour.
    /// </summary>
    private static int Slack(DiffBlock block, DiffResult difference)
    {
        var (lines, start, count) = block switch
        {
            { DeleteCountA: 0 } => (difference.PiecesNew, block.InsertStartB, block.InsertCountB),
            { InsertCountB: 0 } => (difference.PiecesOld, block.DeleteStartA, block.DeleteCountA),
            _ => ([], 0, 0),
        };
        return lines.Skip(start).Zip(lines.Skip(start + count)).TakeWhile(pair => pair.First == pair.Second).Count();
    }
}
