using System.Text.RegularExpressions;
using S124.Broadcasts.Phrases;
using S124.Model;
using S124.Xml;

namespace S124.Broadcasts;

/// <summary>
/// Splits plain text into messages. Each opens with its series and number, as in the Joint MSI Manual, and has its time
/// of issue on the line above or below. NAVTEX's <c>ZCZC</c> and <c>NNNN</c> may frame it.
/// </summary>
internal sealed partial class PlainTextMessages(string path, DateTimeOffset? defaultIssued)
{
    private readonly BroadcastFile file = new([], []);
    private readonly HashSet<string> knownSeries = [];
    private readonly List<string> body = [];
    private MessageNumber? id;
    private DateTimeOffset? issued;
    private int firstLine;

    /// <summary>The messages, or null if no line opens one.</summary>
    public static BroadcastFile? Read(string text, string path, DateTimeOffset? defaultIssued) =>
        new PlainTextMessages(path, defaultIssued).Read(text);

    /// <summary>A heading and a time that only continue a sentence, as after a wrapped CANCEL, open nothing.</summary>
    private static bool MayOpenAfter(string previous) =>
        previous.Length == 0 || previous.EndsWith('.') || !OpenSentencePattern().IsMatch(previous);

    /// <summary>A time or a series alone after an empty line opens a message that has no number.</summary>
    private bool OpensUnnumbered(string[] lines, int index) =>
        id is not null
        && body.Exists(line => !string.IsNullOrWhiteSpace(line))
        && lines[index - 1].Length == 0
        && (TimeText.Exact(lines[index]) is not null || SeriesNames.IsWorldWide(lines[index]));

    private BroadcastFile? Read(string text)
    {
        var written = text.ReplaceLineEndings("\n").Split('\n');
        var lines = Array.ConvertAll(written, line => Prose.OnOneLine(Quote.Plain(line)));
        for (var index = 0; index < lines.Length; index++)
        {
            if (FramePattern().IsMatch(lines[index]))
            {
                Close();
                continue;
            }

            var openingLines = Open(lines, index);
            if (openingLines > 0)
            {
                index += openingLines - 1;
                continue;
            }

            if (OpensUnnumbered(lines, index))
            {
                Close();
            }

            if (id is not null || !PreamblePattern().IsMatch(lines[index]))
            {
                firstLine = id is null && body.Count == 0 ? index + 1 : firstLine;
                body.Add(written[index]);
            }
        }

        Close();
        return knownSeries.Count > 0 ? file : null;
    }

    /// <summary>Starts a message if one opens at this line, and counts the lines of its opening.</summary>
    private int Open(string[] lines, int start)
    {
        var previous = start > 0 ? lines[start - 1] : "";
        if (id is not null && !MayOpenAfter(previous))
        {
            return 0;
        }

        var timeAbove = TimeText.Exact(lines[start]);
        var index = timeAbove is null ? start : NextFilled(lines, start);
        var heading = HeadingPattern().Match(lines.ElementAtOrDefault(index) ?? "");
        if (!heading.Success)
        {
            return 0;
        }

        var rest = heading.Groups["rest"].Value;
        var timeBeside = TimeText.Exact(heading.Groups["time"].Value) ?? TimeText.Exact(rest);
        var timeBelow = (timeAbove ?? timeBeside) is null
            ? TimeText.Exact(lines.ElementAtOrDefault(index + 1) ?? "")
            : null;
        var time = timeAbove ?? timeBeside ?? timeBelow;
        var hasWords = rest.Length > 0 && TimeText.Exact(rest) is null;
        var series = heading.Groups["series"].Value.Trim().ToUpperInvariant();
        var isSeries = knownSeries.Contains(series) || SeriesNames.LooksLikeSeries(series);
        var standsApart = id is null || previous.Length == 0;
        var opens = time is null ? isSeries && (standsApart || !hasWords) : isSeries || !hasWords;
        if (!opens)
        {
            return 0;
        }

        Close();
        knownSeries.Add(series);
        id = new MessageNumber(
            series,
            WarningId.WithCentury(heading.Groups["year"].Number),
            heading.Groups["number"].Number
        );
        issued = time ?? defaultIssued;
        firstLine = index + 1;
        if (hasWords)
        {
            body.Add(rest);
        }

        var last = timeBelow is null ? index : index + 1;
        return last - start + 1;
    }

    private static int NextFilled(string[] lines, int index) =>
        Array.FindIndex(lines, index + 1, line => line.Length > 0);

    private void Close()
    {
        // What introduces the next message, such as SECURITE, is no part of this one.
        var last = body.FindLastIndex(line => !PreamblePattern().IsMatch(line.Trim()));
        var text = string.Join('\n', body.Take(last + 1)).Trim();
        var source = new SourcePlace(path, firstLine);
        if (id is not null && issued is not null)
        {
            file.Messages.Add(new BroadcastMessage(id.Value, issued.Value, text, source));
        }
        else if (id is not null)
        {
            var advice = "Put a line such as '041300 UTC JAN 26' above it, or give --issued to 's124 convert'.";
            file.Refusals.Add(new(source, $"{id} has no time of issue. {advice}"));
        }
        else if (text.Length > 0)
        {
            var words = Quote.Of(Prose.OnOneLine(text));
            file.Refusals.Add(new(source, $"{words} follows no series and number, such as 'NAVAREA I 41/26'."));
        }

        id = null;
        body.Clear();
    }

    /// <summary>A line such as <c>NAVAREA IV 418/23(11,26).</c>, which may hold its time and first words too.</summary>
    [GeneratedRegex(
        @"^((?<time>[0-9]{6} ?(Z|UTC) [A-Z]{3} [0-9]{2,4}) )?"
            + @"(?<series>((?!CANCEL|SEE\b|REF\b)[A-Z][A-Z-]{0,19} ){1,5}?)(N[OR]\.? ?)?"
            + $@"{CancelText.Serial}{CancelText.Subregions}[.:]?(?! REFERS| ?,) ?(?<rest>.*)$",
        Prose.AnyCase
    )]
    private static partial Regex HeadingPattern();

    [GeneratedRegex(@"^(ZCZC( .{0,8})?|NNNN)$", Prose.AnyCase)]
    private static partial Regex FramePattern();

    /// <summary>An empty line, a rule, or the safety signal.</summary>
    [GeneratedRegex(@"^([-=_* ]*|(S[EÉ]CURIT[EÉ][ ,.]*)+)$", Prose.AnyCase)]
    private static partial Regex PreamblePattern();

    [GeneratedRegex(@"(\b(CANCELS?|AND|MSG|MESSAGE|SEE|IN|OF|BY|TO|AT|ON|UNTIL|FROM)|[,:])$", Prose.AnyCase)]
    private static partial Regex OpenSentencePattern();
}
