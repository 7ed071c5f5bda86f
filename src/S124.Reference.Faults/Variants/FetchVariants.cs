using S124.Reference.Faults.Configurable;
using S124.Reference.Receiving.Secom;
using S124.Secom;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>Ships that fetch by SECOM in another way than the reference. Each takes one other choice as well.</summary>
internal static class FetchVariants
{
    public static IEnumerable<CorrectVariant> All =>
        [
            CorrectVariant.Taking(
                AbsentFromService.Stays,
                new PollRules
                {
                    Absence = Absence.EndsNothing,
                    Terms = new ServiceTerms(SecomVersion.One, SecomContainer.ExchangeSet),
                }.NewShip
            ),
            CorrectVariant.Taking(
                PartialFetch.Discards,
                new PollRules { WaitsForAllPages = true, Items = BySummary }.NewShip
            ),
        ];

    /// <summary>Reads the pages of GetSummary until one is empty, and gets each item by its reference.</summary>
    private static IEnumerable<FetchedItem> BySummary(SecomConnection service, ServiceTerms terms)
    {
        var path = $"{terms.Version.Path}/object";
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(References)
            .TakeWhile(page => page.Count > 0)
            .SelectMany(page => page)
            .Select(reference => service.Get($"{path}?{terms.Query}&dataReference={reference}", SecomConnection.PageIn))
            .SelectMany(page => page.Items);

        List<string> References(int page) =>
            service.Get($"{path}/summary?{terms.Query}&page={page}", body =>
                body["summaryObject"]!.AsArray().Select(item => $"{item!["dataReference"]}").ToList()
            );
    }
}
