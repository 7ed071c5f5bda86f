using System.Text.Json.Nodes;
using S124.Conformance.Roles.Services.Http;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>
/// Reads every page of one query. Services differ: pages count from 0 or 1, a size above a limit is refused or cut, and
/// <c>totalItems</c> counts all pages or only its own.
/// </summary>
/// <param name="ask">Sends the query with a page's number and size. Null leaves either to the service.</param>
internal sealed class SecomPager<T>(Func<int?, int?, HttpReply> ask, Func<JsonNode, SecomPage<T>> read, int? size)
{
    private const int MostPages = 1000;

    /// <exception cref="ServiceException">A page that is needed could not be had.</exception>
    public SecomPages<T> ReadAll()
    {
        // Page 1 is the first or the second, so only the size can be a reason to refuse it.
        var one = ask(1, size);
        if (one.Status is 400 or 413 or 422)
        {
            size = null;
            one = ask(1, size);
        }

        var pageOne = one.Status == 404 ? null : one.Read(read);
        var pageZero = PageZero(pageOne);
        List<SecomPage<T>> pages = pageZero is null ? [pageOne ?? one.Read(read)] : [pageZero];
        if (pageZero is not null && pageOne is not null)
        {
            pages.Add(pageOne);
        }

        var firstPage = pageZero is null ? 1 : 0;
        while (MayGoOn(pages) && Next(pages, firstPage + pages.Count) is { } next)
        {
            pages.Add(next);
        }

        return new SecomPages<T>(pages, firstPage);
    }

    private static bool HoldTheTotal(List<SecomPage<T>> pages) =>
        pages.Sum(page => page.Items.Count) >= pages[^1].Total;

    /// <summary>The statuses by which a service says that there is no such page.</summary>
    private static bool IsNoSuchPage(HttpReply reply) => reply.Status is 400 or 404 or 416 or 422;

    /// <summary>Null where pages count from 1, so that page 0 is refused, is empty, or starts as page 1.</summary>
    private SecomPage<T>? PageZero(SecomPage<T>? pageOne)
    {
        var zero = ask(0, size);
        if (IsNoSuchPage(zero) || (zero.Status == 500 && IsFirst(pageOne)))
        {
            return null;
        }

        var page = zero.Read(read);
        if (pageOne is null)
        {
            return page;
        }

        return page.Items.Count == 0 || page.StartsAs(pageOne) ? null : page;
    }

    /// <summary>
    /// Tells a service that breaks on page 0, as it works out a negative offset, from one whose first page has failed.
    /// </summary>
    private bool IsFirst(SecomPage<T>? pageOne) => pageOne is not null && ask(null, size).Read(read).StartsAs(pageOne);

    private bool MayGoOn(List<SecomPage<T>> pages)
    {
        var last = pages[^1];
        if (last.Items.Count == 0 || (pages.Count > 1 && last.Repeats(pages[^2])))
        {
            return false;
        }

        // A full page whose total is its own count does not say whether more follow.
        var isFull = last.Items.Count >= Math.Min(size ?? int.MaxValue, last.Limit ?? last.Items.Count);
        return !HoldTheTotal(pages) || (isFull && last.Total == last.Items.Count);
    }

    /// <summary>Null past the end, which a service may show by a refusal, or by sending its last page again.</summary>
    private SecomPage<T>? Next(List<SecomPage<T>> pages, int number)
    {
        if (pages.Count >= MostPages)
        {
            throw new ServiceException($"it has more than the limit of {MostPages} pages");
        }

        var reply = ask(number, size);
        var mayBePastEnd = HoldTheTotal(pages);
        if (mayBePastEnd && IsNoSuchPage(reply))
        {
            return null;
        }

        var page = reply.Read(read);
        return mayBePastEnd && page.Repeats(pages[^1]) ? null : page;
    }
}
