using System.Text.RegularExpressions;
using S124.Geometry;

namespace S124.Broadcasts.Phrases;

/// <summary>Positions that belong together, and what the text makes of them.</summary>
/// <param name="Positions">Null for one that is damaged or is only half a position.</param>
/// <param name="Written">The first damaged position, or else all of them, as the text has it.</param>
/// <param name="Following">The words from the last position to the end of its sentence.</param>
internal sealed record WrittenPlace(PlaceCue Cue, List<Position?> Positions, string Written, string Following);

/// <summary>Groups the positions of a message into its points, lines, areas and circles.</summary>
internal static partial class PlaceText
{
    private const string Between = @"(,? (AND|TO) |, ?| ?[-/] ?| )";

    public static List<WrittenPlace> In(string text)
    {
        var line = Prose.OnOneLine(text);
        var runs = Runs(line);
        var places = new List<WrittenPlace>();
        PlaceCue? ofList = null;
        var end = 0;
        for (var index = 0; index < runs.Count; index++)
        {
            var run = runs[index];
            var words = line[end..run[0].Index];
            var paragraph = ParagraphPattern().Match(words);
            if (paragraph.Success)
            {
                ofList = null;
                words = words[paragraph.End..];
            }

            var firstItem = FirstItemPattern().Match(words);
            if (firstItem.Success)
            {
                ofList = PlaceCue.In(words[..firstItem.Index].TrimEnd(' ', '.'));
            }

            var cue = PlaceCue.In(words) ?? Inherited(words, ofList, places.LastOrDefault()?.Cue, run);
            while (index + 1 < runs.Count && Continues(cue, run, runs[index + 1], line))
            {
                run.AddRange(runs[++index]);
            }

            end = run[^1].End;
            places.Add(PlaceOf(cue, run, line));
        }

        return places;
    }

    /// <summary>
    /// An item takes the cue that opens its list, as in <c>AREAS BOUND BY: A. … B. …</c>. Positions that follow
    /// others with no word between take the cue of those.
    /// </summary>
    private static PlaceCue Inherited(string words, PlaceCue? ofList, PlaceCue? previous, List<Token> run)
    {
        if (ItemPattern().IsMatch(words))
        {
            var followsOutline =
                BareItemPattern().IsMatch(words) && run.Count > 2 && previous?.Kind is PlaceKind.Area or PlaceKind.Line;
            return ofList ?? (followsOutline ? previous! : PlaceCue.Points);
        }

        return previous is not null && PausePattern().IsMatch(words) ? previous : PlaceCue.Points;
    }

    /// <summary>
    /// Whether the next run goes on with the same line or area. A full stop or AND is taken for a comma unless each
    /// side is an outline by itself. A line may name its ends, as in <c>BETWEEN BREST (…) AND CORK (…)</c>.
    /// </summary>
    private static bool Continues(PlaceCue cue, List<Token> run, List<Token> next, string line)
    {
        var words = line[run[^1].End..next[0].Index];
        var isPause = PausePattern().IsMatch(words);
        return cue.Kind switch
        {
            PlaceKind.Area => isPause && (run.Count < 3 || next.Count < 3),
            PlaceKind.Line when isPause => run.Count < 2 || next.Count < 2,
            PlaceKind.Line => NextWaypointPattern().IsMatch(words)
                && PlaceCue.In(words) is null
                && (run.Count < 2 || words.EndsWith('(') || words.StartsWith(')')),
            _ => false,
        };
    }

    private static WrittenPlace PlaceOf(PlaceCue cue, List<Token> run, string line)
    {
        var following = FollowingPattern().Match(line, run[^1].End).Value;
        if (run is [{ Box: { } corners } box])
        {
            return new WrittenPlace(new PlaceCue(PlaceKind.Area), [.. corners], line[box.Index..box.End], following);
        }

        var damaged = run.Find(token => token.Position is null);
        var written = line[(damaged ?? run[0]).Index..(damaged ?? run[^1]).End];
        return new WrittenPlace(cue, run.ConvertAll(token => token.Position), written, following);
    }

    /// <summary>The positions, in runs that only commas and spaces part.</summary>
    private static List<List<Token>> Runs(string line)
    {
        var runs = new List<List<Token>>();
        Token? previous = null;
        foreach (var token in Tokens(line))
        {
            var joins =
                previous is { Box: null }
                && token.Box is null
                && CommaPattern().IsMatch(line.AsSpan(previous.End..token.Index));
            if (!joins)
            {
                runs.Add([]);
            }

            runs[^1].Add(token);
            previous = token;
        }

        return runs;
    }

