using S124.Adapters;
using S124.ExchangeSets;
using S124.Gml;

namespace S124.Reference.Receiving.Secom;

/// <summary>
/// One fetch from a SECOM service. Each page is loaded as it arrives. A warning ends by its absence only when two
/// complete readings of the list agree, since a list that changes between two pages can hide a live warning.
/// </summary>
internal class ServicePoll(ReferenceReceiver receiver, PollRequest request)
{
    private const int MostPages = 1000;

    protected ReferenceReceiver Receiver => receiver;

    protected PollRequest Request => request;

    public void Run()
    {
        using var service = new SecomConnection(request.Url, receiver.Trust);
        try
        {
            Fetch(service, TermsOf(service));
        }
        catch (FetchException failure)
        {
            Fail(failure);
        }
    }

    protected virtual ServiceTerms TermsOf(SecomConnection service) => service.AskCapability();

    /// <summary>A failed fetch says nothing of what is in force. The next fetch starts afresh.</summary>
    protected virtual void Fail(FetchException failure) { }

    protected virtual void Fetch(SecomConnection service, ServiceTerms terms)
    {
        if (ReadList(service, terms) is not { } offered)
        {
            return;
        }

        var absent = receiver.Offers.AbsentFrom(request.Url, offered);
        if (absent.Count > 0 && ReadList(service, terms) is { } again && again.SetEquals(offered))
        {
            receiver.Offers.Withdraw(request.Url, absent, request.Now);
        }
    }

    /// <summary>Loads all that is offered. Null where an item could not be loaded, so that the list is not known.</summary>
    protected HashSet<WarningKey>? ReadList(SecomConnection service, ServiceTerms terms)
    {
        HashSet<WarningKey> offered = [];
        var isKnown = true;
        foreach (var item in Items(service, terms))
        {
            var warnings = Load(item);
            isKnown &= warnings is not null;
            offered.UnionWith(warnings ?? []);
            receiver.Offers.Add(request.Url, warnings ?? []);
        }

        return isKnown ? offered : null;
    }

    /// <summary>
    /// The items of all pages. In version 1 the first page may be 0 or 1, and a total may count its own page alone.
    /// </summary>
    protected virtual IEnumerable<FetchedItem> Items(SecomConnection service, ServiceTerms terms)
    {
        var version = terms.Version;
        HashSet<string> seen = [];
        int? total = null;
        for (var number = version.FixesPaging ? 1 : 0; number <= MostPages; number++)
        {
            var mayNotExist = number == 0 || seen.Count >= total;
            var page = Page(service, terms, number, mayNotExist);
            total = page.Total ?? total;
            var news = page.Items.Where(item => seen.Add(item.Digest)).ToList();
            foreach (var item in news)
            {
                yield return item;
            }

            var isTotalOfAll = version.FixesPaging || total > page.Items.Count;
            var isPastEnd = page.Items.Count == 0 || (number > 1 && news.Count == 0 && !(seen.Count < total));
            if (number > 0 && (isPastEnd || (isTotalOfAll && seen.Count >= total)))
            {
                RequireAll(seen.Count, total);
                yield break;
            }
        }

        throw new FetchException($"The list has more than {MostPages} pages.");
    }

    protected virtual FetchedPage Page(SecomConnection service, ServiceTerms terms, int number, bool mayNotExist)
    {
        try
        {
            return service.Page(terms, number);
        }
        catch (FetchException refusal) when (mayNotExist && refusal.MayMeanNoSuchPage)
        {
            return new FetchedPage([], Total: null);
        }
    }

    private static void RequireAll(int count, int? total)
    {
        if (count < total)
        {
            throw new FetchException($"The pages hold {count} of {total} items.");
        }
    }

    private static List<FileContent> FilesOf(FetchedItem item)
    {
        try
        {
            return Zip.Is(item.Data)
                ? [.. Zip.Read(item.Data, "the reply").Select(file => new FileContent(file.Path, file.Bytes))]
                : [new FileContent($"{item.Digest}.GML", item.Data)];
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }

    /// <summary>The warnings of an item, which is loaded only once. Null if it is refused.</summary>
    private List<WarningKey>? Load(FetchedItem item)
    {
        if (receiver.Offers.Loaded.TryGetValue(item.Digest, out var known))
        {
            return known;
        }

        var files = item.IsAuthentic(receiver.Trust) ? FilesOf(item) : [];
        if (files.Count == 0 || receiver.Receive(new ReceiveRequest(request.Now, files)).Rejected is not null)
        {
            return null;
        }

        var datasets = files.Where(file => SetPath.MayBeDataset(file.Path) && !InputSets.Marks(file.Path));
        return receiver.Offers.Loaded[item.Digest] = [
            .. from file in datasets
            let dataset = DatasetReader.Read(file.Bytes).Dataset
            where dataset is not null
            select WarningKey.Of(dataset.Id),
        ];
    }
}
