using System.Text.RegularExpressions;

namespace S124.Results.Gating;

/// <summary>A scenario that is known to fail.</summary>
/// <param name="Flaky">It may pass as well.</param>
/// <param name="Line">Its line in the list, from 1; 0 where the baseline is a results file.</param>
internal sealed record KnownFailure(string Id, bool Flaky, string? Reason, int Line);

/// <summary>
/// The text form of a baseline: lines of <c>ID [flaky] [# reason]</c>, comments, blank lines, and the lines of
/// <see cref="AcceptedRunText"/>.
/// </summary>
internal sealed partial class KnownFailures
{
    public const string Heading = "# Scenarios that are known to fail, one a line: ID [flaky] [# reason]\n";

    private readonly List<string> lines;
    private readonly string lineEnd;

    /// <exception cref="InvalidDataException">A line has another form, or repeats an id.</exception>
    public KnownFailures(string path, string text)
    {
        lineEnd = text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        lines = [.. text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None)];
        if (lines[^1].Length == 0)
        {
            lines.RemoveAt(lines.Count - 1);
        }

        var entries = new OrderedDictionary<string, KnownFailure>();
        foreach (var entry in lines.Select((line, index) => Read(path, line, index + 1)).OfType<KnownFailure>())
        {
            if (!entries.TryAdd(entry.Id, entry))
            {
                throw new InvalidDataException(
                    $"{path}:{entry.Line}: {entry.Id} is already listed on line {entries[entry.Id].Line}."
                );
            }
        }

        Entries = [.. entries.Values];
        Accepted = AcceptedRunText.Read(path, lines);
    }

    public IReadOnlyList<KnownFailure> Entries { get; }

    /// <summary>Null where the file only lists ids.</summary>
    public AcceptedRun? Accepted { get; }

    /// <summary>Whether the file has a line that only <c>s124</c> writes.</summary>
    public bool IsMarkedAsBaseline => Accepted is not null || lines.Contains(Heading.TrimEnd());

    /// <summary>
    /// The text without some entries and with others at its end. Every other line stays as it was written.
    /// </summary>
    /// <param name="accepted">It replaces the lines of the run that was accepted before.</param>
    public string Rewrite(
        IEnumerable<KnownFailure> dropped,
        IEnumerable<(string Id, string Reason)> added,
        AcceptedRun? accepted = null
    )
    {
        var gone = dropped.Select(entry => entry.Line).ToHashSet();
        var kept = lines.Where((line, index) => !gone.Contains(index + 1) && !AcceptedRunText.Owns(line));
        var addedLines = added.Select(entry => $"{entry.Id}  # {entry.Reason.ReplaceLineEndings(" ")}");
        var acceptedLines = accepted is null ? [] : AcceptedRunText.Write(accepted);
        return string.Concat(kept.Concat(addedLines).Concat(acceptedLines).Select(line => line + lineEnd));
    }

    private static KnownFailure? Read(string path, string line, int number)
    {
        var parts = line.Split('#', 2, StringSplitOptions.TrimEntries);
        if (parts[0].Length == 0)
        {
            return null;
        }

        var entry = Entry().Match(parts[0]);
        if (!entry.Success)
        {
            throw new InvalidDataException(
                $"{path}:{number}: a line of a baseline is one scenario's id, "
                    + "then perhaps the word flaky, then perhaps # and a reason."
            );
        }

        var reason = parts is [_, { Length: > 0 } comment] ? comment : null;
        return new KnownFailure(entry.Groups[1].Value, Flaky: entry.Groups[2].Success, reason, Line: number);
    }

    [GeneratedRegex(
        @"^(?:@id:)?([^\s\p{C}]{1,500})(\s+flaky)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Entry();
}
