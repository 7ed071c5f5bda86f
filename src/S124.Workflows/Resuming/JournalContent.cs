using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.Resuming;

/// <summary>What a journal holds of use to the run that goes on from it.</summary>
/// <param name="Length">How many of its bytes that is. The rest is cut off before the run goes on.</param>
internal sealed record JournalContent(JournalHeader Header, EarlierResults Results, long Length)
{
    /// <summary>Null where the cut came before the first line was whole.</summary>
    /// <exception cref="InvalidDataException">A line before the last is damaged, or the format is unknown.</exception>
    public static JournalContent? Parse(string path, byte[] bytes)
    {
        var lines = WholeLines(bytes);
        if (lines.Count == 0)
        {
            return null;
        }

        var header = Read(bytes, lines[0], ResultsContext.Stored.JournalHeader);
        if (header is not { S124Journal: JournalHeader.CurrentFormat })
        {
            throw new InvalidDataException($"{path}:1: this is not a journal that this release can read.");
        }

        var read = lines[1..].ConvertAll(line => Read(bytes, line, ResultsContext.Stored.JournalEntry));
        var firstDamaged = read.IndexOf(null);
        if (firstDamaged >= 0 && firstDamaged < read.Count - 1)
        {
            throw new InvalidDataException(
                $"{path}:{firstDamaged + 2}: this record is damaged. "
                    + "Delete the line and all below it, and their scenarios are run again."
            );
        }

        var entries = WithoutLastErrors([.. read.OfType<JournalEntry>()]);
        var results = new EarlierResults(
            entries.Select(entry => entry.Result).DistinctBy(result => result.Id).ToDictionary(result => result.Id),
            entries.SelectMany(entry => entry.Files).DistinctBy(file => file.Key).ToDictionary(),
            header.Started,
            TimeSpan.FromSeconds(entries.LastOrDefault()?.Seconds ?? 0)
        );
        return new JournalContent(header, results, Length: lines[entries.Count].End.Value);
    }

    /// <summary>
    /// Adapter errors at the very end are taken for the cut itself, as when a cable is pulled, and are run again.
    /// An error after which the adapter worked again is the adapter's own, and stays.
    /// </summary>
    private static List<JournalEntry> WithoutLastErrors(List<JournalEntry> entries)
    {
        var lastAnswered = entries.FindLastIndex(entry =>
            entry.Result is { Outcome: not Outcome.Error, Assertions.Count: > 0 }
        );
        var firstError = entries.FindIndex(lastAnswered + 1, entry => entry.Result.Outcome == Outcome.Error);
        return firstError < 0 ? entries : entries[..firstError];
    }

    /// <summary>Each line with its line feed. A last line that has none was half written.</summary>
    private static List<Range> WholeLines(byte[] bytes)
    {
        List<Range> lines = [];
        var start = 0;
        while (Array.IndexOf(bytes, (byte)'\n', start) is >= 0 and var end)
        {
            lines.Add(start..(end + 1));
            start = end + 1;
        }

        return lines;
    }

    private static T? Read<T>(byte[] bytes, Range line, JsonTypeInfo<T> type)
        where T : class
    {
        try
        {
            return JsonSerializer.Deserialize(bytes.AsSpan(line), type);
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
