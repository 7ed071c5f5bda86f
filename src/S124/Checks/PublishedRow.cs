using S124.Catalogue;

namespace S124.Checks;

/// <summary>A row of S-158:124 0.3.0 or S-158:100 1.0.0.</summary>
/// <param name="Alias">The development id of a row of S-158:100.</param>
/// <param name="Part">The part of S-100 that a row of S-158:100 rests on.</param>
internal sealed record PublishedRow(string Id, string? Alias, Severity Severity, string? Part)
{
    public static IReadOnlyList<PublishedRow> All { get; } = Load();

    private static Dictionary<string, PublishedRow> ById { get; } = All.ToDictionary(row => row.Id);

    public static PublishedRow? Find(string id) => ById.GetValueOrDefault(id);

    public static Severity Highest(Severity level, string[] ids)
    {
        foreach (var id in ids)
        {
            if (Find(id) is { } row && row.Severity > level)
            {
                level = row.Severity;
            }
        }

        return level;
    }

    private static List<PublishedRow> Load()
    {
        var rows = new List<PublishedRow>();
        foreach (var row in EmbeddedTable.Rows("PublishedRows.tsv"))
        {
            var severity = row[2] switch
            {
                "C" => Severity.Critical,
                "E" => Severity.Error,
                _ => Severity.Warning,
            };
            rows.Add(new PublishedRow(Id: row[0], Alias: NullIfEmpty(row[1]), severity, Part: NullIfEmpty(row[3])));
        }

        return rows;
    }

    private static string? NullIfEmpty(string cell) => cell.Length == 0 ? null : cell;
}
