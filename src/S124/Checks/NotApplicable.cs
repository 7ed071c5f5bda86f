namespace S124.Checks;

/// <summary>
/// Published rows that no S-124 file can break. Declare them as a public static field of an <see cref="IChecks"/>.
/// </summary>
/// <param name="Rows">Ids, or ranges such as <c>100_0060..100_0162</c>.</param>
internal sealed record NotApplicable(string Reason, params string[] Rows)
{
    public IEnumerable<PublishedRow> Expand() =>
        Rows.Select(rows => rows.Split("..")).SelectMany(ends => Between(ends[0], ends[^1]));

    private static IEnumerable<PublishedRow> Between(string first, string last) =>
        PublishedRow.All.Where(row =>
            string.CompareOrdinal(row.Id, first) >= 0 && string.CompareOrdinal(row.Id, last) <= 0
        );
}
