using S124.Conformance.Core.Tables;
using S124.Model;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand.Packed;

/// <summary>The warnings of one check that a tester finds under one name.</summary>
/// <param name="Label">The name, with the scope and the agency where another series has it too.</param>
internal sealed record ListedSeries(string Label, IReadOnlyList<ExportedEntry> Entries)
{
    public static List<ListedSeries> Of(ExportedList list)
    {
        var all = list.Entries.GroupBy(entry => KeyOf(entry.Fact.Id)).ToList();
        var namesakes = all.CountBy(series => series.Key.Name).ToDictionary();
        return all.ConvertAll(series =>
        {
            var id = series.First().Fact.Id;
            var name = id.Series.Trim();
            var label = namesakes[series.Key.Name] > 1 ? $"{name} ({id.Scope.Name} of {id.Agency})" : name;
            return new ListedSeries(label, [.. series]);
        });
    }

    private static (string Name, string Agency, Scope Scope) KeyOf(WarningId id) =>
        (Spreadsheet.Key(id.Series), Spreadsheet.Key(id.Agency), id.Scope);
}
