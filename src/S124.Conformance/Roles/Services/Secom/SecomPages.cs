namespace S124.Conformance.Roles.Services.Secom;

/// <param name="Keys">For each item, a text that is the same whenever that item is sent.</param>
/// <param name="Total">Its <c>totalItems</c>.</param>
/// <param name="Limit">Its <c>maxItemsPerPage</c>.</param>
internal sealed record SecomPage<T>(IReadOnlyList<T> Items, IReadOnlyList<string> Keys, int Total, int? Limit)
{
    public bool Repeats(SecomPage<T> other) => Keys.SequenceEqual(other.Keys);

    /// <summary>Whether both start with the same item, or both are empty.</summary>
    public bool StartsAs(SecomPage<T> other) => Keys.Take(1).SequenceEqual(other.Keys.Take(1));
}

/// <summary>All pages of one query.</summary>
/// <param name="FirstPage">The number that the service gives to its first page: 0 or 1.</param>
internal sealed record SecomPages<T>(IReadOnlyList<SecomPage<T>> Pages, int FirstPage)
{
    public List<T> Items => [.. Pages.SelectMany(page => page.Items)];

    /// <summary>How many items differ.</summary>
    public int Distinct => Pages.SelectMany(page => page.Keys).Distinct().Count();

    /// <summary>Whether <c>totalItems</c> proves to be the count on its own page.</summary>
    public bool TotalsEachPage =>
        Pages.Count(page => page.Items.Count > 0) > 1 && Pages.All(page => page.Total == page.Items.Count);

    /// <summary>How many items the service says that there are.</summary>
    public int Total => TotalsEachPage ? Pages.Sum(page => page.Total) : Pages[0].Total;
}
