using System.Buffers;
using System.Text;
using System.Text.Unicode;
using Microsoft.VisualBasic.FileIO;
using S124.Results;

namespace S124.Conformance.Core.Tables;

/// <summary>
/// A table as spreadsheets save it: with any usual delimiter and encoding, and perhaps a title above its header.
/// </summary>
internal static class Spreadsheet
{
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");
    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    /// <summary>As CSV with a byte-order mark, without which a spreadsheet misreads UTF-8.</summary>
    public static byte[] Write(IEnumerable<string[]> rows) =>
        [
            .. Encoding.UTF8.Preamble,
            .. Encoding.UTF8.GetBytes(
                string.Concat(rows.Select(cells => $"{string.Join(',', cells.Select(Escape))}\r\n"))
            ),
        ];

    /// <exception cref="InvalidDataException">The file is absent or too large.</exception>
    public static byte[] Load(string path) => File.ReadAllBytes(UserFile.Within(path, 16, "a table"));

    /// <summary>The rows below the header, less those that are empty or repeat it.</summary>
    /// <param name="needed">The columns by which the header is known.</param>
    /// <param name="advice">What to do where there is no such header.</param>
    /// <exception cref="InvalidDataException">It has no such header, or is quoted wrongly.</exception>
    public static IEnumerable<SpreadsheetRow> Read(string path, byte[] bytes, string[] needed, string advice)
    {
        using var reader = new StreamReader(
            new MemoryStream(bytes),
            Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!
        );
        var lines = reader.ReadToEnd().TrimEnd('\u001A').ReplaceLineEndings("\n").Split('\n');
        foreach (var (index, line) in lines.Index())
        {
            var delimiter = Array.Find(Delimiters, candidate => HasColumns(line, candidate, needed));
            if (delimiter is not null)
            {
                return Rows(path, lines[index..], delimiter, needed, linesAbove: index);
            }
        }

        throw new InvalidDataException($"{path}: no line has the columns {string.Join(", ", needed)}. {advice}");
    }

    /// <summary>A text as it is compared: whatever its letter case and spacing.</summary>
    public static string Key(string text) =>
        string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();

    private static bool HasColumns(string line, string delimiter, string[] needed)
    {
        var columns = line.Split(delimiter).Select(cell => Key(cell.Trim().Trim('"')));
        return !needed.Except(columns).Any();
    }

    private static IEnumerable<SpreadsheetRow> Rows(
        string path,
        string[] lines,
        string delimiter,
        string[] needed,
        int linesAbove
    )
    {
        using var parser = new TextFieldParser(new StringReader(string.Join('\n', lines))) { Delimiters = [delimiter] };
        var header = Array.ConvertAll(Next()!, Key);
        if (Array.Find(needed, name => header.Count(column => column == name) != 1) is { } doubtful)
        {
            throw new InvalidDataException(
                $"{path}:{linesAbove + 1}: the header has to name the column '{doubtful}' once."
            );
        }

        var keyColumn = Array.IndexOf(header, needed[0]);
        while (Next() is { } cells)
        {
            // LineNumber is that of the next line to be read, or -1 after the last.
            var line =
                parser.LineNumber < 0
                    ? Array.FindLastIndex(lines, text => text.Trim().Length > 0) + 1
                    : (int)parser.LineNumber - 1;
            RefuseSwallowedRows(cells, linesAbove + line);
            var row = new SpreadsheetRow(header, cells, linesAbove + line);
            var isEmpty = cells.All(cell => cell.Length == 0);
            var repeatsHeader = needed.All(name => Key(row[name]) == name);
            if (!isEmpty && !repeatsHeader)
            {
                yield return row;
            }
        }

        // A cell may have several lines. But two stray quotation marks also make one cell of all the rows between them.
        void RefuseSwallowedRows(string[] cells, int lastLine)
        {
            var key = cells.ElementAtOrDefault(keyColumn);
            var laterLines = cells.SelectMany(cell => cell.Split('\n').Skip(1)).ToList();
            if (laterLines.Exists(text => LooksLikeRow(text.Split(delimiter), key)))
            {
                throw new InvalidDataException(
                    $"{path}:{OpeningLine(lastLine - linesAbove, laterLines.Count) + linesAbove}: "
                        + $"a quotation mark opens a cell that takes in the rows down to line {lastLine}. "
                        + "Remove the mark, or close it on its own line."
                );
            }
        }

        // The parser drops the blank lines of a cell, so they are not counted.
        int OpeningLine(int lastLine, int laterLines) =>
            Enumerable
                .Range(1, lastLine)
                .Where(number => !string.IsNullOrWhiteSpace(lines[number - 1]))
                .SkipLast(laterLines)
                .LastOrDefault(lastLine);

        // In a sentence a space follows each comma, and in a row it does not.
        bool LooksLikeRow(string[] cells, string? key)
        {
            var repeatsKey =
                cells.Length > 1 && key is { Length: > 0 } && cells.ElementAtOrDefault(keyColumn)?.Trim() == key;
            return repeatsKey || (cells.Length >= needed.Length && cells.Skip(1).Any(cell => !cell.StartsWith(' ')));
        }

        string[]? Next()
        {
            try
            {
                return parser.ReadFields();
            }
            catch (MalformedLineException malformed)
            {
                throw new InvalidDataException(
                    $"{path}:{linesAbove + malformed.LineNumber}: a quotation mark is not closed, "
                        + "or stands inside a cell that is not quoted.",
                    malformed
                );
            }
        }
    }

    /// <summary>An apostrophe keeps a spreadsheet from taking a name for a formula.</summary>
    private static string Escape(string cell)
    {
        var text = cell.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{cell}" : cell;
        return text.AsSpan().ContainsAny(Special)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}

internal sealed record SpreadsheetRow(string[] Header, string[] Cells, int Line)
{
    /// <summary>Whether it holds something to the right of the last column.</summary>
    public bool Overflows => Cells.Skip(Header.Length).Any(cell => cell.Length > 0);

    /// <summary>Empty where the column is absent.</summary>
    public string this[string column] => Cells.ElementAtOrDefault(Array.IndexOf(Header, column))?.Trim() ?? "";
}
