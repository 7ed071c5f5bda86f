using S124.Adapters;
using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving.Secom;

namespace S124.Reference.Faults.Receivers;

/// <summary>Ships that fetch by SECOM, and lose a warning.</summary>
internal static class FetchFaults
{
    private const string Get = "SECOM-Get";
    private const string StaysInForce = "8.1.3";
    private const int AskedPageSize = 40;

    public static IEnumerable<SeededFault> All =>
        [
            Ship(
                "ship-first-page-only",
                Get,
                "Reads only the first page.",
                new() { Items = (service, terms) => service.Page(terms, 1).Items }
            ),
            Ship(
                "ship-rounds-pages-down",
                Get,
                "Divides the total by the page size, and so leaves out a last page that is not full.",
                new() { Items = FullPages }
            ),
            Ship(
                "ship-ignores-page-limit",
                Get,
                "Takes a page with fewer items than it asked for as the last, although the service has a lower limit.",
                new() { Items = UntilShortPage }
            ),
            Ship(
                "ship-refusal-is-no-message",
                StaysInForce,
                "Takes a refusal for \"no message on hand\".",
                new() { TakesForEmptyList = failure => failure.Status is not null }
            ),
            Ship(
                "ship-silence-is-no-message",
                StaysInForce,
                "Takes a fetch with no readable reply for \"no message on hand\".",
                new() { TakesForEmptyList = failure => failure.Status is null }
            ),
            Ship(
                "ship-refusal-is-last-page",
                StaysInForce,
                "Takes a refusal of a later page for the end of the list, and ends the warnings on that page.",
                new() { TakesForEmptyPage = (failure, number) => number > 1 && failure.Status is not null }
            ),
            Ship(
                "ship-cut-is-last-page",
                StaysInForce,
                "Takes a later page that is cut short for the end of the list, and ends the warnings on that page.",
                new() { TakesForEmptyPage = (failure, number) => number > 1 && failure.Status is null }
            ),
            Ship(
                "ship-trusts-one-reading",
                StaysInForce,
                "Ends what one pass through the pages lacks, although the list may have changed between them.",
                new() { Absence = Absence.EndsAtOnce }
            ),
            Ship(
                "ship-one-list-for-all-services",
                StaysInForce,
                "Ends the warnings of one service because another does not offer them.",
                new() { Absence = Absence.EndsThoseOfOtherServices }
            ),
        ];

    private static SeededFault Ship(string id, string clause, string mistake, PollRules rules) =>
        new(id, Role.Receiver, clause, mistake, rules.NewShip);

    private static IEnumerable<FetchedItem> FullPages(SecomConnection service, ServiceTerms terms)
    {
        var first = service.Page(terms, 1);
        var pages = (first.Total ?? 0) / Math.Max(1, first.Items.Count);
        var later = Enumerable.Range(2, Math.Max(0, pages - 1));
        return first.Items.Concat(later.SelectMany(number => service.Page(terms, number).Items));
    }

    private static IEnumerable<FetchedItem> UntilShortPage(SecomConnection service, ServiceTerms terms)
    {
        List<FetchedItem> items = [];
        for (var number = 1; items.Count == (number - 1) * AskedPageSize; number++)
        {
            items.AddRange(service.Page(terms, number).Items);
        }

        return items;
    }
}
