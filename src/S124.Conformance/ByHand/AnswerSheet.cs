using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using Microsoft.VisualBasic.FileIO;

namespace S124.Conformance.ByHand;

/// <summary>The CSV file in which a tester writes what was seen. It is read as spreadsheets save it, and knows nothing of what its rows mean.</summary>
internal sealed record AnswerSheet(string Path, IReadOnlyList<AnswerRow> Rows)
{
    public const int MostBytes = 16 << 20;

    private static readonly string[] Needed = ["kind", "scenario", "check", "item", "answer"];
    private static readonly SearchValues<char> Special = SearchValues.Create(",;\t\"\r\n");
    private static readonly string[] Delimiters = [",", ";", "\t", "|"];

    /// <summary>With a byte-order mark, without which a spreadsheet misreads UTF-8.</summary>
    public static byte[] Write(IEnumerable<AnswerRow> rows) =>
    [
        .. Encoding.UTF8.Preamble,
        .. Encoding.UTF8.GetBytes(string.Concat(rows.Select(row => new[] { row.Kind, row.Scenario, row.Check, row.Item, row.Answer, row.Note }).Prepend([.. Needed, "note"])
            .Select(cells => $"{string.Join(',', cells.Select(Escape))}\r\n"))),
    ];

    /// <exception cref="InvalidDataException">The file is absent, too large, or not such a sheet.</exception>
    public static AnswerSheet Load(string path) =>
        !File.Exists(path) ? throw new InvalidDataException($"{path}: there is no such file.")
        : new FileInfo(path).Length > MostBytes ? throw new InvalidDataException($"{path}: an answer sheet has at most {MostBytes >> 20} MB.")
        : Parse(path, File.ReadAllBytes(path));

    /// <inheritdoc cref="Load"/>
    public static AnswerSheet Parse(string path, byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!);
        var lines = reader.ReadToEnd().TrimEnd('\u001A').ReplaceLineEndings("\n").Split('\n');

        // A title may stand above the header.
        foreach (var (index, line) in lines.Index())
        {
            if (Array.Find(Delimiters, delimiter => !Needed.Except(line.Split(delimiter).Select(cell => Key(cell.Trim().Trim('"')))).Any()) is { } found)
            {
                return new AnswerSheet(path, [.. Read(path, lines[index..], found, index)]);
            }
        }

        throw new InvalidDataException($"{path}: no line has the columns {string.Join(", ", Needed)}. Give the answers.csv that 's124 export' wrote, saved as CSV.");
    }

    /// <summary>A text as it is compared: whatever its letter case and spacing.</summary>
    public static string Key(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).ToLowerInvariant();

    public InvalidDataException Refusal(AnswerRow row, string message) => new($"{Path}:{row.Line}: {message}");

    private static IEnumerable<AnswerRow> Read(string path, string[] lines, string delimiter, int above)
    {
        using var parser = new TextFieldParser(new StringReader(string.Join('\n', lines))) { Delimiters = [delimiter] };
        var header = Next()!.Select(Key).ToList();
        if (Array.Find(Needed, name => header.Count(column => column == name) != 1) is { } doubtful)
        {
            throw new InvalidDataException($"{path}:{above + 1}: the header has to name the column '{doubtful}' once.");
        }

        while (Next() is { } cells)
        {
            // The parser counts the line that follows, and none after the last.
            var line = above + (parser.LineNumber < 0 ? Array.FindLastIndex(lines, text => text.Trim().Length > 0) + 1 : (int)parser.LineNumber - 1);
            var row = new AnswerRow(Key(Cell("kind")), Cell("scenario"), Number(Cell("check")), Cell("item"), Cell("answer"), Cell("note"), line);

            // A remark or a total has neither, and a header may be repeated on each page.
            if ((row.Item.Length > 0 || row.Answer.Length > 0) && row.Kind != "kind")
            {
                yield return row;
            }

            string Cell(string name) => header.IndexOf(name) is >= 0 and var column && column < cells.Length ? cells[column].Trim().TrimStart('\'') : "";
        }

        string[]? Next()
        {
            try
            {
                return parser.ReadFields();
            }
            catch (MalformedLineException malformed)
            {
                throw new InvalidDataException($"{path}:{above + malformed.LineNumber}: a quotation mark is not closed, or stands inside a cell that is not quoted.", malformed);
            }
        }
    }

    /// <summary>A spreadsheet may write 2 as 2.0 or 2,00.</summary>
    private static string Number(string text) =>
        decimal.TryParse(text.Replace(',', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) && decimal.IsInteger(number) ? $"{number:0}" : text;

    /// <summary>An apostrophe keeps a spreadsheet from taking a name for a formula.</summary>
    private static string Escape(string cell)
    {
        var text = cell.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{cell}" : cell;
        return text.AsSpan().ContainsAny(Special) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}

/// <summary>One question and its answer. <paramref name="Kind"/> says which part of the suite reads it.</summary>
/// <param name="Answer">Empty where it was left blank.</param>
internal sealed record AnswerRow(string Kind, string Scenario, string Check, string Item, string Answer = "", string Note = "", int Line = 0);
