using System.Text;
using System.Text.Json.Nodes;
using S124.Conformance.Roles.Services;
using S124.Conformance.Roles.Services.Http;
using S124.Conformance.Roles.Services.Secom;

namespace S124.Conformance.Tests.Services;

public sealed class SecomPagerTests
{
    private const int Limit = 3;

    [Test]
    public void Each_item_is_read_once_however_a_service_pages(
        [Values("first", "refused", "empty", "same as 1", "everything", "broken")] string pageZero,
        [Values("empty", "refused", "last again")] string pastEnd
    )
    {
        var services =
            from count in Enumerable.Range(0, 11)
            from refusesSize in (bool[])[false, true]
            from totalsEachPage in (bool[])[false, true]
            select new PagedService(count, pageZero, pastEnd, refusesSize, totalsEachPage);
        foreach (var service in services)
        {
            Assert.That(Read(service.Answer, size: 2), Is.EqualTo(Enumerable.Range(0, service.Count)), $"{service}");
            Assert.That(Read(service.Answer, size: 100), Is.EqualTo(Enumerable.Range(0, service.Count)), $"{service}");
        }
    }

    [Test]
    public void A_page_that_fails_is_never_taken_for_the_end(
        [Values(0, 1, 2)] int failing,
        [Values(403, 429, 500, 503)] int status
    )
    {
        var service = new PagedService(Count: 6, "first", "empty", RefusesSize: false, TotalsEachPage: true);

        Assert.That(
            () => Read((page, size) => page == failing ? Status(status) : service.Answer(page, size), size: 2),
            Throws.TypeOf<ServiceException>().With.Message.Contains($"{status}")
        );
    }

    private static HttpReply Status(int status) => new("GET object", status, []);

    private static List<int> Read(Func<int?, int?, HttpReply> ask, int size) =>
        new SecomPager<int>(ask, PageOf, size).ReadAll().Items;

    private static SecomPage<int> PageOf(JsonNode body)
    {
        var items = body.Items("items").ConvertAll(item => (int)item);
        return new SecomPage<int>(items, items.ConvertAll(item => $"{item}"), (int)body["total"]!, (int)body["limit"]!);
    }

    private sealed record PagedService(
        int Count,
        string PageZero,
        string PastEnd,
        bool RefusesSize,
        bool TotalsEachPage
    )
    {
        public HttpReply Answer(int? page, int? asked)
        {
            if (RefusesSize && asked > Limit)
            {
                return Status(400);
            }

            var size = Math.Min(asked ?? Limit, Limit);
            return (page, PageZero) switch
            {
                (null, _) or (0, "same as 1") => AtIndex(0, size),
                (_, "first") => AtIndex(page.Value, size),
                (0, "refused") => Status(400),
                (0, "broken") => Status(500),
                (0, "empty") => Reply([], size),
                (0, "everything") => Reply([.. Enumerable.Range(0, Count)], size),
                _ => AtIndex(page.Value - 1, size),
            };
        }

        private HttpReply AtIndex(int index, int size)
        {
            var pages = Enumerable.Range(0, Count).Chunk(size).DefaultIfEmpty([]).ToList();
            return PastEnd switch
            {
                _ when index < pages.Count => Reply(pages[index], size),
                "refused" => Status(404),
                "last again" => Reply(pages[^1], size),
                _ => Reply([], size),
            };
        }

        private HttpReply Reply(int[] items, int size)
        {
            var total = TotalsEachPage ? items.Length : Count;
            var json = $$"""{"items":[{{string.Join(',', items)}}],"total":{{total}},"limit":{{size}}}""";
            return new HttpReply("GET object", 200, Encoding.UTF8.GetBytes(json));
        }
    }
}
