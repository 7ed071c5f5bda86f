using S124.Conformance.Roles.Services.Secom;

namespace S124.Workflows.Fetching;

/// <summary>All pages of one query, from a service whose list may change while it is read.</summary>
/// <param name="Pages">The latest reading.</param>
/// <param name="Flaw">How the pages of every reading lost or repeated items. Null where those of the latest fit.</param>
/// <param name="IsChanging">Whether the total kept changing, so that the flaw need not be the service's fault.</param>
internal sealed record Listing<T>(SecomPages<T> Pages, string? Flaw, bool IsChanging)
{
    /// <summary>Each item once.</summary>
    public IEnumerable<T> Items =>
        Pages
            .Pages.SelectMany(page => page.Keys.Zip(page.Items))
            .DistinctBy(item => item.First)
            .Select(item => item.Second);
}

internal static class Listing
{
    private const int MostReadings = 3;
    private const int MostPagesNamed = 12;

    /// <summary>Pages that do not fit are read again, since a warning may have come or gone between two of them.</summary>
    public static Listing<T> Read<T>(Func<SecomPages<T>> read)
    {
        List<SecomPages<T>> readings = [read()];
        while (FlawOf(readings[^1]) is not null && readings.Count < MostReadings && !IsRepeated(readings))
        {
            readings.Add(read());
        }

        var isChanging = !IsRepeated(readings) && readings.DistinctBy(reading => reading.Total).Count() > 1;
        return new Listing<T>(readings[^1], FlawOf(readings[^1]), isChanging);
    }

    private static bool IsRepeated<T>(List<SecomPages<T>> readings) =>
        readings is [.., var before, var last]
        && before.Pages.SelectMany(page => page.Keys).SequenceEqual(last.Pages.SelectMany(page => page.Keys));

    private static string? FlawOf<T>(SecomPages<T> pages)
    {
        var counts = pages.Pages.Select(page => page.Items.Count).ToList();
        if (counts.Sum() == pages.Total && pages.Distinct == pages.Total)
        {
            return null;
        }

        var sizes = counts.Count > MostPagesNamed ? $"{counts.Sum()}" : string.Join(" + ", counts);
        return $"totalItems is {pages.Total}, but the pages hold {sizes} items, of which {pages.Distinct} differ";
    }
}
