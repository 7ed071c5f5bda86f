using S124.Conformance.Core;
using S124.Conformance.Roles.Services;
using S124.Secom;
using S124.Workflows.Fetching;

namespace S124.Workflows.Auditing.Services;

/// <summary>How the pages of one query fit together.</summary>
internal static class PagingAudit
{
    public static void Examine<T>(AuditEntry entry, Rule rule, Listing<T> listing, SecomVersion version)
    {
        const string Expected = "the pages hold each of totalItems once";
        var pages = listing.Pages;
        if (listing.Flaw is null)
        {
            entry.Pass(rule, Expected);
        }
        else if (listing.IsChanging)
        {
            entry.Skip(rule, Expected, "The list kept changing while its pages were read.");
        }
        else
        {
            var loss = ShipEffect.Hides(
                $"A ship that reads every page lacks {pages.Total - pages.Distinct} of the items: {listing.Flaw}.",
                "Sort the items in a fixed order, and start each page where the one before it ended."
            );
            entry.Break(
                new AuditFault(rule, Expected, listing.Flaw) { Effect = pages.Distinct < pages.Total ? loss : null }
            );
        }

        if (version.FixesPaging && pages.FirstPage == 0 && pages.Pages[0].Items.Count > 0)
        {
            entry.Break(
                new AuditFault(rule, $"pages of {version} count from 1", "they count from 0")
                {
                    Effect = ShipEffect.Hides(
                        $"Pages count from 0, so a ship that starts at page 1, as {version} says, lacks the first.",
                        "Count pages from 1."
                    ),
                }
            );
        }

        if (pages.TotalsEachPage)
        {
            var totals = version.FixesPaging ? rule : ServiceRules.Totals;
            entry.Break(
                new AuditFault(totals, "totalItems counts the items of all pages", "it counts those of its own page")
                {
                    Effect = ShipEffect.Hides(
                        "totalItems counts only its own page, so a ship that believes it stops after the first.",
                        "Give the number of items on all pages as totalItems."
                    ),
                }
            );
        }
    }
}
