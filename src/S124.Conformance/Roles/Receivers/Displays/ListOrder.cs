using S124.Adapters;
using S124.Conformance.Judging;

namespace S124.Conformance.Roles.Receivers.Displays;

/// <summary>
/// Whether a list is sorted. PS 11.1.1 names the keys, and neither a direction nor an order of types, producers or
/// series.
/// </summary>
internal static class ListOrder
{
    /// <summary>
    /// Says what is wrong, or gives null. Only warnings in force count: bulletins and cancelled warnings may have a
    /// place of their own.
    /// </summary>
    public static string? Fault(DisplayReplyView view, SortBy key)
    {
        List<(DisplayedWarning Entry, Arrival Arrival)> rows =
        [
            .. from entry in view.Reply.Warnings
            let arrival = view.History.Arrivals.FirstOrDefault(arrival => view.Names(entry.Id, arrival.Dataset.Id))
            where arrival is not null && view.Expectation.About(arrival.Dataset.Id).Standing == ExpectedStatus.InForce
            select (entry, arrival),
        ];
        var datasets = rows.ConvertAll(row => row.Arrival.Dataset);
        var sorted = key switch
        {
            SortBy.Received => RunsOneWay([.. rows.Select(row => row.Arrival.At)]),
            SortBy.Issued => RunsOneWay([.. datasets.Select(dataset => dataset.Preamble.PublicationTime)]),

            // "Warning type" may be the warningType, or what is warned of.
            SortBy.Type => Grouped(datasets.Select(dataset => dataset.Id.Type))
                || Grouped(datasets.Select(dataset => dataset.Preamble.NavwarnTypeGeneral)),
            SortBy.Producer => Grouped(datasets.Select(dataset => dataset.Id.Agency)),
            SortBy.Series => Grouped(datasets.Select(dataset => dataset.Id.Series))
                || Grouped(datasets.Select(dataset => (dataset.Id.Agency, dataset.Id.Series, dataset.Id.Scope))),
            _ => Grouped(rows.Select(row => row.Entry.Classification)),
        };
        return sorted ? null : $"it runs {string.Join(", ", datasets.Select(dataset => dataset.Id))}";
    }

    private static bool RunsOneWay(List<DateTimeOffset> times) =>
        times.SequenceEqual(times.Order()) || times.SequenceEqual(times.OrderDescending());

    private static bool Grouped<T>(IEnumerable<T> keys)
    {
        List<T> all = [.. keys];
        return all.SequenceEqual(all.GroupBy(key => key).SelectMany(group => group));
    }
}
