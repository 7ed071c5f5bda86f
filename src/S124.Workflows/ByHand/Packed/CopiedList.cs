using S124.Conformance.Core.Tables;
using S124.Conformance.Packs.Planning;
using S124.Model;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand.Packed;

/// <summary>One check of one scenario on a packed sheet, turned into what was seen of each warning.</summary>
internal sealed class CopiedList
{
    private readonly Dictionary<ExportedEntry, Seen> seen = new(ReferenceEqualityComparer.Instance);

    /// <param name="rows">Each names a series as it was sent, and has the numbers that the equipment listed.</param>
    /// <exception cref="InvalidDataException">A row names no series of the check, or its numbers cannot be read.</exception>
    public CopiedList(AnswerSheet sheet, IEnumerable<AnswerRow> rows, ExportedList expected)
    {
        var byLabel = ListedSeries.Of(expected).ToDictionary(series => Spreadsheet.Key(series.Label));
        foreach (var row in rows.Where(row => row.Answer.Length > 0))
        {
            var series = byLabel.GetValueOrDefault(Spreadsheet.Key(row.Item))
                ?? byLabel.GetValueOrDefault(Spreadsheet.Key(Alias.WithoutTag(row.Item)))
                ?? throw sheet.Refusal(row, $"Check {row.Check} of '{row.Scenario}' has no series '{row.Item}'.");
            try
            {
                Take(series, CopiedNumbers.Read(row.Answer, OnlyYearOf(series)));
            }
            catch (FormatException unreadable)
            {
                throw sheet.Refusal(row, unreadable.Message);
            }
        }
    }

    /// <summary>Whether a number is in force that its series never issued.</summary>
    public bool HasUnissued { get; private set; }

    public static int? OnlyYearOf(ListedSeries series) =>
        series.Entries.Select(YearOf).Distinct().ToList() is [var only] ? only : null;

    /// <summary>Null where the row of its series is blank, or gone.</summary>
    public Seen? Of(ExportedEntry entry) => seen.TryGetValue(entry, out var answer) ? answer : null;

    private static int YearOf(ExportedEntry entry) => WarningId.WithCentury(entry.Fact.Id.Year);

    private static bool IsInForce(Seen mark) => mark is Seen.InForce or Seen.Unauthenticated;

    private static Seen Together(List<Seen> marks) =>
        marks switch
        {
            [] => Seen.Absent,
            [var one] => one,
            _ when marks.TrueForAll(IsInForce) => Seen.Twice,
            _ when marks.Exists(IsInForce) => Seen.InForceAndEnded,
            _ => marks.Min(),
        };

    private void Take(ListedSeries series, List<(int Year, int Number, Seen Seen)> numbers)
    {
        var marks = numbers.ToLookup(one => (one.Year, one.Number), one => one.Seen);
        var issued = series.Entries.Select(entry => (YearOf(entry), entry.Fact.Id.Number)).ToHashSet();
        HasUnissued |= numbers.Exists(one => IsInForce(one.Seen) && !issued.Contains((one.Year, one.Number)));
        foreach (var entry in series.Entries)
        {
            seen[entry] = Together([.. marks[(YearOf(entry), entry.Fact.Id.Number)]]);
        }
    }
}