    /// <summary>The boxes, the positions outside them, and what is left that looks like part of a position.</summary>
    private static List<Token> Tokens(string line)
    {
        var tokens = BoxPattern().Matches(line).Select(BoxOf).ToList();
        var positions = PositionText.In(Without(tokens, line));
        tokens.AddRange(
            positions.Select(found => new Token(found.Index, found.Index + found.Written.Length, found.Position))
        );
        var damaged = DamagedPattern().Matches(Without(tokens, line));
        tokens.AddRange(damaged.Select(match => new Token(match.Index, match.End, Position: null)));
        return [.. tokens.OrderBy(token => token.Index)];
    }

    private static string Without(List<Token> tokens, string line)
    {
        var characters = line.ToCharArray();
        tokens.ForEach(token => characters.AsSpan(token.Index..token.End).Fill('#'));
        return new string(characters);
    }

    private static Token BoxOf(Match match)
    {
        var latitudes = match.Groups["latitude"].Captures.Select(each => PositionText.Degrees(each.ValueSpan)).ToList();
        var longitudes = match
            .Groups["longitude"]
            .Captures.Select(each => PositionText.Degrees(each.ValueSpan))
            .ToList();
        Position[] corners =
        [
            new(latitudes[0], longitudes[0]),
            new(latitudes[0], longitudes[1]),
            new(latitudes[1], longitudes[1]),
            new(latitudes[1], longitudes[0]),
        ];
        var isInRange = Array.TrueForAll(corners, corner => corner.IsInRange);
        return new Token(match.Index, match.End, Position: null, isInRange ? corners : null);
    }

    /// <summary>Two parallels and two meridians, as in <c>70-00N 69-40N AND 033-38E 034-30E</c>.</summary>
    [GeneratedRegex(
        $"(?<latitude>{PositionText.Latitude}){Between}(?<latitude>{PositionText.Latitude}){Between}(LONGITUDES? )?"
            + $"(?<longitude>{PositionText.Longitude}){Between}(?<longitude>{PositionText.Longitude})",
        Prose.AnyCase
    )]
    private static partial Regex BoxPattern();

    /// <summary>
    /// An angle with its letter and any angle beside it, as in <c>38.09.0N 009-17.4E</c>. Or, after a whole position
    /// (which is blanked with #), two angles without letters.
    /// </summary>
    [GeneratedRegex(
        @"(?<![0-9A-Z/])([0-9]{1,4}[-.°][0-9.,'-]{1,12}[NSEW]{0,2},? ?)?"
            + @"[0-9]{1,4}[-°][0-9.,' -]{0,12}[0-9'.][NSEW]{1,2}(?![A-Z])"
            + @"( ?[0-9]{1,4}[-.°][0-9.,'-]{0,12}[0-9][NSEW]{0,2})?"
            + @"|(?<=#,? )[0-9]{2,3}-[0-9.]{2,6} [0-9]{2,3}-[0-9]{2}(\.[0-9]+)?",
        Prose.AnyCase
    )]
    private static partial Regex DamagedPattern();

    [GeneratedRegex("^[ ,;/–-]*$")]
    private static partial Regex CommaPattern();

    [GeneratedRegex("^[ ,;.0-9]{0,3}((AND|TO|THENCE TO) )?$", Prose.AnyCase)]
    private static partial Regex PausePattern();

    /// <summary>The words between two ends of a line, as in <c>) AND CORK (</c>.</summary>
    [GeneratedRegex(@"^[^.:]{0,40}(,|\bAND|\bTO) ([^.:]{1,60}\()?$", Prose.AnyCase)]
    private static partial Regex NextWaypointPattern();

    [GeneratedRegex(
        @"(?<=^|[ .])[0-9]{1,2}\. ?(?=[A-Z])(?<=(^|\.) ?[0-9]{1,2}\. ?)",
        Prose.AnyCase | RegexOptions.RightToLeft
    )]
    private static partial Regex ParagraphPattern();

    [GeneratedRegex(@"(?<![^ .:,])A[.:)]", Prose.AnyCase | RegexOptions.RightToLeft)]
    private static partial Regex FirstItemPattern();

    [GeneratedRegex($"{PlaceCue.ItemLetter}[^.]{{0,300}}$", Prose.AnyCase)]
    private static partial Regex ItemPattern();

    [GeneratedRegex($"^[ .,]*{PlaceCue.ItemLetter} ?$", Prose.AnyCase)]
    private static partial Regex BareItemPattern();

    [GeneratedRegex(@"\G[^.]{0,80}")]
    private static partial Regex FollowingPattern();

    /// <summary>A stretch of the text: a position, the corners of a box, or with neither a damaged position.</summary>
    private sealed record Token(int Index, int End, Position? Position, Position[]? Box = null);
}
