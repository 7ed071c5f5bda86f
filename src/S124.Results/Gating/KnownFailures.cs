using System.Text.RegularExpressions;

namespace S124.Results.Gating;

/// <summary>A scenario that is known to fail.</summary>
/// <param name="Flaky">It may pass as well.</param>
/// <param name="Line">Its line in the list, from 1; 0 where the baseline is a results file.</param>
internal sealed record KnownFailure(string Id, bool Flaky, string? Reason, int Line);

/// <summary>The text form of a baseline: lines of <c>ID [flaky] [# reason]</c>, comments and blank lines.</summary>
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
    }

    public IReadOnlyList<KnownFailure> Entries { get; }

    /// <summary>
    /// The text without some entries and with others at its end. Every other line stays as it was written.
    /// </summary>
    public string Rewrite(IEnumerable<KnownFailure> dropped, IEnumerable<(string Id, string Reason)> added)
    {
        var gone = dropped.Select(entry => entry.Line).ToHashSet();
        var kept = lines.Where((_, index) => !gone.Contains(index + 1));
        var addedLines = added.Select(entry => $"{entry.Id}  # {entry.Reason.ReplaceLineEndings(" ")}");
        return string.Concat(kept.Concat(addedLines).Select(line => line + lineEnd));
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
